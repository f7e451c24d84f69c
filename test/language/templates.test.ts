import { describe, expect, test } from "vitest";
import { diagnose } from "../../server/src/checks/diagnose";
import { analyse } from "../../server/src/label/analysis";
import { fillDocument, readDocument } from "../../server/src/language/document";
import { decodeTextFile } from "../../server/src/language/source/source";
import { namesWanted } from "../../server/src/language/templates/fill";
import { readRecords, valueOf } from "../../server/src/language/templates/records";
import { CLOCK, documentOf, placed, problemsOf, spelt } from "../support/jobs";

function filled(template, data) {
  const document = documentOf(template);
  return fillDocument(
    document,
    readRecords(typeof data === "string" ? data : JSON.stringify(data), namesWanted(document.commands)),
  );
}
const wireOf = (template, data) => filled(template, data).wire.bytes.replaceAll("\x1b", "␛");
const errorsOf = (template, data) =>
  diagnose(analyse(filled(template, data), CLOCK)).flatMap(({ severity, message }) =>
    severity === "error" ? [message] : [],
  );

describe("filling", () => {
  test.each([
    ["every form", "␛XM{a} {{ a }} ${a} @a@ %1$s ^1$ {0}", { a: "x" }, "␛XMx x x x x x x"],
    ["a job for each record", "␛A␛XM{a}␛Z", [{ a: 1 }, { A: 2 }], "␛A␛XM1␛Z␛A␛XM2␛Z"],
    [
      "numbers as they were written",
      "␛XM{a} {b}",
      '{"a": 1.50, "b": 123456789012345678}',
      "␛XM1.50 123456789012345678",
    ],
    ["nested names", "␛XM${to.city}", { to: { city: "Nara" } }, "␛XMNara"],
    ["a fixed width is padded", "␛L{x}{y}␛B1{n}100*A*", { x: 2, y: 3, n: 4 }, "␛L0203␛B104100*A*"],
    ["a whole number may have a point", "␛Q{n}", "n\n2.0\n", "␛Q2"],
    ["a count is worked out again", "␛DN0003,{a}!␛DN{len},{a}", { a: "é12" }, "␛DN0005,\xc3\xa912!␛DN0004,\xc3\xa912"],
    ["Code 128 is escaped", "␛BG02100>H{a}", { a: "1>2" }, "␛BG02100>H1>J2"],
    ["a value is not notation or a placeholder", "␛XM{a}", { a: "<ESC>Q9{a}" }, "␛XM<ESC>Q9{a}"],
    ["counted data may take ESC", "␛DN0000,{a}␛Z", { a: "\x1bQ9" }, "␛DN0003,␛Q9␛Z"],
  ])("%s", (_, template, data, wire) => expect(wireOf(template, data)).toBe(wire));

  test.each([
    ["a missing column", "␛XM{sku}", [{ sku: 1 }, { name: 2 }], /^Record 2, \{sku\}: .*"sku".*name/],
    ["a short row", "␛XM{a}{b}", "a,b\n1,2\n3\n", /^Record 2, \{b\}: .*only 1 of the header's 2 columns/],
    ["a control code", "␛XM{sku}", { sku: "a\x1bQ9" }, /^Record 1, \{sku\}: .*control code/],
    ["a word for a number", "␛H{x}␛XMa", { x: "left" }, /^Record 1, \{x\}: .*whole number/],
    ["a number out of range", "␛L{x}01␛XMa", [{ x: 2 }, { x: 99 }], /^Record 2, \{x\}: .*99/],
    ["a character that Code 39 lacks", "␛B103100*{sku}*", [{ sku: "A" }, { sku: "A_" }], /^Record 2, \{sku\}: /],
    ["a value that makes another command", "␛B{rest}", { rest: "D102100*A*" }, /cannot choose or change the command/],
  ])("%s is named", (_, field, data, message) => {
    expect(errorsOf(placed(field), data)).toEqual([expect.stringMatching(message)]);
  });

  test("a fault of the template is told once", () => {
    expect(errorsOf(placed("␛%4␛XM{a}"), [{ a: 1 }, { a: 2 }, { a: 3 }])).toHaveLength(1);
  });
});

test("an unfilled placeholder is never an error", () => {
  const template = placed("␛B{type}{size}*A*␛L99{y}␛{command}␛H{x}␛2D30,L,05,1,0␛DN{len},${code}", "{{copies}}");
  expect(problemsOf(template).filter(({ severity }) => severity === "error")).toEqual([]);
});

test("the settings add forms", () => {
  const source = { text: spelt("␛XM@LOT TXT_CODE Name <<to>>") };
  const { commands } = readDocument(source, { placeholderForms: ["@NAME", "TXT_*", "Name", "<<NAME>>"] });
  expect(namesWanted(commands)).toEqual(["LOT", "TXT_CODE", "Name", "to"]);
});

describe("CSV as spreadsheets save it", () => {
  const read = (content) =>
    readRecords(decodeTextFile(Buffer.from(content)).text, ["part", "name"]).map((record) =>
      ["part", "name"].map((name) => valueOf(record, name, "")),
    );
  const rows = [
    ["007", "Café, large"],
    ["008", 'Pin 1/4"'],
  ];
  const comma = 'part,name\r\n007,"Café, large"\r\n008,"Pin 1/4"""\r\n';
  test.each([
    ["commas", comma],
    ["semicolons", 'part;name\n007;Café, large\n008;Pin 1/4"'],
    ["tabs in UTF-16", Buffer.from('\ufeffpart\tname\r\n007\tCafé, large\r\n008\t"Pin 1/4"""\r\n', "utf16le")],
    ["a BOM", `\ufeff${comma}`],
    ["Windows-1252", Buffer.from(comma, "latin1")],
    ["a sep= line", `sep=,\n${comma}`],
    [
      "a title, empty rows and capitals",
      'Parts list,,\n,,\nPART , Name,\n007,"Café, large",\n\n,,\n008,"Pin 1/4""",\n',
    ],
  ])("%s", (_, content) => expect(read(content)).toEqual(rows));

  test.each([
    ["part,name\n007,Café, large", /Record 1 has 3 values/],
    ['part,name\n007,"open', /not valid CSV/],
    ["part,Part,name\n1,2,3", /two columns named "part"/],
    ["part,name\n", /no records/],
    ['[{"part": 1,}]', /not valid JSON/],
  ])("%j is refused with its cause", (content, cause) => expect(() => read(content)).toThrow(cause));
});
