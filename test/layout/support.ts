import { expect } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { editFor } from "../../server/src/editing/layout/gesture";
import { analysisOf, spelt } from "../support/jobs";

/** The text after a gesture. `gestureOf` is given the offsets of the fields marked ▸. */
export function after(marked, gestureOf, model?) {
  const pieces = spelt(marked).split("▸");
  const ids = pieces.slice(1).map((_, index) => pieces.slice(0, index + 1).join("").length);
  const text = pieces.join("");
  return applyEdits(text, editFor(analysisOf(text, model), gestureOf(ids)).edits);
}

export const moveBy = (x, y) => (ids) => ({ kind: "move", moves: ids.map((field) => ({ field, by: { x, y } })) });

export function expectEdit(marked, gestureOf, expected, model?) {
  expect(after(marked, gestureOf, model)).toBe(spelt(expected));
}

/** Where each field of the last job lies. */
export const boxesOf = (text, model?) =>
  analysisOf(text, model)
    .printout.jobs.at(-1)
    .drawn.map(({ box }) => box);
