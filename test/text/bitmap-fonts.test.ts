import { describe, expect, test } from "vitest";
import { Bitmap } from "../../server/src/label/raster/bitmap";
import { expectDiagnostics, job, placed, raw } from "../support/jobs";
import { dotsOf, expectSameLabel, inkBox } from "../support/labels";
import { fieldsOf, inkCount, sizeOf, textOf } from "./support";

const CELLS = [
  ["U", 5, 9],
  ["S", 8, 15],
  ["M", 13, 20],
  ["WB0", 18, 30],
  ["WL0", 28, 52],
  ["XU", 5, 9],
  ["XS", 17, 17],
  ["XM", 24, 24],
  ["XB0", 48, 48],
  ["XL0", 48, 48],
  ["XW0", 48, 48],
  ["X20,", 5, 9],
  ["X21,", 17, 17],
  ["X22,", 24, 24],
  ["X23,0", 48, 48],
  ["X24,0", 48, 48],
  ["OA", 15, 22],
  ["OB", 20, 24],
] as const;

describe.each(CELLS)("font %s", (font, width, height) => {
  test("advances by its cell and the gap, both times L", () => {
    expect(sizeOf(`␛PR␛${font}HIH`)).toEqual([3 * width + 2 * 2, height]);
    expect(sizeOf(`␛PR␛L0302␛P05␛${font}HIH`)).toEqual([3 * (3 * width + 2 * 5), 2 * height]);
  });

  test("has a glyph of its own for every ASCII character", () => {
    const characters = Array.from({ length: 94 }, (_, index) => `␛${font}<0x${(0x21 + index).toString(16)}>`);
    const glyphs = fieldsOf(placed(`␛PR${characters.join("")}`)).map(({ shape }) => {
      const cell = new Bitmap(width, height);
      shape.paint(cell, 0, 0);
      return cell;
    });
    expect(glyphs.filter((cell) => inkCount(cell) === 0)).toEqual([]);
    expect(new Set(glyphs.map(({ bits }) => bits.join())).size).toBe(94);
  });
});

test.each([
  ["CL4NX-305", "OA", 22, 33],
  ["CL4NX-609", "OA", 44, 66],
  ["CL4NX-305", "OB", 30, 36],
  ["CL4NX-609", "OB", 60, 72],
])("on the %s, %s has cells of %i by %i", (model, font, width, height) => {
  expect(sizeOf(`␛${font}8`, model)).toEqual([width, height]);
  expect(inkBox(dotsOf(placed(`␛${font}8`), { model }))[2]).toBeGreaterThan(100 + width / 2);
});

describe("spacing", () => {
  test("the X fonts start proportional, but fixed on the e-series", () => {
    expect(sizeOf("␛XMill")[0]).toBeLessThan(24);
    expect(sizeOf("␛XMill", "CL408e")[0]).toBe(3 * 24 + 2 * 2);
    expect(sizeOf("␛PS␛XMill", "CL408e")).toEqual(sizeOf("␛XMill"));
  });

  test("PS leaves the other fonts fixed", () => expect(sizeOf("␛PS␛Mill")[0]).toBe(3 * 13 + 2 * 2));
  test("proportional digits are of one width", () => expect(sizeOf("␛XM111")).toEqual(sizeOf("␛XM808")));
  test("P lasts one field, and L the job", () => expect(sizeOf("␛L0201␛P30␛MA␛MAB")[0]).toBe(2 * (13 + 2 + 13)));

  test("L and PR end with the job", () => {
    expectSameLabel(job("␛L0303␛PR␛XMill") + placed("␛XMill"), placed("␛XMill"), { label: 2 });
  });

  test("the same command follows the state that it comes under", () => {
    const widths = fieldsOf(placed("␛MAB␛P09␛MAB␛L0201␛MAB")).map(({ box }) => box.width);
    expect(widths).toEqual([28, 35, 56]);
  });
});

describe("lines", () => {
  test("E gives the gap, which L leaves alone", () => expect(sizeOf("␛E007␛L0102␛MA<CR>BCD<CR>")).toEqual([43, 87]));
  test("without E, a CR does not print", () => expectSameLabel(placed("␛MA<CR><LF>B"), placed("␛MAB")));

  test("the next font carries on below, until a V", () => {
    expectSameLabel(
      placed("␛E010␛MONE<CR>␛H0201␛STWO<CR><CR>␛MTHREE␛V0051␛MTOP"),
      placed("␛MONE␛H0201␛V0081␛STWO␛V0131␛MTHREE␛V0051␛MTOP"),
    );
  });

  test.each([
    ["CX400", "XS", 2 * 17],
    ["CX208", "S", 2 * 15],
  ])("a journal on the %s is %s at twice its size", (model, font, height) => {
    const lines = `␛L0202␛H0002␛V0002␛${font}One␛V${2 + height + 16}␛${font}Two`;
    expectSameLabel(job("␛JOne<CR>Two<CR>"), job(lines), { model });
  });
});

describe("smoothing", () => {
  const ink = (commands, model?) => inkCount(dotsOf(placed(commands), { model }));

  test("fills the steps from three times on", () => {
    expect(ink("␛L0303␛WB1X")).toBeGreaterThan(ink("␛L0303␛WB0X"));
    expect(ink("␛L0302␛WB1X")).toBe(ink("␛L0302␛WB0X"));
  });

  test("keeps right angles", () => expect(ink("␛L0404␛WB1H")).toBe(ink("␛L0404␛WB0H")));
  test("does nothing on a CX", () => expect(ink("␛L0303␛WB1X", "CX208")).toBe(ink("␛L0303␛WB0X", "CX208")));
});

test.each(["␛A␛LH1␛Z", "␛A␛LD,02,03,1B,05,18,00,40,0,1,D5␛Z"])("%s slashes the zero and nothing else", (setUp) => {
  expect(inkCount(dotsOf(setUp + placed("␛XM0")))).toBeGreaterThan(inkCount(dotsOf(placed("␛XM0"))));
  expectSameLabel(setUp + placed("␛XMO8␛V0101␛OB0"), placed("␛XMO8␛V0101␛OB0"));
});

test.each([1, 2, 3])("%%%i turns text about H,V", (turns) => {
  const at = (turn) => dotsOf(job(`␛A1V0400H0400␛H0201␛V0201␛%${turn}␛XMTurn␛RDA02,040,040,jiff`));
  expect(Buffer.compare(at(turns).bits, at(0).turned(turns).bits)).toBe(0);
});

test("a counter counts in text", () => {
  expectSameLabel(placed("␛F001+005␛XMNo. 0098", 9), placed("␛XMNo. 0108"), { label: 3 });
});

test("a stored format's text takes its data later", () => {
  const stored = "␛A␛A1V0400H0800␛CC1␛YS,001␛/N,01,08␛H0101␛V0051␛L0202␛XM␛Z␛A␛CC1␛YR,001␛/D,01,Late␛Q1␛Z";
  expectDiagnostics("generic", stored, []);
  expectSameLabel(stored, placed("␛L0202␛XMLate"));
});

test("a placeholder shows as it is written", () => expect(textOf("␛XMTo {name}")).toBe("To {name}"));

test("the hover says that the glyphs are stand-ins", () => {
  expect(fieldsOf(placed("␛XMHi"))[0].shape.details.join()).toMatch(/24 × 24.*stand-ins/);
});

test.each(["XM", "%2␛L1212␛XB1", "RDB00,999,999,", "$A,999,999,7␛$=", "E001␛U"])(
  "two megabytes of text in %s are clipped",
  (font) => {
    const dots = dotsOf(raw(placed(`␛${font}${"WWWWWWW\r".repeat(250_000)}`)));
    expect([dots.width, dots.height]).toEqual([800, 400]);
  },
);
