// What the notes under the manuals' barcode commands say, on the models whose manuals say it.
import { describe, expect, test } from "vitest";
import { diagnosticsOf, expectDiagnostics, expectFix, job, placed, raw } from "../support/jobs";
import { dotsOf } from "../support/labels";
import { scan, scanSymbols } from "../support/scan";
import { dn, fieldOf, sizeOf, symbolOf } from "./support";

const at = (field, quantity = 1) => job(`␛H0050␛V0050${field}`, quantity);
const BX = "␛BX01200303000000001";

// Each is a fault on the first model, and none on the second.
// prettier-ignore
test.each([
  ["CX400", "CX208", "«␛DA021001234»", "warning barcode-set-up"],
  ["GT408e", "generic", "«␛BDE02100123456»", "warning barcode-set-up"],
  ["CX208", "CL408e", "«␛BT101030103»␛XMHi", "warning barcode-set-up"],
  ["GT408e", "generic", "␛D3«05»100952123454321␛XM9521234543213", "warning barcode-set-up"],
  ["CX208", "GT408e", "␛BV1,1,4,«123456,840,001»,ABCDEFGHIJKLM", "warning barcode-set-up"],
  ["CX400", "GT408e", `␛BV1,1,4,000000,000,000,«${"A".repeat(92)}»`, "warning barcode-length"],
  ["CX208", "GT408e", "␛E010«␛BK0304100000002AB»", "warning barcode-set-up"],
  ["CX400", "GT408e", `␛BK03041«0308»0025${"1".repeat(25)}`, "error barcode-set-up"],
  ["GT408e", "generic", "«␛BK0204100000002AB»", "info barcode-set-up"],
  ["GT408e", "generic", "«␛BX01200202000000001»␛DC1", "info barcode-set-up"],
  ["GT408e", "generic", `${BX}«␛DC${"1".repeat(501)}»`, "warning barcode-length"],
  ["MB400i", "generic", `␛2D30,L,01,0,0«␛DS1,${"1".repeat(7000)}»`, "warning barcode-length"],
  ["MB400i", "generic", "␛2D50,04,04,000,000␛DN0001,A␛H0096␛FW02V0040", "warning quiet-zone"],
  ["GT408e", "generic", "␛BF«04»10012", "warning out-of-range"],
  ["S84-ex-203", "CL4NX-203", "␛2D30,M,04,1,0␛DN0003,«<0xE2><0x82><0xAC>»", "warning qr-automatic-mode"],
  ["M-8485Se", "WS408", "␛2D31,M,04,1,0␛DN0003,«<0xE2><0x82><0xAC>»", "warning qr-automatic-mode"],
  ["MB400i", "generic", "␛2D32,L,04,1␛DN0004,«Caf<0xE9>»", "warning qr-automatic-mode"],
])("on %s but not %s: %s", (strict, lenient, field, expected) => {
  expectDiagnostics(strict, at(field), [expected]);
  expectDiagnostics(lenient, at(field.replace(/[«»]/g, "")), []);
});

// prettier-ignore
test.each([
  ["CX208", "␛BV1,1,3,«AB12C»,840,001,DATA", "warning barcode-set-up"],
  ["GT408e", `${BX}«␛FX001+001005003»␛DC00006000`, "warning barcode-set-up"],
  ["GT408e", "␛BX«07»050505000000001␛DC123", "error out-of-range"],
  ["MB400i", `␛2D30,L,01,1,0«␛DN2954,${"1".repeat(2954)}»`, "warning barcode-length"],
  ["generic", `␛2D32,L,04,1«␛DN0016,${"1".repeat(16)}»`, "warning barcode-length"],
  ["generic", "␛BQ2104,020100,2A␛H0300␛BQ2104,0202«00»,2B", "warning barcode-set-up"],
  ["generic", "␛L0303␛2D70,1,0,0,0,N,␛DN0003,A«␛»B", "warning barcode-character"],
  ["generic", "␛EU060202«0109521234543213|1042»", "warning barcode-set-up"],
])("on %s: %s", (model, field, expected) => {
  expectDiagnostics(model, at(field), [expected]);
});

test.each([
  ["CX400", "␛DE03100123456"],
  ["CX208", "␛BT101030103␛P02␛BW02100*1*"],
  ["GT408e", "␛BX00200505000000900␛DC123"],
  ["S84-ex-203", "␛2D30,M,04,1,0␛DN0004,<0x8A><0xBF><0x8E><0x9A>"],
  ["S84-ex-203", "␛2D30,M,04,1,0␛DN0002,<0xC3><0xA9>"],
  ["S84-ex-203", "␛2D30,M,04,0,0␛DN0003,<0xE2><0x82><0xAC>"],
  ["generic", "␛BQ2104,020103,2A␛H0300␛BQ2104,020203,2B"],
])("on %s, %s is no fault", (model, field) => {
  expectDiagnostics(model, at(field), []);
});

test("FX after BX does not count", () => {
  expect(fieldOf(`${BX}␛FX001+001001002␛DC10`, "GT408e", 2).data).toBe("10");
  expect(fieldOf(`␛FX001+001001002${BX}␛DC10`, "GT408e", 2).data).toBe("11");
});

test("P reaches over the BT that must stand before a BW", () => {
  expect(sizeOf("␛P05␛BT101030103␛BW01100*1*", "CX208")[0]).toBe(3 * 15 + 2 * 5);
});

test("automatic mode packs Shift_JIS as kanji", async () => {
  // Version 1 at level L holds 10 kanji, but only 17 bytes.
  const data = "\x8a\xbf\x8e\x9a".repeat(5);
  expect(sizeOf(`␛2D30,L,04,1,0${dn(data)}`)).toEqual([84, 84]);
  expect(await scan(symbolOf(`␛2D30,L,04,1,0${dn(`No. 7 ${data}\xb1`)}`))).toEqual([`No. 7 ${data}\xb1`]);
});

test.each([
  "21040302FF,1123",
  "2104030200,1123",
  "2104,030212,1123",
  "2104,0302121123",
  "21040302FF30003123",
  "2104,0302FF,1123",
  "2104,03,02,FF,1123",
])("BQ%s is one of a set", async (rest) => {
  expectDiagnostics("GT408e", at(`␛BQ${rest}`), []);
  expect(await scanSymbols(symbolOf(`␛BQ${rest}`))).toMatchObject([{ text: "123", sequenceIndex: 1, sequenceSize: 3 }]);
});

test("BQ with no mode may be the automatic form", async () => {
  expectDiagnostics("GT408e", at("␛BQ2004,«H»ello"), ["warning out-of-range"]);
  expect(await scan(symbolOf("␛BQ2004,Hello"))).toEqual(["Hello"]);
});

describe("a fix ends in a label that reads as was meant", () => {
  const URL = "https://example.com/a?b=1";
  const LOT = "Lot 42, the long way round";

  test.each([
    [`␛2D30,M,04,0,0␛DS2,${URL}`, `␛2D30,M,04,0,0␛DN0025,${URL}`, URL],
    ["␛2D30,M,04,0,0␛DS2,http://a.b/c␛DS1,12", "␛2D30,M,04,0,0␛DN0012,http://a.b/c␛DS1,12", "http://a.b/c12"],
    [`␛2D30,M,04,0,0␛DS${URL}`, `␛2D30,M,04,0,0␛DN0025,${URL}`, URL],
    ["␛2D30,M,04,0,0␛DS1,PART-7", "␛2D30,M,04,0,0␛DS2,PART-7", "PART-7"],
    ["␛2D30,M,04,0,0␛DS1,123 ", "␛2D30,M,04,0,0␛DS1,123", "123"],
    [`␛BQ2004,2${URL}`, `␛BQ2004,30025${URL}`, URL],
    ["␛BQ2004,1PART-7", "␛BQ2004,2PART-7", "PART-7"],
    ["␛B102050*www.a.com/b*", "␛BG02050>Hwww.a.com/b", "www.a.com/b"],
    ["␛BD101050*A_>1*", "␛BG02050>HA_>J1", "A_>1"],
    ["␛BG02050>Hab<0x09>cd", "␛BG02050>Hab>E<0x09>>Dcd", "ab\tcd"],
    ["␛BG02050>GPa>Drt", "␛BG02050>GP>Dart", "Part"],
    ["␛BG02050>I12AB>Dcd", "␛BG02050>I12>DABcd", "12ABcd"],
    ["␛BG02050>I12>z", "␛BG02050>I12>D>Jz", "12>z"],
    [`␛2D12,02,04,2,09${dn(LOT)}`, `␛2D12,02,04,2,14${dn(LOT)}`, LOT],
    ["␛2D10,02,06,2,30,90␛DN0001,A", "␛2D10,02,06,2,00,00␛DN0001,A", "A"],
  ])("%s", async (before, after, text) => {
    expectFix(placed(before), placed(after));
    expect(diagnosticsOf(placed(before)).flatMap(({ fixes }) => fixes)).toHaveLength(1);
    expect(await scan(dotsOf(placed(after)))).toEqual([text]);
  });

  test.each([
    ["CX400", "␛DA021001234", "␛BA021001234"],
    ["CX208", "␛BV1,1,4,123456,840,001,DATA", "␛BV1,1,4,000000,000,000,DATA"],
    ["CX208", "␛BV1,1,3,AB12C,840,001,DATA", "␛BV1,1,3,AB12C ,840,001,DATA"],
    ["CX208", "␛BV1,1,3,k1a 0b1,124,001,DATA", "␛BV1,1,3,K1A0B1,124,001,DATA"],
    ["GT408e", `${BX}␛FX001+001001002␛DC10`, `␛FX001+001001002${BX}␛DC10`],
    ["GT408e", "␛BQ2104,020100,2A␛H0300␛BQ2104,020200,2B", "␛BQ2104,020103,2A␛H0300␛BQ2104,020203,2B"],
    ["S84-ex-203", "␛2D30,M,04,1,0␛DN0003,<0xE2><0x82><0xAC>", "␛2D30,M,04,0,0␛DN0003,<0xE2><0x82><0xAC>"],
  ])("on %s, %s", (model, before, after) => {
    expectFix(at(before, 2), at(after, 2), model);
  });
});

describe("a hatched box of guessed size", () => {
  const crowding = (fields, model?) =>
    diagnosticsOf(raw(at(fields)), model).filter(({ code }) => /overprinted|quiet-zone/.test(code));
  const LINE = "␛H0060␛V0020␛FW04V0300";

  test.each([
    ["is not overprinted", `␛BX01050505000000001␛DC123${LINE}`],
    ["has no quiet zone", "␛BX01050505000000001␛DC123␛H0045␛V0020␛FW04V0300"],
    ["overprints nothing", "␛BG02100>HAB12␛H0080␛V0070␛BW02050*A*"],
    ["is in no quiet zone", "␛BW01100*A*␛H0100␛BG02100>HAB12"],
  ])("%s", (_, fields) => {
    expect(crowding(fields)).toEqual([]);
  });

  test("differs from one whose size the job gives", () => {
    expect(crowding(`␛BX01050505021021001␛DC123${LINE}`)).toHaveLength(1);
  });
});
