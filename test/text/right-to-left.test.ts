import { expect, test } from "vitest";
import { withJoinedLetters } from "../../server/src/label/text/scripts/arabic";
import { inVisualOrder } from "../../server/src/label/text/scripts/right-to-left";
import { expectDiagnostics, placed } from "../support/jobs";
import { dotsOf, expectSameLabel, inkBox } from "../support/labels";
import { sizeOf, textOf } from "./support";

const inRG = (text) => `␛RG0,13,0,060,060,${text}`;

// The lines on the right are what `fribidi --nopad --nobreak` gives.
test.each([
  [
    "السلام عليكم ورحمة الله (ABC 123) لا إله",
    "\ufeea\ufedf\ufe87 \ufefb (ABC 123) \ufeea\ufee0\ufedf\ufe8d \ufe94\ufee4\ufea3\ufead\ufeed \ufee2\ufedc\ufef4\ufee0\ufecb \ufee1\ufefc\ufeb4\ufedf\ufe8d",
  ],
  [
    "تاريخ الإنتاج: 2026/03/14 صنع في مصر ٢٥٠ غرام",
    "\ufee1\ufe8d\ufeae\ufecf \u0662\u0665\u0660 \ufeae\ufebc\ufee3 \ufef2\ufed3 \ufeca\ufee8\ufebb 2026/03/14 :\ufe9d\ufe8e\ufe98\ufee7\ufef9\ufe8d \ufea6\ufef3\ufead\ufe8e\ufe97",
  ],
  ["پنیر گوسفندی", "\ufbfc\ufeaa\ufee8\ufed4\ufeb3\ufeee\ufb94 \ufeae\ufbff\ufee8\ufb58"],
  ["ہے ٹیسٹ", "\ufb67\ufeb4\ufbff\ufb68 \ufbaf\ufba8"],
  [
    "Lot 5: שלום עולם (תוצרת ישראל) 250 גרם",
    "Lot 5: \u05dd\u05e8\u05d2 250 (\u05dc\u05d0\u05e8\u05e9\u05d9 \u05ea\u05e8\u05e6\u05d5\u05ea) \u05dd\u05dc\u05d5\u05e2 \u05dd\u05d5\u05dc\u05e9",
  ],
])("%s is joined and ordered as FriBidi does it, and every letter is drawn", (text, visual) => {
  expect(inVisualOrder(withJoinedLetters(text))).toBe(visual);
  for (const font of ["RG0,13,0", "RH0,a.ttf,1", "RH0,serif.ttf,2"]) {
    expectDiagnostics("CL4NX-203", placed(`␛${font},024,024,${text}`), []);
  }
});

test("the first letter is drawn on the right, and the field still says what was typed", () => {
  expectSameLabel(placed(inRG("אב")), placed(inRG("ב") + inRG("א")));
  expect(textOf(inRG("سلام"))).toBe("سلام");
});

test.each([20, 33, 60, 120])("at %i dots a word is one stroke, whatever P says", (size) => {
  const dots = dotsOf(placed(`␛P09␛RG0,13,0,${size},${size},مستعمل`));
  const [left, top, right, bottom] = inkBox(dots);
  const isInked = (x) => Array.from({ length: bottom - top + 1 }, (_, y) => dots.get(x, top + y)).some(Boolean);
  expect(Array.from({ length: right - left }, (_, x) => left + x).filter((x) => !isInked(x))).toEqual([]);
});

test("a vowel mark takes no room and breaks no join, and a non-joiner breaks one", () => {
  expect(sizeOf(inRG("صُنِعَ"))).toEqual(sizeOf(inRG("صنع")));
  expect(withJoinedLetters("بَب")).toBe("\ufe91\u064e\ufe90");
  expectSameLabel(placed(inRG("ب\u200cب")), placed(inRG("\ufe8f\ufe8f")));
});

test("each line under E is ordered by itself", () => {
  expectSameLabel(placed(`␛E010${inRG("אב<CR>גד")}`), placed(`${inRG("אב")}␛V0121${inRG("גד")}`));
});

test.each(["XM", "RDB00,040,040,"])("%s has neither script", (font) => {
  for (const letter of "אب") expectDiagnostics("generic", placed(`␛CEUTF-8␛${font}${letter}`), ["missing-character"]);
});
