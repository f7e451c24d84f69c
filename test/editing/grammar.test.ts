import { readFileSync } from "node:fs";
import { createRegistry } from "vscode-tmgrammar-test/dist/common";
import { expect, test } from "vitest";

const registry = createRegistry([{ path: "syntaxes/sbpl.tmLanguage.json", scopeName: "source.sbpl" }]);
const grammar = await registry.loadGrammar("source.sbpl");

/** The line with each token wrapped in the first word of its innermost scope. */
function coloured(line) {
  const tokens = grammar.tokenizeLine(line, null).tokens.map(({ startIndex, endIndex, scopes }) => {
    const [kind, detail] = scopes.at(-1).split(".");
    return [kind === "constant" || kind === "variable" ? detail : kind, line.slice(startIndex, endIndex)];
  });
  return tokens
    .map(([kind, text], index) => (tokens[index - 1]?.[0] === kind ? text : ` ${kind}:${text}`))
    .join("")
    .trim();
}

test.each([
  ["<ESC>H0100<esc>V20", "punctuation:<ESC> keyword:H numeric:0100 punctuation:<esc> keyword:V numeric:20"],
  ["[ESC]Q1", "punctuation:[ESC] keyword:Q numeric:1"],
  ["\x1bA\x1bZ", "punctuation:\x1b keyword:A punctuation:\x1b keyword:Z"],
  ["{^A^Q1", "source:{ punctuation:^ keyword:A punctuation:^ keyword:Q numeric:1"],
  [
    "<H>100<XM>12",
    "punctuation:< keyword:H punctuation:> numeric:100 punctuation:< keyword:XM punctuation:> string:12",
  ],
  ["<ESC>XM12 a<b ^A", "punctuation:<ESC> keyword:XM string:12 a<b ^A"],
  ["<ESC>SSATO", "punctuation:<ESC> keyword:S string:SATO"],
  ["<ESC>WB1Big", "punctuation:<ESC> keyword:WB numeric:1 string:Big"],
  ["<ESC>A1V04H08", "punctuation:<ESC> keyword:A1 parameter:V numeric:04 parameter:H numeric:08"],
  ["<ESC>2D30,M", "punctuation:<ESC> keyword:2D30 punctuation:, string:M"],
  ["<ESC>XMa<CR>{lot}", "punctuation:<ESC> keyword:XM string:a character:<CR> other:{lot}"],
  ["<STX><ESC>A", "character:<STX> punctuation:<ESC> keyword:A"],
  ["<ESC>XMhttp://a", "punctuation:<ESC> keyword:XM string:http://a"],
  ["  // <ESC>A", "comment:  // <ESC>A"],
  ["// sbpl: model=CX208", "comment://  keyword:sbpl comment::  entity:model comment:= string:CX208"],
])("%j", (line, expected) => {
  expect(coloured(line)).toBe(expected);
});

test("a word is a command's code or a name, without the marks around it", () => {
  const { wordPattern } = JSON.parse(readFileSync("syntaxes/language-configuration.json", "utf8"));
  expect("<ESC>#E3<2D30,{lot} model=CL4NX-203".match(new RegExp(wordPattern, "g")).join(" ")).toBe(
    "ESC #E3 2D30 lot model CL4NX-203",
  );
});
