import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readCode } from "../../server/src/core/programs/read-code";
import { read, WHOLE, wholeProgram } from "./programs";

const TYPED = [
  ..."\"'`(){}[]<>\\$&+.,;:=#@\n",
  '"""',
  "${",
  "/*",
  "End Sub",
  "else",
  "for",
  "return ",
  "\\x1b",
  "0",
  "é",
];

/** As while typing: a piece is cut out, something is put in, or the file stops short. */
const slips = fc.array(
  fc.record({
    at: fc.nat(5000),
    cut: fc.constantFrom(0, 0, 1, 1, 3, 20, 200, 5000),
    typed: fc.constantFrom("", "", ...TYPED),
  }),
  { minLength: 1, maxLength: 3 },
);

function halfTyped(text, changes) {
  return changes.reduce((soFar, { at, cut, typed }) => {
    const start = (at * 7919) % (soFar.length + 1);
    return soFar.slice(0, start) + typed + soFar.slice(start + cut);
  }, text);
}

const numRuns = Number(process.env.FUZZ_RUNS ?? 12);

test.each(readdirSync(WHOLE).map((file) => file.replace(".txt", "")))(
  "half-typed %s never throws, and its marks lie in it",
  async (name) => {
    const property = fc.asyncProperty(slips, async (changes) => {
      const text = halfTyped(wholeProgram(name), changes);
      const { program } = await read(name, text);
      for (const { start, end, fixes } of program.diagnostics()) {
        for (const span of [{ start, end }, ...fixes.flatMap(({ sourceEdits }) => sourceEdits)]) {
          expect([0, span.start, span.end, text.length]).toSatisfy((all) =>
            all.every((each, at) => each >= (all[at - 1] ?? 0)),
          );
        }
      }
      expect(await readCode(text, "c")).toHaveProperty("bytes");
    });
    await fc.assert(property, { seed: 15, numRuns });
  },
);

test.each(["cs", "py", "kt", "vb", "js"])("code that is nested without end does not throw in %s", async (language) => {
  const job = '"\x1bA\x1bH0100\x1bV0100\x1bXMHi\x1bQ1\x1bZ"';
  for (const opening of ["(", "[", "-", "f(", "a."]) {
    const { marks } = await read(language, `j = ${job}\nk = ${opening.repeat(3000)}`);
    expect(marks.filter((mark) => !mark.startsWith("limit-reached"))).toEqual([]);
  }
});
