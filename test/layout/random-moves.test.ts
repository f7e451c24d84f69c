import fc from "fast-check";
import { expect, test } from "vitest";
import { withEdgesMoved } from "../../webview/src/geometry/boxes";
import { job } from "../support/jobs";
import { after, boxesOf, moveBy } from "./support";

const effort = { seed: 8, numRuns: 150 };
const maybe = (arbitrary) => fc.oneof(fc.constant(""), arbitrary);
const position = (code) =>
  fc
    .tuple(fc.integer({ min: 150, max: 500 }), fc.constantFrom(1, 4))
    .map(([value, digits]) => `␛${code}${String(value).padStart(digits, "0")}`);
const state = fc.constantFrom(..."%0 %1 %2 %3 AL1 AL5 AL9 A3H0030V0010 R N L0203 P04 F001+001".split(" "));
const prelude = fc
  .tuple(maybe(position("H")), maybe(position("V")), maybe(state.map((each) => `␛${each}`)), maybe(fc.constant("\n")))
  .chain((parts) => fc.shuffledSubarray(parts, { minLength: parts.length }))
  .map((parts) => parts.join(""));
const BOX = "␛FW0202V0050H0080";
const drawing = fc.constantFrom(
  ...["␛XM12", "␛RDB00,030,030,12", "␛FW02H0060", BOX, "␛(0040,0020", "␛BG02040>H12", "␛B102040*12*"],
  ...["␛2D30,M,03,0,0␛DS1,12", "␛BT101020102␛BW02040*12*", "␛GH001001FF818181818181FF", "␛FC,020,2,0,0"],
);
const fields = fc.array(fc.tuple(prelude, drawing), { minLength: 1, maxLength: 7 });
const distance = fc.integer({ min: -40, max: 40 });

/** A job of these fields, with a mark on the last command of each chosen one. */
const jobOf = (all, isChosen) =>
  job(
    "␛A1V0800H0800␛H0300␛V0300" +
      all.map(([before, own], index) => before + (isChosen(index) ? own.replace(/␛[^␛]*$/, "▸$&") : own)).join(""),
  );

test("a moved field's box moves by just that much, and no other field's does", () => {
  const choices = fc.array(fc.nat(), { minLength: 1, maxLength: 3 });
  const moves = fc.property(fields, choices, distance, distance, (all, chosen, dx, dy) => {
    const isChosen = (index) => chosen.some((each) => each % all.length === index);
    const before = boxesOf(jobOf(all, () => false));
    expect(before).toHaveLength(all.length);
    expect(boxesOf(after(jobOf(all, isChosen), moveBy(dx, dy)))).toEqual(
      before.map((box, index) => (isChosen(index) ? { ...box, x: box.x + dx, y: box.y + dy } : box)),
    );
  });
  fc.assert(moves, effort);
});

test("a resized box's edges move by just that much, and no other field's do", () => {
  const step = fc.integer({ min: -20, max: 20 });
  const edges = fc.record({ left: step, top: step, right: step, bottom: step });
  const resizes = fc.property(fields, fc.nat(), edges, (some, choice, by) => {
    const chosen = choice % some.length;
    const all = some.with(chosen, [some[chosen][0], BOX]);
    const before = boxesOf(jobOf(all, () => false));
    const marked = jobOf(all, (index) => index === chosen);
    expect(boxesOf(after(marked, ([field]) => ({ kind: "resize", field, by })))).toEqual(
      before.with(chosen, withEdgesMoved(before[chosen], by)),
    );
  });
  fc.assert(resizes, effort);
});
