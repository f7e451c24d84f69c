// Each row of meanings/*.txt has a mark, a value and code, split by tabs. The value is what the code gave when it was
// run by Python, Node, PHP, .NET, OpenJDK or Kotlin. Under `=` we work it out too. Under `?` we say that we cannot.
// The code is `definitions @@ statements ==> expression`, of which only the last is needed, and `⏎` ends a line.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fromUtf8 } from "../../server/src/base/unicode";
import { read } from "./programs";

const OPENING = String.raw`"\u001bA\u001bH0010\u001bV0010\u001bXM="`;
const ENDING = String.raw`"|\u001bQ1\u001bZ"`;
const inBraces = (heading) => (top, statements, value) =>
  `${top}\n${heading} {\n${statements}\nreturn ${OPENING} + (${value}) + ${ENDING};\n}`;
const inClass = (write) => (top, statements, value) => `class P {\n${write(top, statements, value)}\n}`;
const PROGRAMS = {
  py: (top, statements, value) =>
    `${top}\ndef f():\n${statements.replace(/^/gm, "    ")}\n    return ${OPENING} + str(${value}) + ${ENDING}`,
  js: inBraces("function f()"),
  kt: inBraces("fun f(): String"),
  cs: inClass(inBraces("static string f()")),
  java: inClass(inBraces("static String f()")),
  php: (top, statements, value) =>
    `<?php ${top}\nfunction f() {\n${statements}\nreturn "\\eA\\eH0010\\eV0010\\eXM=" . (${value}) . "|\\eQ1\\eZ";\n}`,
  vb: (top, statements, value) =>
    `Module P\n${top}\nFunction f() As String\n${statements}\nReturn "\x1bA\x1bH0010\x1bV0010\x1bXM=" & (${value}) & "|\x1bQ1\x1bZ"\nEnd Function\nEnd Module`,
};

function rowsOf(language) {
  const lines = readFileSync(join(import.meta.dirname, "meanings", `${language}.txt`), "utf8").split(/\r?\n/);
  return lines.filter(Boolean).map((line) => {
    const [mark, value, code] = line.split("\t");
    const [, top = "", statements = "", expression] = /^(?:(.*) @@ )?(?:(.*) ==> )?(.*)$/.exec(code);
    const program = PROGRAMS[language](...[top, statements, expression].map((part) => part.replaceAll("⏎", "\n")));
    return { mark, value: JSON.parse(value), code, program };
  });
}

describe.each(Object.keys(PROGRAMS))("%s", (language) => {
  const rows = rowsOf(language);
  const worked = async ({ program }) => {
    const { jobs, notes, variants } = await read(language, program);
    const text = fromUtf8(/XM=([^]*?)\|?␛Q1/.exec(jobs[0])[1]);
    return { text, isInDoubt: /\{.+\}/.test(text) || notes !== "" || variants[0].length > 1 };
  };

  test("what is worked out is what the language gives", async () => {
    for (const row of rows.filter(({ mark }) => mark === "="))
      expect.soft((await worked(row)).text, row.code).toBe(row.value);
  });

  test("what is not worked out is a placeholder, a note or a variant", async () => {
    for (const row of rows.filter(({ mark }) => mark === "?")) {
      const { text, isInDoubt } = await worked(row);
      expect.soft(isInDoubt, `${row.code} gave ${text}`).toBe(true);
    }
  });
});
