import { describe, expect, test } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { openData } from "../../server/src/core/data";
import { openToEdit } from "../../server/src/core/open";
import { COMMANDS } from "../../server/src/language/commands/table";
import { limitsOf } from "../../server/src/language/grammar/limits";
import { forModel } from "../../server/src/language/models/model";
import { GENERIC } from "../../server/src/language/models/models";
import { templatesOf, wantedBy } from "../../server/src/language/templates/slots";
import { commandsOf, fileOf, placed, problemsOf, spelt } from "../support/jobs";

function filled(template, data) {
  const file = fileOf(template);
  return file.filled(openData(typeof data === "string" ? data : JSON.stringify(data), file.document).records());
}
const wireOf = (template, data) => [...filled(template, data).bytes()].join("").replaceAll("\x1b", "␛");
const errorsOf = (template, data) =>
  filled(template, data)
    .check()
    .diagnostics.flatMap(({ severity, message }) => (severity === "error" ? [message] : []));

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
    ["spare zeros are dropped", "␛BG03{h}{part}", { h: "0080", part: 1234 }, "␛BG030801234"],
    [
      "one placeholder may stand for several parameters",
      "␛L{size}␛B{rest}",
      { size: "0203", rest: "103100*A*" },
      "␛L0203␛B103100*A*",
    ],
    [
      "formats",
      "␛XM{n:D5} %1$04d {p:F2} {d:dd.MM.yyyy HH:mm} {n,4}",
      { n: 7, p: 1.5, d: "2026-03-09T08:05" },
      "␛XM00007 0007 1.50 09.03.2026 08:05    7",
    ],
    ["what only looks like a format is text", "␛XM{a:1,b:2}{a}", { a: "x" }, "␛XM{a:1,b:2}x"],
    ["a line break under E, until Z", "␛A␛E10␛XM{a}␛Z␛A␛XM{a}␛Z", { a: "x\r\ny\nz" }, "␛A␛E10␛XMx\ry\rz␛Z␛A␛XMx y z␛Z"],
    ["counted data keeps a line break", "␛DN{n},{a}", { a: "x\ny" }, "␛DN0003,x\ny"],
    [
      "Shift_JIS has the JIS forms",
      "// sbpl: encoding=shift_jis\n␛K9B{a}",
      { a: "〜−‖¢£¬" },
      "␛K9B\x81\x60\x81\x7c\x81\x61\x81\x91\x81\x92\x81\xca",
    ],
    ["a whole number may have a point", "␛Q{n}", "n\n2.0\n", "␛Q2"],
    ["a count is worked out again", "␛DN0003,{a}!␛DN{len},{a}", { a: "é12" }, "␛DN0005,\xc3\xa912!␛DN0004,\xc3\xa912"],
    ["Code 128 is escaped", "␛BG02100>H{a}", { a: "1>2" }, "␛BG02100>H1>J2"],
    ["a value is not notation or a placeholder", "␛XM{a}", { a: "<ESC>Q9{a}" }, "␛XM<ESC>Q9{a}"],
    ["counted data may take ESC", "␛DN0000,{a}␛Z", { a: "\x1bQ9" }, "␛DN0003,␛Q9␛Z"],
  ])("%s", (_, template, data, wire) => expect(wireOf(template, data)).toBe(wire));

  test.each([
    ["a missing column", "␛XM{sku}", [{ sku: 1 }, { name: 2 }], /^Record 2, \{sku\}: .*"sku".*name/],
    ["a short row", "␛XM{a}{b}", "a,b\n1,2\n3\n", /^Record 2, \{b\}: .*only 1 of the file's 2 columns/],
    ["a control code", "␛XM{sku}", { sku: "a\x1bQ9" }, /^Record 1, \{sku\}: .*control code/],
    ["a word for a number", "␛H{x}␛XMa", { x: "left" }, /^Record 1, \{x\}: .*whole number/],
    ["a number out of range", "␛L{x}01␛XMa", [{ x: 2 }, { x: 99 }], /^Record 2, \{x\}: .*99/],
    ["a character that Code 39 lacks", "␛B103100*{sku}*", [{ sku: "A" }, { sku: "A_" }], /^Record 2, \{sku\}: /],
    [
      "a number too long",
      "␛BG03{h}{part}",
      { h: 1000, part: 1234 },
      /^Record 1, \{h\}: .*at most 3 digits, not "1000"/,
    ],
    ["a choice too long", "␛XB{s}{text}", { s: 10, text: "A" }, /^Record 1, \{s\}: .*0 or 1, not "10"/],
    ["a choice that the printer drops", "␛%{a}␛XMa", { a: 7 }, /^Record 1, \{a\}: .*0, 1, 2 or 3, not "7"/],
    ["a count too long", "␛BC03100{n}{a}", { a: "1".repeat(100) }, /length would be 100/],
    ["a separator in a value", "␛RH0,{font},0,20,20,A", { font: "a,1" }, /no ","/],
    ["a comma that the font would take", "␛X22{a}", { a: ",5" }, /something other than the text/],
    ["a line break in a barcode", "␛BG02100>H{a}", { a: "1\n2" }, /line break/],
    ["a format that is not understood", "␛XM{a:C}", { a: 1 }, /^Record 1, \{a:C\}: .*not understood/],
    ["a value that makes another command", "␛B{rest}", { rest: "D102100*A*" }, /cannot choose or change the command/],
  ])("%s is named", (_, field, data, message) => {
    expect(errorsOf(placed(field), data)).toEqual([expect.stringMatching(message)]);
  });

  test("a fault of the template is told once", () => {
    expect(errorsOf(placed("␛%4␛XM{a}"), [{ a: 1 }, { a: 2 }, { a: 3 }])).toHaveLength(1);
  });
});

test("no number or choice in the table takes a value that is too long for it", () => {
  let tried = 0;
  for (const spec of COMMANDS) {
    const example = spelt(forModel(spec.example, GENERIC));
    for (const { reading } of commandsOf(example).filter((command) => command.spec === spec)) {
      for (const { parameter, start, end, text } of reading.args) {
        const [before, after] = [reading.body.slice(0, start - 1), reading.body.slice(end - 1)];
        if (!/^(?:number|choice)$/.test(parameter.kind) || /[^ -~]|[{<]/.test(reading.body)) continue;
        const file = fileOf(`␛${before}{v}${after}`);
        const [slot] = templatesOf(file.document)[0]?.slots ?? [];
        if (slot?.argument?.parameter !== parameter) continue;
        const long =
          "1".repeat(limitsOf(spec, parameter, GENERIC).digits[1]) + (parameter.kind === "choice" ? `${text}~` : "1");
        expect(() => wireOf(`␛${before}{v}${after}`, { v: long }), `${spec.code} ${parameter.name}`).toThrow(/ needs /);
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(250);
});

describe("what prints, but probably amiss", () => {
  const warningsOf = (template, data) =>
    filled(placed(template), data)
      .check()
      .diagnostics.map(({ severity, code, record }) => `${severity} ${code} ${record}`);

  test.each(["1.23457E+12", "1,23457E+12", "#N/A", "#DIV/0!", "#WERT!", "########"])("%s names its record", (a) => {
    expect(warningsOf("␛XM{a}", [{ a: "x", b: a }, { a }])).toEqual(["warning spreadsheet-damage 2"]);
  });

  test.each(["1E5", "#12", "12E+34", "#A1!"])("%s is a value", (a) => expect(warningsOf("␛XM{a}", { a })).toEqual([]));

  test("a totals row is told once", () => {
    expect(warningsOf("␛XM{a}␛V0201␛H0101␛XM{n}", "a,n\nx,1\ny,2\nTotal,3\n")).toEqual([
      "warning spreadsheet-damage 3",
    ]);
  });

  test("a line break with no E", () => {
    expect(warningsOf("␛XM{a}", { a: "x\ny" })).toEqual(["warning line-break-in-value 1"]);
  });

  test("a value in the wrong code page is offered CE, and no edit of itself", () => {
    const template = spelt(`// sbpl: model=CL4NX-203\n${placed("␛XM{a}")}`);
    const [{ fixes }] = filled(template, { a: "Café" }).check().diagnostics;
    expect(fixes.map(({ title }) => title)).toEqual([expect.stringContaining("CEUTF-8")]);
    expect(filled(applyEdits(template, fixes[0].sourceEdits), { a: "Café" }).check().diagnostics).toEqual([]);
  });

  test("an unfilled placeholder with a format that is not understood", () => {
    expect(problemsOf(placed("␛XM{a:C}")).map(({ code }) => code)).toEqual(["unknown-format"]);
  });
});

test("the template's own accents are composed where its encoding needs that", () => {
  expect(wireOf("// sbpl: encoding=cp858\n␛XMCafe\u0301s {a}", { a: "e\u0301" })).toBe("␛XMCaf\x82s \x82");
});

describe("under non-standard codes", () => {
  const job = (field) => `{^A^H0100^V0100${field}^Q1^Z}`;
  test.each([..."!@{}^"])("%s in a value is an error", (code) => {
    expect(errorsOf(job("^XM@a@"), { a: `x${code}` })).toEqual([expect.stringMatching(/which is the control code/)]);
    expect(errorsOf(placed("␛XM@a@"), { a: `x${code}` })).toEqual([]);
  });

  test.each([..."!@{}"])("%s in text is a warning", (code) => {
    expect(problemsOf(job(`^XMa${code}b`)).map(({ code }) => code)).toContain("control-code-in-text");
  });

  test("counted data and placeholders may hold them", () => {
    expect(problemsOf(job("^XM@a@^V0200^H0100^2D30,L,05,1,0^DN0002,a!"))).toEqual([]);
  });
});

test("an unfilled placeholder is never an error", () => {
  const template = placed("␛B{type}{size}*A*␛L99{y}␛{command}␛H{x}␛2D30,L,05,1,0␛DN{len},${code}", "{{copies}}");
  expect(problemsOf(template).filter(({ severity }) => severity === "error")).toEqual([]);
});

test("the settings add forms", () => {
  const source = { text: spelt("␛XM@LOT TXT_CODE Name <<to>>") };
  const { document } = openToEdit(source, { placeholderForms: ["@NAME", "TXT_*", "Name", "<<NAME>>"] });
  expect(wantedBy(document).map(({ name }) => name)).toEqual(["LOT", "TXT_CODE", "Name", "to"]);
});
