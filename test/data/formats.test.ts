import { expect, test } from "vitest";
import { formatIn } from "../../server/src/language/templates/formats/format";

const apply = (written, text, stored?) => (formatIn(written) as (value) => unknown)({ text, stored });

test.each([
  ["{n:D5}", "417", "00417"],
  ["{n:D5}", "-417", "-00417"],
  ["{n:D5}", "1234567", "1234567"],
  ["{n:D3}", "12.0", "012"],
  ["{n:D3}", "１２", "012"],
  ["{n:D20}", "123456789012345678", "00123456789012345678"],
  ["{n:D5}", "", ""],
  ["{n:05d}", "-417", "-0417"],
  ["{n:05}", "417", "00417"],
  ["{{n:0000}}", "7", "0007"],
  ["{n:000-0000}", "600042", "060-0042"],
  ["{n:X4}", "255", "00FF"],
  ["{n:02x}", "10", "0a"],
  ["%1$05d", "417", "00417"],
  ["%1$5d", "417", "  417"],
  ["%1$-5s", "ab", "ab   "],
  ["%1$.3s", "abcdef", "abc"],
  ["%1$+.1f", "2.25", "+2.3"],
  ["{p:F2}", "1.005", "1.01"],
  ["{p:F2}", "9.999", "10.00"],
  ["{p:F2}", "-0.001", "0.00"],
  ["{p:F0}", "2.5", "3"],
  ["{p:F2}", "12,5", "12.50"],
  ["{p:F2}", "1.234,5", "1234.50"],
  ["{p:F2}", "1\u00a0234,5", "1234.50"],
  ["{p:F2}", "1,234.5", "1234.50"],
  ["{p:F3}", "2.5E-02", "0.025"],
  ["{p:N2}", "1234567.891", "1,234,567.89"],
  ["{p:,.2f}", "1234.5", "1,234.50"],
  ["{p:#,##0.0#}", "1234.5", "1,234.5"],
  ["{p,8:F1}", "3", "     3.0"],
  ["{s,-4}", "é", "é   "],
  ["{s:*^5}", "ab", "*ab**"],
  ["{s:0>4}", "A1", "00A1"],
  ["{d:yyyy-MM-dd}", "2026-03-09T23:30:00-05:00", "2026-03-09"],
  ["{d:yyyy-MM-dd}", "9.3.2026", "2026-03-09"],
  ["{d:yyMMdd}", "3/31/2026", "260331"],
  ["{d:yyMMdd}", "31/03/2026", "260331"],
  ["{d:dd MMM yyyy}", "March 9, 2026", "09 Mar 2026"],
  ["{d:ddd d/M h:mm tt}", "2026/3/9 15:04", "Mon 9/3 3:04 PM"],
  ["{d:%Y%j}", "20260201", "2026032"],
  ["{d:yyyy年M月d日}", "9-Mar-2026", "2026年3月9日"],
  ["{t:HH:mm}", "3:04 pm", "15:04"],
])("%s of %j is %j", (written, value, text) => expect(apply(written, value)).toBe(text));

test("a workbook's cell is formatted from what is behind it", () => {
  expect(apply("{p:F2}", "$1,235", "1234.567")).toBe("1234.57");
  expect(apply("{d:yyyy-MM-dd}", "3/9/26", "2026-03-09T00:00:00")).toBe("2026-03-09");
});

test.each([
  ["{n:D5}", "A7", /needs a number/],
  ["{n:D5}", "1.5", /whole number/],
  ["{n:D5}", "1.000", /whole number/],
  ["{p:F2}", "1,500", /thousands or decimals/],
  ["{d:yyyy}", "01/02/2026", /day or its month first/],
  ["{d:yyyy}", "2026-02-30", /not a date/],
  ["{d:yyyy}", "46090", /not a date/],
])("%s does not take %j", (written, value, cause) => {
  expect(apply(written, value)).toEqual({ problem: expect.stringMatching(cause) });
});

test.each(["{p:C}", "{p:P1}", "{n:wide}", "{d:yyyy-mm-dd}", "{d:%Q}", "{n:8}", "%1$e"])(
  "%s is not understood",
  (written) => expect(formatIn(written)).toBe("unknown"),
);

test.each(["{n}", "{{ n }}", "${a ? b : c}", "%1$s", "%1$d", "@n@"])("%s has no format", (written) =>
  expect(formatIn(written)).toBeUndefined(),
);
