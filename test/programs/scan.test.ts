import { mayHoldSbpl } from "../../server/src/messages/programs";
import { statSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { platform } from "../../server/src/base/platform";
import { read, wholeProgram } from "./programs";

test("a grammar is loaded only for a program that shows signs of SBPL", async () => {
  const wasm = vi.spyOn(platform().treeSitter, "wasm");
  await read(
    "py",
    String.raw`KEYS = {"ESC": 27, "up": "\x1b[A", "back": "\x1b[Z"}; LETTERS = ["A", "H", "Q", "V", "Z"]`,
  );
  expect(wasm).not.toHaveBeenCalled();
  await read("py", wholeProgram("script.py"));
  expect(wasm.mock.calls).toEqual([["tree-sitter"], ["tree-sitter-python"]]);
});

test("the extension's entry, which holds the scan, is under 10 KB", () => {
  expect(statSync("dist/extension.js").size).toBeLessThan(10_000);
});

test("a program that is too large to read gets no note for a table of letters", async () => {
  const letters = `const ESC = 27; codes["Q"] = "Q"; codes["Z"] = "Z"; // ${"-".repeat(2 << 20)}`;
  expect(mayHoldSbpl(letters)).toBe(true);
  expect((await read("js", letters)).marks).toEqual([]);
});
