// Sizes and patterns worked out from the manuals and the symbologies' specifications.
import { describe, expect, test } from "vitest";
import { diagnosticsOf, placed } from "../support/jobs";
import { dotsOf, expectSameLabel, inkBox } from "../support/labels";
import { dn, factsOf, fieldOf, runsOf, sizeOf, symbolOf } from "./support";

test.each([
  // Three characters of six narrow and three wide elements, and two gaps.
  ["␛B102050*A*", 3 * (6 * 2 + 3 * 6) + 2 * 2],
  ["␛D102050*A*", 3 * (6 * 2 + 3 * 4) + 2 * 2],
  ["␛BD102050*A*", 3 * (6 * 4 + 3 * 10) + 2 * 4],
  ["␛P07␛B102050*A*", 3 * (6 * 2 + 3 * 6) + 2 * 14],
  ["␛P00␛BD102050*A*", 3 * (6 * 4 + 3 * 10) + 2 * 4],
  ["␛P07␛H0101␛B102050*A*", 3 * (6 * 2 + 3 * 6) + 2 * 2],
  ["␛L0404␛B102050*A*", 3 * (6 * 2 + 3 * 6) + 2 * 2],
  ["␛BG03050>I1234", 3 * (11 * 4 + 13)],
  ["␛BG03050>H1234", 3 * (11 * 6 + 13)],
  ["␛BC0305003A-b", 3 * (9 * (4 + 4) + 1)],
  ["␛BI03050009521234000000001", 3 * (11 * 13 + 13)],
  ["␛B303050952123454321", 3 * 95],
  ["␛B4030509521234", 3 * 67],
  ["␛BE03050425261", 3 * 51],
  ["␛BF0305024", 3 * 20],
  ["␛BF0305051995", 3 * 47],
])("%s is %i dots wide", (field, width) => {
  expect(inkBox(dotsOf(placed(field)))).toEqual([100, 50, 99 + width, 99]);
});

test.each([
  ["Industrial 2 of 5", "␛B50105019", "313111 3111111131 1131113111 31113"],
  ["Matrix 2 of 5", "␛B60105019", "311111 311131 131311 31111"],
  ["MSI", "␛BA0105019", "21 12121221 21121221 121"],
  ["a ratio of BT", "␛BT201020304␛BW0205019", "6262 8264626482 826"],
])("the bars of %s", (_, field, widths) => {
  expect(runsOf(symbolOf(field)).join("")).toBe(widths.replaceAll(" ", ""));
});

describe("postal codes", () => {
  /** F is a full bar, A ascends, D descends, and T does neither. */
  function barsOf(dots, pitch) {
    const starts = Array.from({ length: Math.ceil(dots.width / pitch) }, (_, index) => index * pitch);
    return starts.map((x) => "TDAF"[2 * Number(dots.get(x, 0)) + Number(dots.get(x, dots.height - 1))]).join("");
  }

  test("Postnet has frame bars and a check digit", () => {
    expect(barsOf(symbolOf("␛BP53703"), 9)).toBe("F DFDFD DDFFD FDDDF FFDDD DDFFD DDFDF F".replaceAll(" ", ""));
    expect(factsOf("␛BP53703")).toEqual({ "Check digit": "2" });
  });

  test("Intelligent Mail gives the bars of the USPS specification's worked example", () => {
    expect(barsOf(symbolOf("␛BS0123456709498765432101234567891"), 9)).toBe(
      "AADTFFDFTDADTAADAATFDTDDAAADDTDTTDAFADADDDTFFFDDTTTADFAAADFTDAADA",
    );
  });

  test.each([
    ["CL4NX-203", 203],
    ["CL4NX-305", 305],
    ["CL4NX-609", 609],
  ])("on the %s they have 20 to 24 bars an inch", (model, dpi) => {
    const [width, height] = sizeOf("␛BP53703123456", model);
    expect(Math.abs(62 / (width / dpi) - 22)).toBeLessThan(2);
    expect(height / dpi).toBeCloseTo(0.125, 2);
  });
});

describe("guard bars and captions", () => {
  const longBarsOf = (field) => runsOf(symbolOf(field), 52).filter((_, index) => index % 2 === 0).length;

  test("D lengthens the guard bars by five modules, and BL the outer characters too", () => {
    expect(sizeOf("␛D302050952123454321")).toEqual([190, 60]);
    expect([longBarsOf("␛DH0205004210000526"), longBarsOf("␛BLH0205004210000526")]).toEqual([6, 10]);
  });

  test("BD puts the first digit to the left, and the bars stay on H,V", () => {
    const dots = dotsOf(placed("␛BD303050952123454321"));
    const [left, top, right, bottom] = inkBox(dots);
    expect([left < 95, top, right, bottom > 115]).toEqual([true, 50, 384, true]);
    expect([dots.get(99, 60), dots.get(100, 60)]).toEqual([false, true]);
  });

  test("today's printers leave the digits out at other widths", () => {
    expectSameLabel(placed("␛BD305050952123454321"), placed("␛D305050952123454321"), { model: "CL4NX-203" });
    expect(sizeOf("␛BD305050952123454321", "CX400")[1]).toBeGreaterThan(75);
  });

  test("a font straight after D is the caption, and one after a new position is a field", () => {
    expect(fieldOf("␛D303050952123454321␛XS9521234543213").content.kind).toBe("barcode");
    expect(sizeOf("␛D303050952123454321␛XM9521234543213")[1]).toBe(50 + 3 + 24);
    expect(fieldOf("␛D303050952123454321␛V0200␛XS9521234543213").content.kind).toBe("text");
  });

  test("an SSCC's caption is 10 dots from the bars, which stay on H,V", () => {
    const boxOf = (side, model?) => fieldOf(`␛BI03050${side}09521234000000001`, model).box;
    expect(boxOf(1)).toEqual({ x: 99, y: 99 - 34, width: 468, height: 84 });
    expect(boxOf(2)).toEqual({ x: 99, y: 99, width: 468, height: 84 });
    expect(fieldOf("␛BI02050209521234000000001").box.x).toBe(99 - (440 - 312) / 2);
    expect(fieldOf("␛BI02050209521234000000001", "GT408e").box.x).toBe(99);
  });
});

test.each([
  [`␛2D30,L,05,1,0${dn("1".repeat(41))}`, 5 * 21, 5 * 21],
  [`␛2D30,L,05,1,0${dn("1".repeat(42))}`, 5 * 25, 5 * 25],
  [`␛2D30,L,05,0,0${dn("1".repeat(41))}`, 5 * 29, 5 * 29],
  [`␛2D32,L,05,1${dn("12345")}`, 5 * 11, 5 * 11],
  [`␛2D10,03,09,2,04,12${dn("A")}`, 3 * (17 * 4 + 69), 9 * 12],
  [`␛2D10,03,09,2,04,12,1${dn("A")}`, 3 * (17 * 4 + 35), 9 * 12],
  [`␛2D10,03,09,2,02,00${dn("AB")}`, 3 * (17 * 2 + 69), 9 * 5],
  [`␛2D10,03,09,2,00,05${dn("AB")}`, 3 * (17 * 2 + 69), 9 * 5],
  [`␛2D12,02,04,3,10${dn("A")}`, 2 * 82, 4 * 10],
  [`␛2D20,4${dn("A")}`, 211, 203],
  ["␛EU01021", 2 * 95, 2 * 33],
  ["␛EU02021", 2 * 95, 2 * 13],
  ["␛EU03021", 2 * 50, 2 * (5 + 1 + 7)],
  ["␛EU04021", 2 * 50, 2 * (33 + 3 + 33)],
  ["␛EU05021", 2 * 73, 2 * 10],
  ["␛EU0602040109521234543213", 2 * 101, 2 * (34 + 3 + 34)],
  ["␛EU0602040109521234543213|1042", 2 * 101, 2 * (3 * 2 + 1 + 34 + 3 + 34)],
  ["␛EU01021|1042", 2 * 100, 2 * (3 * 2 + 1 + 33)],
  ["␛EU11030200109521234543213|1042", 3 * 145, 3 * (3 * 2 + 1 + 20)],
])("%s is %i by %i dots", (field, width, height) => {
  expect(sizeOf(field)).toEqual([width, height]);
  expect(
    inkBox(symbolOf(field)).map((edge, index) => Math.abs(edge - [0, 0, width - 1, height - 1][index]) <= 1),
  ).not.toContain(false);
});

test("a PDF417 with no size is about twice as wide as it is high", () => {
  const [width, height] = sizeOf(`␛2D10,02,06,4,00,00${dn("PART 42 ".repeat(40))}`);
  expect(width / height).toBeCloseTo(2, 0);
});

test.each([
  ["GT408e", "␛VC1420405123456", 5 * 14, 4 * 14],
  ["GT408e", "␛VC1200404", 4 * 12, 4 * 12],
  ["GT408e", "␛BX03100405021021001␛DCPART 42", 4 * 21, 5 * 21],
  ["GT408e", "␛BX01000505000000001␛DC123456789012", 5 * 13, 5 * 13],
])("on %s, %s is a hatched box", (model, field, width, height) => {
  expect(diagnosticsOf(placed(field), model).map(({ code }) => code)).toEqual(["not-drawn"]);
  expect(inkBox(dotsOf(placed(field), { model }))).toEqual([100, 50, 99 + width, 49 + height]);
});
