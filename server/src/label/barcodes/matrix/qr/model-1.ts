// QR Code model 1, for which there is no open encoder. Its layout is as the zxing-cpp decoder reads it.
import { Bitmap } from "../../../raster/bitmap";
import type { Box, Point } from "../../../shape";
import { MODEL_1, MODEL_1_BLOCKS, type Level } from "./capacity";
import { writerOf, type QrMessage } from "./cells";
import { penaltyOf, stripsOf } from "./mask-penalty";

/** The message must fit the version. */
export function model1Cells(message: QrMessage, level: Level, version: number): Bitmap {
  const side = MODEL_1.cellsOf(version);
  const codewords = codewordsOf(message, level, version);
  const { places, extensions } = layoutOf(side);
  const masked = MASKS.map((isInverted, mask) => {
    const cells = fixedPatterns(side, extensions);
    drawFormat(cells, level, mask);
    places.forEach(({ x, y }, bit) => {
      const isSet = ((codewords[bit >> 3] ?? 0) & (0x80 >> (bit & 7))) !== 0;
      if (bit >= CORNER_BITS && isSet !== isInverted(x, y)) cells.set(x, y);
    });
    return { cells, penalty: penaltyOf(stripsOf(cells), side) };
  });
  return masked.reduce((best, each) => (each.penalty < best.penalty ? each : best)).cells;
}

/** The first bits lie in the bottom right corner, which is fixed. */
const CORNER_BITS = 4;
const PADDING = [0xec, 0x11];

/** Its blocks are not interleaved: all the data comes first, and then each block's check codewords. */
function codewordsOf(message: QrMessage, level: Level, version: number): number[] {
  const [blocks, dataLength, checkLength] = MODEL_1_BLOCKS[level][version - 1]!;
  let bits = "0".repeat(CORNER_BITS);
  writerOf(message)({ push: (value, count) => void (bits += value.toString(2).padStart(count, "0")) }, version);
  const used = `${bits}0000`.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, "0"), 2));
  const data = Array.from({ length: blocks * dataLength }, (_, at) => used[at] ?? PADDING[(at - used.length) % 2]!);
  const checks = Array.from({ length: blocks }, (_, block) =>
    checkCodewords(data.slice(block * dataLength, (block + 1) * dataLength), checkLength),
  );
  return [...data, ...checks.flat()];
}

/** Reed-Solomon, over QR Code's field of 256 elements. */
function checkCodewords(data: readonly number[], count: number): number[] {
  let generator = [1];
  for (let root = 1; generator.length <= count; root = times(root, 2))
    generator = [...generator, 0].map((each, at) => each ^ times(generator[at - 1] ?? 0, root));
  let remainder = Array<number>(count).fill(0);
  for (const codeword of data) {
    const factor = codeword ^ remainder[0]!;
    remainder = remainder.map((_, at) => (remainder[at + 1] ?? 0) ^ times(generator[at + 1]!, factor));
  }
  return remainder;
}

function times(a: number, b: number): number {
  let product = 0;
  for (; b > 0; b >>= 1, a = (a << 1) ^ (a & 0x80 ? 0x11d : 0)) if (b & 1) product ^= a;
  return product;
}

/** The cell of each bit in turn, and the dark edges of the extension patterns, which take the place of codewords. */
function layoutOf(side: number): { places: Point[]; extensions: Box[] } {
  const places: Point[] = [];
  const extensions: Box[] = [];
  const codeword = (x: number, y: number, width: 2 | 4): void => {
    for (let bit = 0; bit < 8; bit++) places.push({ x: x - (bit % width), y: y - Math.floor(bit / width) });
  };
  const last = side - 1;
  for (const x of [last, last - 2]) {
    for (let y = last, index = 0; y >= 12; y -= 4, index++) {
      if (x === last && index > 0 && index % 2 === 0 && y > 12) extensions.push({ x, y: y - 3, width: 1, height: 4 });
      else codeword(x, y, 2);
    }
  }
  for (let x = last - 4, index = 0; x >= 12; x -= 4, index++) {
    // The timing pattern is row 6, and the first of these columns ends under a finder.
    for (let y = last; y >= (index === 0 ? 10 : 1); y -= y === 8 ? 3 : 2) {
      if (y === last && index % 2 === 1 && x > 12) extensions.push({ x: x - 3, y, width: 4, height: 1 });
      else codeword(x, y, 4);
    }
  }
  for (const x of [8, 5, 3, 1]) for (let y = last - 8; y >= 12; y -= 4) codeword(x, y, 2);
  return { places, extensions };
}

function fixedPatterns(side: number, extensions: readonly Box[]): Bitmap {
  const cells = new Bitmap(side, side);
  for (const { x, y } of [
    { x: 0, y: 0 },
    { x: side - 7, y: 0 },
    { x: 0, y: side - 7 },
  ]) {
    for (const ring of [0, 1, 2]) cells.fill(x + ring, y + ring, 7 - 2 * ring, 7 - 2 * ring, "invert");
  }
  for (let at = 8; at < side - 8; at += 2) {
    cells.set(at, 6);
    cells.set(6, at);
  }
  for (const { x, y, width, height } of extensions) cells.fill(x, y, width, height);
  cells.set(8, side - 8);
  cells.set(side - 1, side - 1);
  return cells;
}

const [FORMAT_GENERATOR, FORMAT_MASK] = [0x537, 0x2825];

function drawFormat(cells: Bitmap, level: Level, mask: number): void {
  const side = cells.width;
  const format = ("MLHQ".indexOf(level) << 3) | mask;
  let check = format;
  for (let round = 0; round < 10; round++) check = (check << 1) ^ (check & 0x200 ? FORMAT_GENERATOR : 0);
  const bits = ((format << 10) | check) ^ FORMAT_MASK;
  for (let bit = 0; bit < 15; bit++) {
    if (!((bits >> bit) & 1)) continue;
    cells.set(8, bit < 6 ? bit : bit < 8 ? bit + 1 : side - 15 + bit);
    cells.set(bit < 8 ? side - 1 - bit : bit === 8 ? 7 : 14 - bit, 8);
  }
}

const MASKS: readonly ((x: number, y: number) => boolean)[] = [
  (x, y) => (x + y) % 2 === 0,
  (_, y) => y % 2 === 0,
  (x) => x % 3 === 0,
  (x, y) => (x + y) % 3 === 0,
  (x, y) => (Math.floor(y / 2) + Math.floor(x / 3)) % 2 === 0,
  (x, y) => ((x * y) % 2) + ((x * y) % 3) === 0,
  (x, y) => (((x * y) % 2) + ((x * y) % 3)) % 2 === 0,
  (x, y) => (((x + y) % 2) + ((x * y) % 3)) % 2 === 0,
];
