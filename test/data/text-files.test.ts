import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readDataFile } from "../../server/src/language/data/data-file";
import { readSelection, selected, writeSelection } from "../../server/src/language/data/selection";
import { propertyOver } from "../support/properties";
import { read } from "./support";

const property = propertyOver(200);

describe("one table, saved in each usual way", () => {
  const rows = [
    ["007", "Café, large"],
    ["008", 'Pin 1/4"'],
  ];
  const comma = 'part,name\r\n007,"Café, large"\r\n008,"Pin 1/4"""\r\n';
  const objects = rows.map(([part, name]) => ({ part, name }));
  test.each([
    ["commas", comma],
    ["semicolons", 'part;name\n007;Café, large\n008;Pin 1/4"'],
    ["tabs in UTF-16", Buffer.from('\ufeffpart\tname\r\n007\tCafé, large\r\n008\t"Pin 1/4"""\r\n', "utf16le")],
    ["a BOM", `\ufeff${comma}`],
    ["Windows-1252", Buffer.from(comma, "latin1")],
    ["a sep= line", `sep=,\n${comma}`],
    ["separate accents", comma.normalize("NFD")],
    ["formulas that keep zeros", 'part,name\r="007", "Café, large" \r"=""008""",Pin 1/4"\r\x1a'],
    [
      "a title, empty rows and capitals",
      'Parts list,,\n,,\nPART , Name,\n007,"Café, large",\n\n,,\n008,"Pin 1/4""",\n',
    ],
    ["JSON", JSON.stringify(objects, null, 2)],
    ["JSON, an object a line", objects.map((each) => JSON.stringify(each)).join("\n")],
    ["JSON with its keys in two orders", JSON.stringify([objects[0], { name: rows[1][1], part: "008" }])],
  ])("%s", (_, content) => {
    expect(read(content, ["part", "name"]).rows).toEqual(rows);
    expect(read(content, [0, 1]).rows).toEqual(rows);
  });

  const cell = fc.string({ unit: fc.constantFrom(...'a1é日 ,;|\t"\r\n') });
  property(
    "any quoted values come back",
    fc.array(fc.tuple(cell, cell), { minLength: 1 }),
    fc.constantFrom(",", ";", "\t"),
    (pairs, separator) => {
      const table = pairs.map(([a, b]) => [`x${a}`, b]);
      const lines = [["part", "name"], ...table].map((row) => row.map((each) => `"${each.replaceAll('"', '""')}"`));
      expect(read(lines.map((line) => line.join(separator)).join("\r\n"), ["part", "name"]).rows).toEqual(table);
    },
  );
});

describe("encodings", () => {
  const text = "name\nMüller Größe\n";
  test("a DOS code page is read when it is named, and a file in UTF-8 still is", () => {
    for (const content of [iconv.encode(text, "cp850"), text]) {
      expect(read(content, ["name"], { encoding: "cp850" })).toMatchObject({ rows: [["Müller Größe"]], remarks: [] });
    }
  });

  test.each(["cp850", "Windows-1252"])("a job sent in cp850 takes a file in %s, and says so", (encoding) => {
    const { rows, remarks } = read(iconv.encode(text, encoding), ["name"], { sentIn: "cp850" });
    expect([rows, remarks]).toEqual([[["Müller Größe"]], [expect.stringMatching(`^guess: .*read as ${encoding}`)]]);
  });

  test.each(["utf-16le", "utf-16be", "shift_jis"])("no character of a long file in %s is cut in two", (encoding) => {
    const value = encoding === "shift_jis" ? "表示".repeat(99) : "😀".repeat(99);
    const content = iconv.encode(`name\n${`${value}\n`.repeat(6000)}`, encoding, { addBOM: true });
    expect(new Set(read(content, ["name"]).rows.flat())).toEqual(new Set([value]));
  });

  test("a name's own form of a kanji is kept", () =>
    expect(read("a\n\ufa19か\u3099", ["a"]).rows).toEqual([["\ufa19が"]]));
});

describe("the header", () => {
  test.each([
    ["a fuller row is a record", "part,lot,\nA1,x,\nA2,y,\nA3,z,late\nA4,w,\n", 4, /Row 1 .*"part, lot"/],
    ["words over codes", "Teil;Los\nA1;1,5\nA2;2,5\n", 2, /Row 1 /],
    ["usual names over words", "Name,City\nAlice,Paris\n", 1, /Row 1 /],
    ["a title", "Goods in\n\npart,lot\nA1,x\n", 1, /Row 3 .*Skipped above it: row 1 \("Goods in"\)/s],
    ["joined exports", "part,lot\nA1,x\npart,lot\n\nA2,y\n", 2, /empty: row 4.*header: row 3/s],
  ])("by position: %s", (_, content, count, said) => {
    const { rows, remarks } = read(content, [0, 1]);
    expect([rows.length, remarks.join("\n")]).toEqual([count, expect.stringMatching(said)]);
  });

  test.each([
    "A1,x\nA2,y\n",
    "Alice,Paris\nBob,Rome\n",
    "A1,x\n",
    "1,2\n3,4\n",
    "A1\nA2,y\nA3,z\n",
    "Stock,Today\npart,lot\nA1,7\nA2,8\n",
  ])("%j is refused by position, until the user says", (content) => {
    expect(() => read(content, [0])).toThrow(/not clear whether row \d .*--no-header/);
    expect(read(content, [0], { header: false }).rows).toHaveLength(content.trim().split("\n").length);
  });

  test("it can be named", () => expect(read("x,y\nAl,Paris\nBob,Rome\n", [0], { header: 2 }).rows).toEqual([["Bob"]]));

  test("a plain file with named placeholders gets no remark", () => {
    expect(read("part,lot\nA1,x\n\n,\n", ["part"]).remarks).toEqual([]);
  });

  test("a full row above it may be a lost record", () => {
    expect(read("A0,w\npart,lot\nA1,x\n", ["part"]).remarks).toEqual([expect.stringMatching(/^doubt: .*"A0, w"/)]);
  });
});

test.each([
  ["part,qty\nA,1\nB,2\nTotal,3\n", [3]],
  ["part,lot,qty\nA,x,1\n小計,,1\nB,y,2\n", [2]],
  ["part,qty\nA,1.5\nB,2\n,3.5\n", [3]],
  ["part,qty\n,pcs\nA,1\n", [1]],
  ["part,qty\nTotal,1\nB,2\nC,3\n", []],
])("in %j, records %j are doubted", (content, numbers) => {
  expect(read(content, ["part"]).records.flatMap(({ number, doubt }) => (doubt ? [number] : []))).toEqual(numbers);
});

test("JSON keeps its numbers, and its keys' order", () => {
  const content = '{"b": 1.50, "7": 123456789012345678, "to": {"city": "Nara", "lines": ["x", null]}}';
  expect(read(content, [0, 1, "to.city", "to.lines.1"]).rows).toEqual([["1.50", "123456789012345678", "Nara", ""]]);
});

test.each([
  ["part,name\n007,Café, large", /Record 1 has 3 values/],
  ['part,name\n007,"open', /not valid CSV: a quote in row 2/],
  ['part,name\n007,"open\n008,"shut"', /not valid CSV: a quote in row 2/],
  ['"part,name\n007,x', /not valid CSV: a quote in row 1/],
  ["part,Part,name\n1,2,3", /two columns named "part"/],
  ["part,name\n", /no records/],
  ["", /no records/],
  ["```csv\npart,name\n1,2\n```", /Markdown fence/],
  ['[{"part": 1},\n{"part": 1,}]', /not valid JSON: on line 2, record 2/],
  ['[{"part": 1}', /not valid JSON/],
  ['[{"part": 1}, 2]', /Record 2 is not a JSON object/],
])("%j is refused with its cause", (content, cause) => expect(() => read(content, ["part", "name"])).toThrow(cause));

test("30,000 placeholders find their columns at once", () => {
  const names = Array.from({ length: 30_000 }, (_, index) => `Column ${index}`);
  const wanted = names.map((name) => name.toLowerCase());
  expect(read(`${names}\n${[...names.keys()]}\n`, wanted).rows[0].at(-1)).toBe("29999");
});

describe("a choice of records", () => {
  const table = readDataFile(`n\n${Array.from({ length: 20 }, (_, index) => index + 1).join("\n")}`).tableFor([]);
  test.each([
    ["5-7,12,19-", [5, 6, 7, 12, 19, 20], "5-7,12,19-"],
    ["9, 3-4, 4 - 5", [3, 4, 5, 9], "3-5,9"],
  ])("%s", (text, numbers, written) => {
    const selection = readSelection(text, table.count);
    const records = [...selected(table, selection).records()];
    expect(records.map(({ number, values }) => [number, Number(values[0])])).toEqual(numbers.map((n) => [n, n]));
    expect(writeSelection(selection, table.count)).toBe(written);
  });

  test.each(["21", "19-21", "21-"])("%s is past the end", (text) =>
    expect(() => readSelection(text, 20)).toThrow(/no record 21/),
  );
  test.each(["", "0", "7-5", "a", "1,,2"])("%j is refused", (text) =>
    expect(() => readSelection(text, 20)).toThrow(/Count from 1/),
  );
});
