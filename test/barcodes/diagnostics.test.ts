import { describe, expect, test } from "vitest";
import { diagnosticsOf, expectDiagnostics, expectFix, job, placed } from "../support/jobs";
import { dn, factsOf, fieldOf } from "./support";

const QR = "␛2D30,L,04,1,0";
const GS1_MATRIX = "␛2D51,04,04,000,000";

// prettier-ignore
test.each([
  ["generic", "␛B102050*PART«_»7*", "error barcode-character"],
  ["generic", "␛B202050123«A»", "error barcode-character"],
  ["generic", "␛BG02050A«>z»", "warning barcode-character"],
  ["generic", "␛BS0«9»234567094987654321", "error barcode-character"],
  ["generic", "␛EU0502«2952123454321»", "error barcode-character"],
  ["generic", "␛EU0802«1234567890»", "error barcode-character"],
  ["generic", "␛EU01021|10A«$»", "error barcode-character"],
  ["generic", "␛EU01021|10A«|»B", "error barcode-character"],
  ["generic", "␛2D30,L,04,0,0␛DS1,12«A»␛DS2,B", "error barcode-character"],
  ["generic", "␛2D20,4␛DN0003,A«<NUL>»B", "error barcode-character"],
  ["generic", "␛2D50,04,04,000,000␛DN0003,A«~»B", "warning barcode-character"],
  ["generic", `${GS1_MATRIX}␛DN0006,␛110«~»B`, "error barcode-character"],
  ["generic", "␛B302050«12345»", "error barcode-length"],
  ["generic", "␛BP«1234»", "error barcode-length"],
  ["generic", "␛BF02050«123»", "warning barcode-length"],
  ["MB400i", "␛2D20,4␛DN0005,«SHORT»", "warning barcode-length"],
  ["generic", "␛B102050«PART»", "warning start-stop-character"],
  ["generic", "␛B102050*PA«*»RT*", "warning start-stop-character"],
  ["generic", "␛B302050952123454321«9»", "warning check-digit"],
  ["generic", "␛BG02050>I>F010952123454321«9»", "warning check-digit"],
  ["generic", "␛BG02050>I«12345»", "warning code128-subset"],
  ["CL408e", "␛BG02050>I«12345»", "error code128-subset"],
  ["generic", "␛BG02050>GP«a»rt", "warning code128-subset"],
  ["generic", "␛BG02050>I>F010952123454321317«271331»", "warning gs1-data"],
  ["generic", "␛BG02050>I>F«01095212»", "warning gs1-data"],
  ["generic", "␛BG02050>H>F«(14)»A", "warning gs1-data"],
  ["generic", "␛EU01021|«LOT4»2", "warning gs1-data"],
  ["generic", `${GS1_MATRIX}␛DN0013,[10]A[«17]2713»`, "warning gs1-data"],
  ["generic", `␛2D50,04,04,010,010␛DN0007,«1234567»`, "error barcode-capacity"],
  ["generic", `␛2D10,02,06,5,02,10␛DN0001,«A»`, "error barcode-capacity"],
  ["generic", `␛2D20,4${dn("aB".repeat(45))}`, "error barcode-capacity"],
  ["generic", `␛EU01021|91${"Ab".repeat(45)}#92${"Ab".repeat(45)}`, "error barcode-capacity"],
  ["generic", "␛2D50,04,04,«011,011»␛DN0001,A", "warning barcode-set-up"],
  ["generic", "␛2D10,02,06,2,«30,90»␛DN0001,A", "error barcode-set-up"],
  ["generic", "␛2D20,2,001,840,«B1050»␛DN0001,A", "error barcode-set-up"],
  ["GT408e", "␛BV1,1,3,«B1050XYZ»,056,001,A", "warning barcode-set-up"],
  ["generic", "␛2D30,L,04,1,1,02,«03»,00␛DN0001,A", "warning barcode-set-up"],
  ["CL4NX-305", "␛BD3«02»050952123454321", "warning barcode-set-up"],
  ["generic", "␛V0020␛BI03050109521234000000001", "warning barcode-set-up"],
  ["generic", "«␛BG02050»", "warning barcode-without-data"],
  ["generic", `«${QR}»␛XMA`, "error barcode-without-data"],
  ["generic", "«␛BX01200505000000001»", "error barcode-without-data"],
  ["generic", "«␛DN0001,A»", "error barcode-without-set-up"],
  ["generic", "«␛DCA»", "error barcode-without-set-up"],
  ["generic", `${QR}␛DN0001,A␛H0400«␛DN0001,B»`, "error barcode-without-set-up"],
  ["generic", "␛2D50,04,04,000,000«␛DSA»", "warning barcode-without-set-up"],
  ["generic", "␛2D50,04,04,000,000␛DN0001,A«␛DN0001,B»", "warning barcode-without-set-up"],
  ["generic", "␛BX01200505000000001«␛DN0001,A»", "warning barcode-without-set-up"],
  ["GT408e", "«␛BW02050*A*»", "error barcode-without-set-up"],
  ["CL408e", "«␛BW02050*A*»", "warning barcode-without-set-up"],
])("on %s, %s: %s", (model, field, expected) => {
  expectDiagnostics(model, placed(field), [expected]);
});

test.each([
  ["a bad set-up", "␛2D30,X,04,1,0␛DN0001,A"],
  ["an unknown set-up", "␛2D99,04␛DN0001,A"],
  ["a bad count", `${QR}␛DN0009,A`],
  ["a bad ratio", "␛BT100000000␛BW02050*A*"],
])("%s is not also blamed on its partner", (_, field) => {
  expect(diagnosticsOf(placed(field)).filter(({ code }) => code.startsWith("barcode"))).toEqual([]);
  expect(diagnosticsOf(placed(field))).not.toEqual([]);
});

test("a ratio outlives its job", () => {
  expectDiagnostics("CL408e", `␛A␛BT102050205␛Z${placed("␛BW01050*A*")}`, []);
});

test("a counter that outruns its check digit", () => {
  expectDiagnostics("generic", placed("«␛F001+001»␛B3020509521234543213", 2), ["check-digit"]);
  expectDiagnostics("generic", placed("␛F001+001␛B302050952123454321", 2), []);
});

test("the CX series has no counter for PDF417", () => {
  expectDiagnostics("CX400", job("«␛F001+001»␛BK03062000000041000", 2), ["warning barcode-set-up"]);
});

test.each([
  ["␛B102050PART", "␛B102050*PART*"],
  ["␛B102050*PART", "␛B102050*PART*"],
  ["␛B00205012345", "␛B002050A12345A"],
  ["␛B102050*part*", "␛B102050*PART*"],
  ["␛B3020509521234543219", "␛B3020509521234543213"],
  ["␛B40205095212349", "␛B40205095212340"],
  ["␛BI020500095212340000000013", "␛BI02050009521234000000001"],
  ["␛EU010209521234543213", "␛EU01020952123454321"],
  ["␛BG02050>I12345", "␛BG02050>I1234>D5"],
  ["␛BG02050>I1234AB", "␛BG02050>I1234>DAB"],
  ["␛BG02050>HA>I12", "␛BG02050>HA>C12"],
  ["␛BG02050A>z", "␛BG02050A>Jz"],
  ["␛2D30,L,04,0,0␛DS123", "␛2D30,L,04,0,0␛DS1,123"],
  ["␛2D30,L,04,0,0␛DS9,PART-42", "␛2D30,L,04,0,0␛DS2,PART-42"],
  ["␛2D50,04,04,000,000␛DN0005,A~B~C", "␛2D50,04,04,000,000␛DN0007,A~~B~~C"],
  [`${GS1_MATRIX}␛DN0004,9142`, `${GS1_MATRIX}␛DN0006,␛19142`],
  [`${GS1_MATRIX}␛DN0018,␛10109521234543219`, `${GS1_MATRIX}␛DN0018,␛10109521234543213`],
  ["␛2D50,04,04,011,011␛DN0001,A", "␛2D50,04,04,000,000␛DN0001,A"],
  ["␛2D12,02,04,2,12␛DN0001,A", "␛2D12,02,04,2,14␛DN0001,A"],
  ["␛2D20,2,001,840,53703-1234␛DN0001,A", "␛2D20,2,001,840,537031234␛DN0001,A"],
  ["␛2D70,1,0,9,0,N,␛DN0001,A", "␛2D70,0,0,9,0,N,␛DN0001,A"],
  ["␛2D70,0,0,2,0,N,␛DN0001,A", "␛2D70,0,0,0,0,N,␛DN0001,A"],
  ["␛EU0602059142", "␛EU0602069142"],
])("a fix turns %s into %s", (before, after) => {
  expectFix(placed(before), placed(after));
});

test.each([
  ["␛B302050952123454321", "9521234543213", { "Check digit": "3" }],
  ["␛B102050*PART*", "PART", { "Narrow and wide bars": "2 and 6 dots" }],
  ["␛BG02050>HA>C42", "A42", { Subsets: "B, C", "Check character": "value 49" }],
  ["␛BG02050>I>F1042>F2107", "1042\x1d2107", { "GS1 data": "(10)42(21)07" }],
  ["␛BI02050009521234000000001", "00095212340000000013", { "Check digit": "3" }],
  [QR + dn("\xc3\xa9"), "é", { Version: "1", Cells: "21 × 21" }],
])("the hover's facts of %j", (field, text, facts) => {
  expect(fieldOf(field).shape.text).toBe(text);
  expect(factsOf(field)).toMatchObject(facts);
});

describe("a barcode's surroundings", () => {
  // It covers H 101–258 and V 51–150.
  const BARS = "␛BG02100>HAB12";
  const beside = (h, v, field) => placed(`${BARS}␛H${h}␛V${v}${field}`);

  test.each([
    ["text across it", beside(120, 90, "␛XMSOLD"), "barcode-overprinted"],
    ["a line through it", beside(150, 20, "␛FW03V0200"), "barcode-overprinted"],
    ["a reverse area over half of it", beside(180, 20, "␛(0200,0200"), "barcode-overprinted"],
    ["a tight frame", beside(95, 45, "␛FW0303V0112H0200"), "warning quiet-zone"],
    ["a line beside a turned barcode", placed(`␛%3␛H0301${BARS}␛%0␛H0150␛V0212␛FW03H0200`), "warning quiet-zone"],
    ["a line under a QR Code", placed(`${QR}␛DN0001,A␛V0137␛FW03H0200`), "warning quiet-zone"],
    ["the label's edge", placed(`␛H0003${BARS}`), "info quiet-zone"],
  ])("%s", (_, content, expected) => {
    expectDiagnostics("generic", content, [expected]);
  });

  test.each([
    ["a roomy frame", beside(70, 30, "␛FW0303V0140H0220")],
    ["a caption that touches the bars", beside(120, 148, "␛XMAB12")],
    ["bearer bars", beside(81, 47, "␛FW08H0200␛V0147␛FW08H0200")],
    ["a digit in the margin", beside(78, 125, "␛OB0")],
    ["blanks across it", beside(20, 90, "␛PR␛XMA           B")],
    ["the same barcode again", beside(101, 51, BARS)],
    ["a reverse area over all of it", beside(50, 20, "␛(0300,0200")],
    ["a white window in a black field", placed(`␛H0050␛V0030␛FW99H0300␛H0060␛(0250,0099␛H0101␛V0051${BARS}`)],
    ["a placeholder, whose size is unknown", beside(20, 90, "␛XM{description}")],
    ["the edge of a label of unknown size", job(`␛H0001␛V0001${BARS}`)],
    ["a partial edit that replaces it", placed(BARS) + job("␛0␛H0101␛V0051␛BG02100>HCD34")],
  ])("%s is no fault", (_, content) => {
    const codes = diagnosticsOf(content).map(({ code }) => code);
    expect(codes.filter((code) => code !== "unfilled-placeholder")).toEqual([]);
  });
});
