import { expect, it } from "vitest";
import { openData } from "../../server/src/core/data";
import { RecordList } from "../../server/src/editing/review/record-list";
import { fileOf, placed } from "../support/jobs";

function listOf(fields, rows) {
  const file = fileOf(placed(fields), "CL4NX");
  return new RecordList(file, openData(["name,code", ...rows].join("\n"), file.document));
}

const query = { filter: "", isMarkedOnly: false, first: 0, count: 10 };
const numbers = ({ rows }) => rows.map(({ number }) => number);

it("marks the records whose values are at fault, and not those of a faulty template", () => {
  const list = listOf("␛M{name}␛V0101␛B102050*{code}*␛L9999", ["Tea,1", "Tea,é", `${"W".repeat(90)},3`]);
  list.checkFor(Infinity);
  const page = list.page(query);
  expect(page.rows.map(({ mark }) => mark?.severity)).toEqual([undefined, "error", "warning"]);
  expect(numbers(list.page({ ...query, isMarkedOnly: true }))).toEqual([2, 3]);
});

it("filters by every word, as it grows and as it shrinks", () => {
  const list = listOf("␛M{name}{code}", ["Green tea,A1", "Black tea,B2", "Coffee,A3"]);
  const found = ["TEA", "TEA a1", "a", "z", ""].map((filter) => numbers(list.page({ ...query, filter })));
  expect(found).toEqual([[1, 2], [1], [1, 2, 3], [], [1, 2, 3]]);
});

it("gives the end of a long table, with its marks, before the rest is checked", () => {
  const rows = Array.from({ length: 100_000 }, (_, index) => `Part,${index === 99_999 ? "é" : index}`);
  const page = listOf("␛M{name}␛V0101␛B102050*{code}*", rows).page({ ...query, first: 99_998 });
  expect(page).toMatchObject({
    total: 100_000,
    checked: 0,
    rows: [{ mark: undefined }, { mark: { severity: "error" } }],
  });
});
