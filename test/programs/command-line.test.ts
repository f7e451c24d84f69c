import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { saved, sbpl, scratchPath } from "../support/cli";

const PROGRAM = String.raw`# sbpl: model=CX208
def label(code, left):
    return f"\x1bA\x1bA108000400\x1bH{left + 10:04d}\x1bV0050\x1bB103100*{code}*\x1bQ1\x1bZ"
`;

test("check gives positions in the program, and reads a folder's programs only if asked", async () => {
  const folder = scratchPath("");
  mkdirSync(folder);
  writeFileSync(join(folder, "label.py"), PROGRAM.replace("V0050", "V0050\\x1bL9901"));
  writeFileSync(join(folder, "colours.js"), String.raw`console.log("\x1b[31m")`);
  const [asked, unasked] = await Promise.all([
    sbpl(["check", "--programs", "--format", "json", folder]),
    sbpl(["check", folder]),
  ]);
  const column = PROGRAM.split("\n")[2].indexOf("V0050") + "V0050\\x1bL".length + 1;
  expect(JSON.parse(asked.stdout)).toMatchObject([{ line: 3, column, endColumn: column + 2, code: "out-of-range" }]);
  expect([asked.status, unasked.status, unasked.stderr]).toEqual([1, 2, expect.stringContaining("no .sbpl file")]);
});

test("render draws what the program would send for each record, and check names a record that is amiss", async () => {
  const [program, data] = [saved(PROGRAM, ".py"), saved("code,left\nA1,90\nb2,0\n", ".csv")];
  const plain = saved("<ESC>A<ESC>A108000400<ESC>H0100<ESC>V0050<ESC>B103100*A1*<ESC>Q1<ESC>Z");
  const [ours, theirs] = [scratchPath(".png"), scratchPath(".png")];
  const [checked] = await Promise.all([
    sbpl(["check", program, "--data", data]),
    sbpl(["render", program, "--data", data, "-o", ours]),
    sbpl(["render", plain, "--model", "CX208", "-o", theirs]),
  ]);
  expect(readFileSync(ours).equals(readFileSync(theirs))).toBe(true);
  expect(checked.stdout).toMatch(/:3:\d+: error: Record 2: .*\[barcode-character\]/);
});

test("convert says what it guessed, gives no bytes that are guessed, and never writes over the program", async () => {
  const program = saved(PROGRAM, ".py");
  const [readable, raw, over] = await Promise.all(
    [["readable"], ["raw"], ["readable", "-o", program]].map((rest) => sbpl(["convert", program, "--to", ...rest])),
  );
  expect(readable.stdout).toMatch(
    /^\/\/ sbpl: model=CX208\n\/\/ The job on line 3: .*left at 0\.\n<ESC>A\n[^]*H0010.*\*\{code\}\*/,
  );
  expect(readable.stderr).toContain("left at 0");
  expect([raw.status, raw.stdout, over.status, readFileSync(program, "utf8")]).toEqual([2, "", 2, PROGRAM]);
});
