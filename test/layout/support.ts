import { expect } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { editFor, propertiesOf } from "../../server/src/editing/layout/gesture";
import { fileOf, jobsOf, spelt } from "../support/jobs";

/** The text after a gesture. `gestureOf` is given the offsets of the fields marked ▸. */
export function after(marked, gestureOf, model?) {
  const pieces = spelt(marked).split("▸");
  const ids = pieces.slice(1).map((_, index) => pieces.slice(0, index + 1).join("").length);
  const text = pieces.join("");
  return applyEdits(text, editFor(fileOf(text, model), gestureOf(ids)).edits);
}

export const moveBy = (x, y) => (ids) => ({ kind: "move", moves: ids.map((field) => ({ field, by: { x, y } })) });

export function expectEdit(marked, gestureOf, expected, model?) {
  expect(after(marked, gestureOf, model)).toBe(spelt(expected));
}

/** Where each field of the last job lies. */
export const boxesOf = (text, model?) =>
  jobsOf(text, model)
    .at(-1)
    .drawn.map(({ box }) => box);

export const set =
  (key, value) =>
  ([field]) => ({ kind: "set", field, key, value });

/** The panel's rows for the field marked ▸, or for the label, by their keys. */
export function panelOf(marked, model?) {
  const at = spelt(marked).indexOf("▸");
  const file = fileOf(marked.replace("▸", ""), model);
  return Object.fromEntries(propertiesOf(file, { field: at < 0 ? undefined : at }).map((each) => [each.key, each]));
}

/** A gesture on all the marked fields. */
export const on =
  (kind, more = {}) =>
  (fields) => ({ kind, fields, ...more });
export const lines = (...fields) => ["␛A", "␛A1V0400H0800", ...fields, "␛Q1", "␛Z", ""].join("\n");
