import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { Refusal } from "../../server/src/base/refusal";
import { propertyOver } from "../support/properties";
import { read, workbook } from "./support";

const SHEET = "xl/worksheets/sheet1.xml";
const day = new Date(Date.UTC(2026, 2, 9, 15, 4));

const oneCell = (value, numFmt?, prepare?) =>
  workbook((sheet, book) => {
    prepare?.(book);
    sheet.addRows([["v"], [value]]);
    if (numFmt) sheet.getCell("A2").numFmt = numFmt;
  });

function edited(content, path, change) {
  const parts = unzipSync(content);
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) }, { level: 1 });
}

test.each([
  [417, "00000", "00417"],
  [4901234567894, undefined, "4901234567894"],
  [4901234567894, "@", "4901234567894"],
  [1234567890123456, "000000000000000000", "001234567890123456"],
  [1e21, undefined, "1000000000000000000000"],
  [0.1 + 0.2, undefined, "0.3"],
  [-1234.5, "#,##0.00_);(#,##0.00)", "(1,234.50)"],
  [0.125, "0.0%", "12.5%"],
  [day, "dd.mm.yyyy hh:mm", "09.03.2026 15:04"],
  [day, "d-mmm-yy", "9-Mar-26"],
  [true, undefined, "TRUE"],
  [{ error: "#N/A" }, undefined, "#N/A"],
  [{ formula: "1+1", result: 2 }, "0.0", "2.0"],
  [{ richText: [{ text: "a <" }, { text: "& b", font: { bold: true } }] }, undefined, "a <& b"],
  ["two\nlines 😀", undefined, "two\nlines 😀"],
])("%j in the format %s is %j", async (value, format, shown) => {
  expect(read(await oneCell(value, format), ["v"])).toMatchObject({ rows: [[shown]], remarks: [] });
});

test("dates may count from 1904", async () => {
  const content = await oneCell(day, "yyyy-mm-dd", (book) => (book.properties.date1904 = true));
  expect(read(content, ["v"]).records[0]).toMatchObject({
    values: ["2026-03-09"],
    stored: { 0: "2026-03-09T15:04:00" },
  });
});

test("what Excel may show otherwise is told, for the columns that print", async () => {
  const content = await workbook((sheet) => {
    sheet.addRows([["part", "made", "sum"], ["A", day, { formula: "1+1" }], ["B"]]);
    sheet.getRow(3).hidden = true;
  });
  const { rows, remarks } = read(content, ["made", "sum"]);
  expect(rows).toEqual([
    ["2026-03-09", ""],
    ["", ""],
  ]);
  expect(remarks.join("\n")).toMatch(/hides or filters out row 3.*Cell B2 is a date.*Cell C2 is a formula/s);
  expect(read(content, ["part"]).remarks).toHaveLength(1);
});

test("a sheet is chosen by its name or its number, and the choice is told if it was not made", async () => {
  const content = await workbook((sheet, book) => {
    sheet.state = "hidden";
    for (const name of ["R&D", "Goods out"]) book.addWorksheet(name).addRows([["v"], [name]]);
  });
  expect(read(content, ["v"])).toMatchObject({ rows: [["R&D"]], remarks: [expect.stringMatching(/"R&D".*Goods out/)] });
  for (const sheet of ["goods out", "2"]) {
    expect(read(content, ["v"], { sheet })).toMatchObject({ rows: [["Goods out"]], remarks: [] });
  }
  expect(() => read(content, ["v"], { sheet: "In" })).toThrow(/no sheet "In". It has R&D and Goods out/);
});

test("other programs' ways: prefixes, inline texts, no references, and a reading beside a name", async () => {
  const text = (inner) => `<x:c t="inlineStr"><x:is>${inner}</x:is></x:c>`;
  const name = "<x:t>山田&#x1F600;_x000D_.</x:t><x:rPh><x:t>ヤマダ</x:t></x:rPh>";
  const rows = `<x:row>${text("<x:t>v</x:t>")}</x:row><x:row>${text(name)}</x:row>`;
  const content = edited(
    await oneCell(1),
    SHEET,
    () => `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
  );
  expect(read(content, ["v"]).rows).toEqual([["山田😀\r."]]);
});

describe("a workbook that cannot be trusted", async () => {
  const good = await workbook((sheet) => {
    sheet.addRows([
      ["v", "w"],
      ["A1", 417],
      ["A2", day],
      [true, { formula: "1", result: 1.5 }],
    ]);
    sheet.getCell("B2").numFmt = "00000";
  });
  const withStatedSize = (content, size) => {
    const copy = Buffer.from(content);
    copy.writeUInt32LE(size, copy.lastIndexOf(SHEET) - 46 + 24);
    return copy;
  };
  const bomb = edited(good, SHEET, (xml) => xml.replace("<sheetData>", `$&${"<a/>".repeat(5 << 20)}`));

  test.each([
    ["one that states a vast size", withStatedSize(good, 2 ** 31), /unpacks to over/],
    ["a bomb", bomb, /unpacks to over 200 times its size/],
    ["a bomb that states a small size", withStatedSize(bomb, 1000), /more than the size that it states/],
    [
      "one that has lost its styles",
      zipSync(unzipSync(good, { filter: ({ name }) => name !== "xl/styles.xml" })),
      /styles are missing/,
    ],
    ["half a file", good.subarray(0, 3000), /damaged: it is cut short/],
    ["another archive", zipSync({ "content.xml": strToU8("<a/>") }), /not an Excel workbook/],
    ["an .xls", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old \.xls workbook, or has a password/],
  ])("%s is refused", (_, content, cause) => expect(() => read(content, ["v"])).toThrow(cause));

  const rowsOrRefusal = (content) => {
    try {
      return read(content, ["v", "w"]).rows;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return undefined;
    }
  };
  const property = propertyOver(150);

  property("a changed byte is refused, or changes no value", fc.nat(good.length - 1), fc.nat(255), (at, byte) => {
    const rows = rowsOrRefusal(good.with(at, byte));
    if (rows) expect(rows).toEqual(rowsOrRefusal(good));
  });

  const parts = fc.constantFrom(
    SHEET,
    "xl/styles.xml",
    "xl/sharedStrings.xml",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
  );
  const scraps = fc.constantFrom(
    ...'<>"&/-.eZ0',
    "",
    "99999999999",
    "1e308",
    "&#x110000;",
    "[$-",
    ";;;;",
    "<c>",
    "<row>",
    "</row>",
  );
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(6), scraps), { minLength: 1, maxLength: 3 });
  property("changed XML is read or refused, and never crashes", parts, changes, (path, list) => {
    // Most changes land in a value, since elsewhere nearly all only break the XML.
    const change = (xml, [pick, length, scrap]) => {
      const places = [...xml.matchAll(/="|<v>|<t>|</g)].map((match) => match.index + match[0].length);
      const at = places[pick % places.length];
      return xml.slice(0, at) + scrap + xml.slice(at + length);
    };
    const rows = rowsOrRefusal(edited(good, path, (xml) => list.reduce(change, xml))) ?? [];
    expect(rows.flat().filter((value) => value !== undefined && typeof value !== "string")).toEqual([]);
  });
});

test("a cell that is merged down gives its value to each of its rows, but makes no record of an empty one", async () => {
  const content = await workbook((sheet) => {
    sheet.addRows([["order", "part"], [417, "A"], [null, "B"], [], ["X", "C"], [null, "D"]]);
    sheet.getCell("A2").numFmt = "00000";
    sheet.mergeCells("A2:A4");
  });
  expect(read(content, ["order", "part"]).rows).toEqual([
    ["00417", "A"],
    ["00417", "B"],
    ["X", "C"],
    ["", "D"],
  ]);
});
