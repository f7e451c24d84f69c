import { expect, test } from "vitest";
import { typedSize } from "../../client/src/authoring/typed-size";

test.each([
  ["100 x 50", "100x50mm"],
  ["101,6 × 50 MM", "101.6x50mm"],
  ["4x6", "4x6in"],
  ['4" x 6"', "4x6in"],
  ["10cm x 5", "10x5cm"],
  ["800x400", "800x400dots"],
  ["100 x", undefined],
  ["carton", undefined],
])("%s is %s", (typed, size) => expect(typedSize(typed)).toBe(size));
