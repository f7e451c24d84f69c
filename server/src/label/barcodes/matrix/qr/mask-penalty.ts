// Long runs, solid squares, false finders and an uneven share of ink each make a QR Code harder to scan. The standard
// scores them, and the mask with the lowest score is used. Here a word holds many columns, which are scored together.
import type { Bitmap } from "../../../raster/bitmap";

/** A word also holds the first column of the next, for the squares that lie across the two. */
const COLUMNS = 29;

/** A square of cells as strips of columns, with a word for each row of a strip: first as it is, and then transposed. */
export function stripsOf(cells: Bitmap): Int32Array {
  const side = cells.width;
  const count = Math.ceil(side / COLUMNS);
  const strips = new Int32Array(2 * count * side);
  for (let strip = 0; strip < count; strip++) {
    const first = strip * COLUMNS;
    for (let row = 0; row < side; row++) {
      let upright = 0;
      let transposed = 0;
      for (let column = Math.min(side - 1, first + COLUMNS); column >= first; column--) {
        upright = (upright << 1) | Number(cells.get(column, row));
        transposed = (transposed << 1) | Number(cells.get(row, column));
      }
      strips[strip * side + row] = upright;
      strips[(count + strip) * side + row] = transposed;
    }
  }
  return strips;
}

export function penaltyOf(strips: Int32Array, side: number): number {
  let [penalty, dark] = [0, 0];
  for (let start = 0; start < strips.length; start += side) {
    const isUpright = 2 * start < strips.length;
    const columnsLeft = side - COLUMNS * ((start % (strips.length / 2)) / side);
    const own = (1 << Math.min(COLUMNS, columnsLeft)) - 1;
    const squares = isUpright ? (1 << Math.min(COLUMNS, columnsLeft - 1)) - 1 : 0;
    penalty += stripPenalty(strips, start, start + side, own, squares);
    if (isUpright) for (let at = start; at < start + side; at++) dark += bitCount(strips[at]! & own);
  }
  return penalty + 10 * Math.floor(10 * Math.abs((2 * dark) / (side * side) - 1));
}

/** `own` marks the strip's columns, and `squares` those where a square of four cells can start. */
function stripPenalty(rows: Int32Array, start: number, end: number, own: number, squares: number): number {
  let penalty = 0;
  let runs = 0;
  for (let at = start; at + 1 < end; at++) {
    const [row, next] = [rows[at]!, rows[at + 1]!];
    penalty += 3 * bitCount(squares & ~((row ^ next) | (row ^ (row >> 1)) | (next ^ (next >> 1))));
    if (at + 5 > end) continue;
    const fives = own & ~((row ^ next) | (row ^ rows[at + 2]!) | (row ^ rows[at + 3]!) | (row ^ rows[at + 4]!));
    penalty += bitCount(fives) + 2 * bitCount(fives & ~runs);
    runs = fives;
    if (at + 7 > end) continue;
    const finders = own & row & ~next & rows[at + 2]! & rows[at + 3]! & rows[at + 4]! & ~rows[at + 5]! & rows[at + 6]!;
    if (finders === 0) continue;
    if (at - 4 >= start) penalty += 40 * bitCount(finders & lightFour(rows, at - 4));
    if (at + 11 <= end) penalty += 40 * bitCount(finders & lightFour(rows, at + 7));
  }
  return penalty;
}

function lightFour(rows: Int32Array, at: number): number {
  return ~(rows[at]! | rows[at + 1]! | rows[at + 2]! | rows[at + 3]!);
}

function bitCount(word: number): number {
  const pairs = word - ((word >> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}
