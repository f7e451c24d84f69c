import { describe, expect, test } from "vitest";
import { expectDiagnostics, expectFix, job, placed } from "../support/jobs";
import { dotsOf, expectSameLabel, inkBox } from "../support/labels";
import { fieldsOf, inkCount, sizeOf, textOf } from "./support";

const picture = (commands) => dotsOf(placed(commands)).bits.join();
const ink = (commands) => inkCount(dotsOf(placed(commands)));

describe("RD, RG and RH", () => {
  test("the height is the one given, whatever L says", () => expect(sizeOf("␛L0303␛RDB00,040,056,Hg")[1]).toBe(56));

  test.each([
    ["CL4NX-203", 56],
    ["CL4NX-305", 84],
    ["CL4NX-609", 168],
  ])("20 points are 7 mm on the %s", (model, dots) => {
    expect(sizeOf("␛RDA00,P20,P20,Hg", model)).toEqual(sizeOf(`␛RDA00,${dots},${dots},Hg`, model));
  });

  test("the width scales apart from the height", () => {
    expect(sizeOf("␛P00␛RDB00,200,050,H")[0] / sizeOf("␛P00␛RDB00,100,050,H")[0]).toBeCloseTo(2, 1);
  });

  test.each([
    ["RDB00", 16],
    ["RH0,a.ttf,0", 20],
  ])("P adds to each gap of %s, though RD takes in the usual 2 dots", (font, added) => {
    expect(sizeOf(`␛P10␛${font},040,040,HHH`)[0] - sizeOf(`␛P00␛${font},040,040,HHH`)[0]).toBe(added);
  });

  test("each typeface and style looks different", () => {
    const looks = ["A", "B"].flatMap((font) => [0, 1, 2, 3].map((style) => picture(`␛RD${font}0${style},40,40,Rag`)));
    expect(new Set(looks).size).toBe(8);
  });

  test("RH and RG read UTF-8 or UTF-16, whatever CE says", () => {
    expectSameLabel(
      placed("␛RG1,0,0,040,040,<NUL><0xE9><0x04><0x16>"),
      placed("␛CE1252␛RH0,SATOSANS.ttf,0,040,040,éЖ"),
    );
  });

  test("a letter and a separate accent print as one character", () => {
    expectSameLabel(placed("␛RH0,a.ttf,0,040,040,e\u0301"), placed("␛RH0,a.ttf,0,040,040,\u00e9"));
  });

  test("the GT's RD has character sets of its own", () => {
    expect(textOf("␛RDV04,040,040,<0x97>", "GT408e")).toBe("Ω");
    expect(textOf("␛RDV07,040,040,<0xA1>", "GT408e")).toBe("ก");
  });

  test("Thai marks take no room, and a tone mark stands clear of its vowel", () => {
    const thai = (text) => `␛RG0,2,0,080,080,${text}`;
    expect(sizeOf(thai("ที่"))).toEqual(sizeOf(thai("ท")));
    expect(inkBox(dotsOf(placed(thai("ที่"))))[1]).toBeLessThan(inkBox(dotsOf(placed(thai("ท่"))))[1] - 5);
    expect(textOf(thai("ที่"))).toBe("ที่");
  });

  test.each([12, 19, 22, 33])("at %i dots, upright strokes are all of one width", (size) => {
    const dots = dotsOf(placed(`␛RDB00,${size},${size},lmnhir`));
    const row = Array.from({ length: 300 }, (_, x) => (dots.get(x, inkBox(dots)[3] - 1) ? "#" : " ")).join("");
    const strokes = row.trim().split(/ +/);
    expect(strokes).toEqual(Array(10).fill(strokes[0]));
  });
});

test.each([
  "␛RDA03,050,050,",
  "␛RDB02,009,009,",
  "␛RH0,a.ttf,3,300,120,",
  "␛$A,060,060,9␛$=",
  "␛$B,060,060,5␛$=",
  "␛$A,060,060,7␛$=",
])("the ink of %s stays in its box", (font) => {
  const label = placed(`␛CEUTF-8${font}jÅg_f`);
  const [{ box }] = fieldsOf(label);
  const dots = dotsOf(label);
  expect(inkCount(dots)).toBeGreaterThan(0);
  expect(inkCount(dots.cropped(box.x, box.y, box.width, box.height))).toBe(inkCount(dots));
});

describe("the outline font", () => {
  const styled = (style) => `␛$A,100,100,${style}␛$=Rag`;

  test("has ten styles", () => {
    expect(new Set(Array.from({ length: 10 }, (_, style) => picture(styled(style)))).size).toBe(10);
  });

  test("has greys of three quarters, a half and a quarter", () => {
    [0.75, 0.5, 0.25].forEach((share, index) => expect(ink(styled(2 + index)) / ink(styled(0))).toBeCloseTo(share, 1));
  });

  test("has a hollow style 5 on the CX400, and a solid one on the e-series", () => {
    const inkOn = (model) => inkCount(dotsOf(placed(styled(5)), { model }));
    expect(inkOn("CX400")).toBeLessThan(ink(styled(0)));
    expect(inkOn("CL408e")).toBeGreaterThan(ink(styled(0)));
  });

  test("mirrors the whole text", () => {
    const field = (style) => dotsOf(placed(styled(style))).cropped(100, 50, sizeOf(styled(0))[0], 100);
    expect(field(7).bits).toEqual(field(0).mirrored().bits);
  });

  test("leans by 15 degrees", () => {
    const dots = dotsOf(placed("␛$A,300,300,8␛$=I"));
    const [left, top, , bottom] = inkBox(dots);
    const lean = (inkBox(dots.cropped(0, top, 800, 1))[0] - left) / (bottom - top);
    expect((Math.atan(lean) * 180) / Math.PI).toBeCloseTo(15, 0);
  });

  test("is of fixed pitch as B", () => expect(sizeOf("␛$B,080,080,0␛$=iii")).toEqual(sizeOf("␛$B,080,080,0␛$=HHH")));
  test("is 50 dots where a size is out of range", () => expect(sizeOf("␛$A,100,020,0␛$=H", "CL408e")[1]).toBe(50));
  test("prints kanji", () => expect(sizeOf("␛KC1␛$K,060,070,0␛$=95949569")).toEqual([60 + 2 + 60, 70]));

  test("must be chosen in each job", () => {
    expectDiagnostics("CX400", job("␛$A,080,080,0␛$=One") + job("«␛$=Two»"), ["warning font-not-chosen"]);
    expectFix(job("␛$=Text"), job("␛$A,050,050,0␛$=Text"));
  });
});

test.each(["RF010004,<NUL>A<NUL>B", "RF030002,826B", "BJT,01,02,02,02,00,0004,Text"])(
  "%s is a hatched box, since only the printer has the font",
  (command) => {
    expectDiagnostics("generic", placed(`␛${command}`), ["info not-drawn"]);
    expect(inkBox(dotsOf(placed(`␛${command}`))).slice(0, 2)).toEqual([100, 50]);
  },
);
