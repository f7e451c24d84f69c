// Our encoders choose the codewords and the size. A decoder that is not ours reads them back.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scan } from "../support/scan";
import { dn, fieldOf, sizeOf, symbolOf } from "./support";

const ALPHABETS = [
  "0123456789",
  "ABCXYZ ",
  "abcxyz ",
  "AB12*>\r",
  "!\"#&'(),-./:;=?[]_",
  ". , : \r\n",
  "\x01\x1d\x1e\x7f`|\\",
  "\x80\xa4\xe9\xff",
];
const run = fc
  .constantFrom(...ALPHABETS)
  .chain((letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 20, size: "max" }));
const messages = (mostRuns) => fc.array(run, { minLength: 1, maxLength: mostRuns }).map((runs) => runs.join(""));

test.each([
  ["Data Matrix", "␛2D50,03,03,000,000", 6],
  ["PDF417", "␛2D10,02,06,1,00,00", 6],
  ["MicroPDF417", "␛2D12,02,06,4,44", 5],
  ["Aztec Code", "␛L0303␛2D70,0,0,0,0,N,", 6],
  ["compact Aztec Code", "␛L0303␛2D70,1,0,0,0,N,", 2],
  ["QR Code", "␛2D30,M,03,1,0", 6],
])("%s carries any mix of characters", (_, setUp, mostRuns) =>
  fc.assert(
    fc.asyncProperty(messages(mostRuns), async (data) => {
      expect(await scan(symbolOf(setUp + dn(data)), { isPure: true })).toEqual([data]);
    }),
    { numRuns: 60, seed: 417 },
  ),
);

describe("a symbol holds what its specification says, and no more", () => {
  test.each([
    ["␛2D50,02,02,010,010", { 7: 6, K: 3, "\xe9": 1 }],
    ["␛2D50,02,02,012,012", { 7: 10, K: 6, "\xe9": 3 }],
    ["␛2D50,02,02,016,016", { 7: 24, K: 16, k: 16, "\xe9": 10 }],
    ["␛2D50,02,02,032,032", { 7: 124, K: 91, "\xe9": 60 }],
    ["␛2D50,02,02,048,016", { 7: 98, K: 72, "\xe9": 47 }],
    ["␛2D50,02,02,000,000", { 7: 3116, K: 2335, "\xe9": 1556 }],
    ["␛2D10,02,06,0,00,00", { 7: 2710, K: 1850, "\xe9": 1108 }],
    ["␛2D12,02,06,1,11", { 7: 8, K: 6, "\xe9": 3 }],
    ["␛2D12,02,06,2,26", { 7: 105, K: 72, "\xe9": 43 }],
    ["␛2D12,02,06,3,44", { 7: 237, K: 162, "\xe9": 97 }],
    ["␛2D12,02,06,4,44", { 7: 366, K: 250, "\xe9": 150 }],
    ["␛2D20,4", { 7: 138, K: 93 }],
    ["␛2D30,H,02,1,0␛QV01", { 7: 17, K: 10, k: 7 }],
    ["␛2D30,L,02,1,0", { 7: 7089, K: 4296, k: 2953 }],
    ["␛2D32,L,04,1", { 7: 35, K: 21, k: 15 }],
    ["␛2D32,Q,04,1", { 7: 21, K: 13, k: 9 }],
    ["␛L0303␛2D70,1,23,1,0,N,", { 7: 13, K: 12 }],
  ])("%s", async (setUp, capacities) => {
    for (const [character, most] of Object.entries(capacities)) {
      const data = character.repeat(most);
      expect(await scan(symbolOf(setUp + dn(data)), { isPure: true })).toEqual([data]);
      expect(fieldOf(setUp + dn(data + character)), `${most + 1} of ${character}`).toBeUndefined();
    }
  });
});

test("every size of Data Matrix is drawn", async () => {
  const squares = [10, 12, 14, 16, 18, 20, 22, 24, 26, 32, 36, 40, 44, 48, 52, 64, 72, 80, 88, 96, 104, 120, 132, 144];
  const sizes = [...squares.map((side) => [side, side]), [18, 8], [32, 8], [26, 12], [36, 12], [36, 16], [48, 16]];
  for (const [columns, rows] of sizes) {
    const dots = symbolOf(`␛2D50,02,03,${columns},${rows}${dn("A1")}`);
    expect([dots.width, dots.height]).toEqual([2 * columns, 3 * rows]);
    expect(await scan(symbolOf(`␛2D50,02,02,${columns},${rows}${dn("A1")}`), { isPure: true })).toEqual(["A1"]);
  }
});

test.each([
  [1, 1, 15],
  [1, 4, 27],
  [0, 4, 31],
  [0, 5, 37],
  [0, 12, 67],
  [0, 23, 113],
  [0, 32, 151],
])("an Aztec Code of type %i with %i layers is %i cells wide", async (type, layers, cells) => {
  const commands = `␛L0303␛2D70,${type},0,${layers},0,N,${dn("Aztec 7")}`;
  expect(sizeOf(commands)).toEqual([3 * cells, 3 * cells]);
  expect(await scan(symbolOf(commands), { isPure: true })).toEqual(["Aztec 7"]);
});
