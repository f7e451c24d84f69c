// The symbols that we encode with no library's help, or whose commands no manual describes.
import bwip from "bwip-js";
import { describe, expect, test } from "vitest";
import { diagnosticsOf, expectDiagnostics, placed } from "../support/jobs";
import { dotsOf } from "../support/labels";
import { scan, scanSymbols } from "../support/scan";
import { dn, japanPostBars, sizeOf, symbolOf } from "./support";

describe("QR Code model 1", () => {
  // The bytes that each version holds, from the MB manual's table.
  test.each([
    ["L", [17, 34, 55, 78, 106, 134, 168, 206, 244, 287, 333, 381, 429, 486]],
    ["M", [14, 28, 42, 58, 80, 104, 130, 158, 184, 219, 253, 289, 329, 365]],
    ["Q", [11, 22, 34, 48, 66, 84, 106, 126, 154, 180, 205, 241, 273, 307]],
    ["H", [7, 14, 22, 32, 44, 56, 70, 85, 100, 121, 142, 162, 189, 207]],
  ])("every version is read when full, at level %s", async (level, capacities) => {
    for (const [index, bytes] of capacities.entries()) {
      const data = "".padEnd(bytes, "model one, \xff\0");
      const dots = symbolOf(`␛2D31,${level},02,0,0${dn(data)}`);
      expect(dots.width).toBe(2 * (21 + 4 * index));
      const [{ bytes: read, symbologyIdentifier, extra }] = await scanSymbols(dots, { isPure: true });
      expect([Buffer.from(read).toString("latin1"), symbologyIdentifier]).toEqual([data, "]Q0"]);
      // A decoder hides misplaced cells by correcting them, so none of the correction may be used up.
      expect(JSON.parse(extra)).toMatchObject({ ECLevel: level, UEC: 1 });
    }
  });

  test("is found on a label, in each mode", async () => {
    const field = "␛2D31,M,05,0,0␛DS1,0123␛DS2,DOCK-7␛DS3,\x8a\xbf\x8e\x9a␛DN0002,ab";
    expect(await scan(symbolOf(field))).toEqual(["0123DOCK-7\x8a\xbf\x8e\x9aab"]);
    expect(await scan(dotsOf(placed(`␛2D31,M,05,1,0${dn("Dock7")}`)))).toEqual(["Dock7"]);
  });
});

describe("GS1 QR Code", () => {
  test.each([
    ["␛1010952123454321310AB1␛1217", "(01)09521234543213(10)AB1(21)7"],
    ["010952123454321310AB1\x1d217", "(01)09521234543213(10)AB1(21)7"],
    ["[01]09521234543213[10]AB1[21]7", "(01)09521234543213(10)AB1(21)7"],
    ["9150%OFF-ALL-WEEK␛192lower␛193UPPER-CASE", "(91)50%OFF-ALL-WEEK(92)lower(93)UPPER-CASE"],
  ])("%j", async (data, text) => {
    expect(await scanSymbols(symbolOf(`␛2D34,M,04,1,0${dn(data)}`))).toMatchObject([
      { text, symbologyIdentifier: "]Q3" },
    ]);
  });

  test("is as large as bwip-js makes it", () => {
    const [{ pixx }] = bwip.raw({
      bcid: "gs1qrcode",
      text: "(01)09521234543213(10)AB1(21)7",
      eclevel: "M",
      fixedeclevel: true,
    });
    expect(sizeOf(`␛2D34,M,04,1,0${dn("010952123454321310AB1␛1217")}`)).toEqual([4 * pixx, 4 * pixx]);
  });

  test.each([
    [`␛2D34,M,04,1,0${dn("0109521234543213")}`, ["info guessed-symbol"]],
    [`␛2D34,anything␛DS0109521234543213`, ["info guessed-symbol"]],
    [`␛2D34,M,04,1,0${dn("0109521234543219")}`, ["info guessed-symbol", "warning check-digit"]],
    [`␛2D34,H,01␛QV01${dn("010952123454321310LOT")}`, ["warning barcode-capacity", "info guessed-symbol"]],
    ["␛2D34,M,04,1,0", ["warning barcode-without-data"]],
  ])("%s is never an error", (field, expected) => {
    expect(
      diagnosticsOf(placed(field))
        .map(({ severity, code }) => `${severity} ${code}`)
        .sort(),
    ).toEqual(expected.sort());
  });
});

describe("Japan Post", () => {
  // bwip-js draws a check character of 0 wrongly. test/system compares those with zint.
  test.each(["10000131-3-2", "26300233-30-8-403", "91000671-A-K-Z", "1234567"])(
    "%s has the bars of bwip-js",
    (data) => {
      const [{ bhs, bbs }] = bwip.raw({ bcid: "japanpost", text: data });
      const top = Math.max(...bhs);
      const theirs = bhs.map((height, at) => `${Number(height + bbs[at] > 0.9 * top)}${Number(bbs[at] === 0)}`);
      expect(japanPostBars(`${data.slice(0, 7)},${data.slice(7)}`)).toEqual(theirs);
    },
  );

  test.each(["CL4NX-203", "CL4NX-305", "CL4NX-609"])("on the %s it is within Japan Post's sizes", (model) => {
    const dotsPerMm = { 203: 8, 305: 12, 609: 24 }[model.slice(-3)];
    const [width, height] = sizeOf("␛BZ1000013,1-3-2", model);
    for (const scale of [width / dotsPerMm / 79.8, height / dotsPerMm / 3.6]) expect(scale).toBeCloseTo(1, 1);
  });

  test("other data is a warning and a hatched box", () => {
    expectDiagnostics("generic", placed("␛BZ1000013,1-3-2"), ["info guessed-symbol"]);
    expect(
      diagnosticsOf(placed("␛BZTokyo"))
        .map(({ severity }) => severity)
        .sort(),
    ).toEqual(["info", "warning"]);
  });
});
