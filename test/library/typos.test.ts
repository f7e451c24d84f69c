import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const HANDLER = `
import { outlineFont } from "../language/commands/text/scalable-fonts";
import { spanOf } from "../language/parser/command";
import { on } from "./printer/printer";
import { notStored } from "./printer/rules/not-stored";

on(outlineFont, (command, printer) => {
  printer.report({ rule: notStored, at: spanOf(command, "style"), message: String(command.values.style) });
  printer.report({ rule: notStord, at: command, message: "" });
  printer.report({ rule: "not-stored", at: command, message: "" });
  spanOf(command, "styel");
  command.values.styel;
  command.values.width.startsWith("1");
});`;

test("a misspelt parameter or diagnostic does not compile", () => {
  const path = resolve("server/src/label/typos.ts").replaceAll("\\", "/");
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? HANDLER : readFile(name));
  const program = ts.createProgram([path], options, host);
  const file = program.getSourceFile(path);
  const faults = program.getSemanticDiagnostics(file).map(({ start, length }) => HANDLER.slice(start, start + length));
  expect(faults).toEqual(["notStord", "rule", '"styel"', "styel", "startsWith"]);
});
