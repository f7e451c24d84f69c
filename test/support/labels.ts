import { expect } from "vitest";
import { renderLabel } from "../../server/src/label/printer/render";
import { fileOf } from "./jobs";

/** The black dots of one of a job's labels. */
export function dotsOf(content, { model = undefined, label = 1 } = {}) {
  return renderLabel(fileOf(content, model).label(label)).black;
}

/** The box around all ink as [left, top, right, bottom], inclusive, or undefined for a blank. */
export function inkBox(dots) {
  let box;
  for (let y = 0; y < dots.height; y++) {
    for (let x = 0; x < dots.width; x++) {
      if (dots.get(x, y)) box = box ? [Math.min(box[0], x), box[1], Math.max(box[2], x), y] : [x, y, x, y];
    }
  }
  return box;
}

export function expectSameLabel(content, reference, { model = undefined, label = 1 } = {}) {
  const [actual, expected] = [dotsOf(content, { model, label }), dotsOf(reference, { model })];
  expect(inkBox(expected)).toBeDefined();
  expect([actual.width, actual.height, inkBox(actual)]).toEqual([expected.width, expected.height, inkBox(expected)]);
  expect(Buffer.compare(actual.bits, expected.bits), "the dots differ").toBe(0);
}
