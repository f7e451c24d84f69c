// No decoder at hand reads Japan Post's barcode, so its bars are compared with those of zint.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { japanPostBars } from "../barcodes/support";

/** zint gives three rows of modules in hex, with a bar in every second column. */
function theirBars(data) {
  const dump = execFileSync("zint", ["--barcode=76", `--data=${data}`, "--dump"], { encoding: "ascii" });
  const [top, , bottom] = dump
    .split("\n")
    .map((row) => row.replace(/\s/g, "").replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, "0")));
  return Array.from({ length: 67 }, (_, bar) => top[2 * bar] + bottom[2 * bar]);
}

const digits = fc.stringMatching(/^[0-9]{7}$/);
const address = fc.stringMatching(/^(?:[0-9-]{0,13}|[0-9A-Z-]{0,6})$/);

test("Japan Post has the bars of zint", () => {
  fc.assert(
    fc.property(digits, address, (code, rest) => {
      expect(japanPostBars(`${code},${rest}`)).toEqual(theirBars(code + rest));
    }),
    // The example's check character is 0.
    { numRuns: 120, seed: 76, examples: [["1031676", "1-3-24"]] },
  );
});
