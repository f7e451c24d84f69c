import { expect, test } from "vitest";
import { expectDiagnostics, expectFix, job, placed } from "../support/jobs";
import { expectSameLabel } from "../support/labels";
import { fieldsOf, textOf } from "./support";

// The tests' clock says Saturday 14 March 2026, 15:09:26.
test.each([
  ["YYYY/MM/DD", "2026/03/14"],
  ["DD.MM.YY", "14.03.26"],
  ["hh:mm:ss", "15:09:26"],
  ["HH:mm TT", "03:09 PM"],
  ["JJJ WW ww", "073 10 11"],
])("WA%s prints %s", (pattern, text) => expect(textOf(`␛XM␛WA${pattern}`)).toBe(text));

test.each([
  ["D030", "26-04-13 15"],
  ["W02", "26-03-28 15"],
  ["M11", "27-02-14 15"],
  ["Y2", "28-03-14 15"],
  ["h010", "26-03-15 01"],
  ["Y5␛WPD001", "26-03-15 15"],
])("WP%s moves it to %s", (offset, text) => expect(textOf(`␛WP${offset}␛XM␛WAYY-MM-DD hh`)).toBe(text));

test("WT sets the clock, and a month after 31 January is the end of February", () => {
  const [{ shape }] = fieldsOf("␛A␛WT2801310830␛Z" + job("␛WPM01␛XM␛WAYYYY-MM-DD hh:mm"));
  expect(shape.text).toBe("2028-02-29 08:30");
});

test("the date takes the font and the gap of the command before it", () => {
  expectDiagnostics("GT408e", placed("␛P09␛L0202␛WB0␛WAYYYY"), []);
  expectSameLabel(placed("␛P09␛L0202␛WB0␛WAYYYY"), placed("␛P09␛L0202␛WB02026"));
});

test("a date needs a font", () => expectFix(job("␛WAYYYY"), job("␛XM␛WAYYYY")));
