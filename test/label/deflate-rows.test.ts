import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { deflateRows } from "../../server/src/label/export/deflate-rows";
import { huffmanCode } from "../../server/src/label/export/huffman";
import { propertyOver } from "../support/properties";

const run = fc.tuple(fc.oneof(fc.constantFrom(0, 255), fc.nat(255)), fc.oneof(fc.nat(6), fc.nat(900)));

propertyOver(500)("zlib reads back any rows", fc.array(run), fc.integer({ min: 1, max: 700 }), (runs, stride) => {
  const bytes = Buffer.concat(runs.map(([byte, length]) => Buffer.alloc(length, byte)));
  const rows = Buffer.concat([bytes], stride * (1 + Math.floor(bytes.length / stride)));
  const filtered = inflateSync(deflateRows(rows, stride));
  const read = Buffer.alloc(rows.length);
  for (let at = 0; at < read.length; at++)
    read[at] = filtered[at + 1 + Math.floor(at / stride)] + (read[at - stride] ?? 0);
  expect(filtered.length).toBe(rows.length + rows.length / stride);
  expect(filtered.every((byte, at) => at % (stride + 1) !== 0 || byte === 2)).toBe(true);
  expect(read.map((byte) => ~byte).equals(rows)).toBe(true);
});

test("the most lopsided counts give a whole code of at most 15 bits", () => {
  for (let steps = 2; steps <= 40; steps++) {
    for (const rare of [0, 240]) {
      const counts = [1, 1];
      while (counts.length < steps) counts.push(counts.at(-1) + counts.at(-2));
      const { lengths } = huffmanCode(Uint32Array.from([...counts, ...Array(rare).fill(1)]));
      expect(Math.max(...lengths)).toBeLessThanOrEqual(15);
      expect([...lengths].reduce((sum, length) => sum + 2 ** -length, 0)).toBe(1);
    }
  }
});
