import { describe, expect, test } from "vitest";
import { placed } from "../support/jobs";
import { dotsOf, inkBox } from "../support/labels";
import { fieldsOf } from "./support";

function inkSize(commands) {
  const [left, top, right, bottom] = inkBox(dotsOf(placed(commands)));
  return { width: right - left + 1, height: bottom - top + 1 };
}

const errorOf = (drawn, measured) => Math.abs(drawn / measured - 1);

describe("against the scans in SATO's guide", () => {
  test("$B has the width and the height of SATOPRINTER", () => {
    const { width, height } = inkSize("␛P0␛$B,100,100,6␛$=SATOPRINTER");
    expect(errorOf(width, 596)).toBeLessThan(0.02);
    expect(height).toBe(68);
  });

  test.each([
    ["$A,100,100,6␛$=", "SATOPRINE", 420],
    ["XB0", "LAB0123MODE", 266],
    ["XL0", "SATO12345*", 249],
  ])("%s inks %s over %i dots in all", (font, characters, measured) => {
    const drawn = [...characters].reduce((sum, character) => sum + inkSize(`␛${font}${character}`).width, 0);
    expect(errorOf(drawn, measured)).toBeLessThan(0.03);
  });

  test("capitals are 37 dots high in XB and 34 in XL", () => {
    expect([inkSize("␛XB0H").height, inkSize("␛XL0H").height]).toEqual([37, 34]);
  });
});

test.each([
  ["RDB01,38,38,", "(01)0123456789012(10)01234", 420],
  ["RDB01,38,38,", "(00)012345678901234567", 364],
  ["RDB01,38,38,", "(15)012345(10)012345", 304],
  ["RDB00,19,19,", "ABCDE", 56],
  ["RDB00,19,19,", "012345678901234567890BEF", 210],
  ["RDB00,10,10,", "ABCDABCD0123456", 80],
  ["RH0,SATO0.ttf,0,22,22,", "012345678902", 140],
  ["RH0,SATO0.ttf,0,22,22,", "2026-03-14 15:09:26", 230],
])("%s%s is within its stated error of the %i dots that a driver expects", (font, text, expected) => {
  const commands = `␛P02␛${font}${text}`;
  const { widthError } = fieldsOf(placed(commands))[0].shape;
  expect(Math.abs(inkSize(commands).width - expected)).toBeLessThanOrEqual(widthError);
  expect(widthError).toBeLessThan(0.1 * expected);
});

test.each(["X21,", "X22,", "X23,0", "X24,0"])("letters in %s stay apart under P00", (font) => {
  const dots = dotsOf(placed(`␛P00␛${font}WILLiamHN08`));
  const isInked = (x) => Array.from({ length: 48 }, (_, y) => dots.get(x, 50 + y)).some(Boolean);
  const columns = Array.from({ length: 700 }, (_, x) => (isInked(x) ? "#" : " ")).join("");
  expect(columns.trim().split(/ +/)).toHaveLength(11);
});

test.each(["␛MText", "␛PR␛XMText", "␛OBText", "␛K2H3F744E4C"])("the cells of %s leave no error", (commands) => {
  expect(fieldsOf(placed(commands))[0].shape.widthError).toBe(0);
});
