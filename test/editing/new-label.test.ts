import { expect, test } from "vitest";
import { format } from "../../server/src/editing/format";
import { newLabel } from "../../server/src/editing/new-label";
import { commonStocks } from "../../server/src/editing/stock-sizes";
import { findModel } from "../../server/src/language/models/find-model";
import { MODELS } from "../../server/src/language/models/models";
import { readStock } from "../../server/src/language/models/stock";
import { fileOf, jobsOf, problemsOf } from "../support/jobs";

test.each(MODELS)("a new label for $id is one tidy label of the stock's size, with no problem", (model) => {
  for (const size of [...commonStocks(model).map((stock) => stock.size), "20x10mm", "20x100mm"]) {
    const text = newLabel(model, size);
    const [jobs, { labelCount }] = [jobsOf(text), fileOf(text)];
    const { width, height } = readStock(size, model);
    expect(problemsOf(text), size).toEqual([]);
    expect([labelCount, jobs.at(-1).size]).toEqual([1, { width, height, from: "job" }]);
    expect(format(fileOf(text))).toEqual([]);
  }
});

test("a long label switches the longer print length on", () => {
  expect(problemsOf(newLabel(findModel("CL408e"), "100x400mm"))).toEqual([]);
});

test.each([
  ["big", /not a size/],
  ["4x6in", /too large: MB200i prints up to 48 × 160 mm/],
  ["5x5mm", /at least/],
])("%s is refused", (size, message) => expect(() => newLabel(findModel("MB200i"), size)).toThrow(message));
