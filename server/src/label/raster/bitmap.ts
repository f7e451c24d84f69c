import { viewOf } from "../../base/bytes";

/** Packed dots, row by row, with the high bit on the left; a set bit is ink. Drawing is clipped to the edges. */
export class Bitmap {
  /** Bytes a row. The bits past `width` are always clear. */
  readonly stride: number;
  readonly bits: Uint8Array;
  #words: DataView | undefined;
  #row: Bitmap | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
    bits?: Uint8Array,
  ) {
    this.stride = (width + 7) >> 3;
    this.bits = bits ?? new Uint8Array(this.stride * height);
  }

  get(x: number, y: number): boolean {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return false;
    return (this.bits[y * this.stride + (x >> 3)]! & (0x80 >> (x & 7))) !== 0;
  }

  set(x: number, y: number): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    this.bits[y * this.stride + (x >> 3)]! |= 0x80 >> (x & 7);
  }

  fill(x: number, y: number, width: number, height: number, ink: "black" | "white" | "invert" = "black"): void {
    const left = Math.max(x, 0);
    const right = Math.min(x + width, this.width) - 1;
    const top = Math.max(y, 0);
    const bottom = Math.min(y + height, this.height);
    if (left > right) return;
    const { bits, stride } = this;
    const first = left >> 3;
    const last = right >> 3;
    for (let column = first; column <= last; column++) {
      const mask =
        (column === first ? 0xff >> (left & 7) : 0xff) & (column === last ? 0xff << (7 - (right & 7)) : 0xff);
      const cleared = ink === "invert" ? 0xff : ~mask;
      const flipped = ink === "white" ? 0 : mask;
      for (let at = top * stride + column, end = bottom * stride; at < end; at += stride) {
        bits[at] = (bits[at]! & cleared) ^ flipped;
      }
    }
  }

  /** Adds the ink of `source`, with its corner at x, y. */
  draw(source: Bitmap, x: number, y: number): void {
    if (x >= this.width || x + source.width <= 0) return;
    if (x >= 0 && x + 8 * source.stride + 24 <= this.width) return this.drawClearOfSides(source, x, y);
    const { bits, stride } = this;
    const { bits: sourceBits, stride: sourceStride } = source;
    const shift = x & 7;
    const offset = x >> 3;
    const first = Math.max(0, -offset);
    const last = Math.min(sourceStride, stride - 1 - offset);
    const edge = 0xff << (stride * 8 - this.width);
    for (let row = Math.max(0, -y), end = Math.min(source.height, this.height - y); row < end; row++) {
      const from = row * sourceStride;
      const to = (y + row) * stride;
      let window = first > 0 ? sourceBits[from + first - 1]! : 0;
      for (let column = first; column <= last; column++) {
        window = ((window & 0xff) << 8) | (column < sourceStride ? sourceBits[from + column]! : 0);
        bits[to + offset + column]! |= window >> shift;
      }
      bits[to + stride - 1]! &= edge;
    }
  }

  /** The usual case, in which no row needs clipping. Three bytes at a time are shifted into a word of four. */
  private drawClearOfSides({ bits: sourceBits, stride: sourceStride, height }: Bitmap, x: number, y: number): void {
    const { stride } = this;
    const words = (this.#words ??= viewOf(this.bits));
    const shift = 8 - (x & 7);
    const top = Math.max(0, -y);
    const stop = Math.min(height, this.height - y) * sourceStride;
    for (let column = 0; column < sourceStride; column += 3) {
      // Past the row's end, its last byte is read again and masked away.
      const second = Math.min(1, sourceStride - 1 - column);
      const third = Math.min(2, sourceStride - 1 - column);
      const mask = 0xffffff << (8 * (2 - third));
      let to = (y + top) * stride + (x >> 3) + column;
      for (let from = top * sourceStride + column; from < stop; from += sourceStride, to += stride) {
        const three = (sourceBits[from]! << 16) | (sourceBits[from + second]! << 8) | sourceBits[from + third]!;
        words.setInt32(to, words.getInt32(to) | ((three & mask) << shift));
      }
    }
  }

  /** Adds the ink of `source`, each of its dots enlarged to `across` by `down`. */
  drawScaled(source: Bitmap, x: number, y: number, across: number, down: number): void {
    if (across === 1 && down === 1) return this.draw(source, x, y);
    const firstColumn = Math.max(0, Math.floor(-x / across));
    const endColumn = Math.min(source.width, Math.ceil((this.width - x) / across));
    const endRow = Math.min(source.height, Math.ceil((this.height - y) / down));
    for (let row = Math.max(0, Math.floor(-y / down)); row < endRow; row++) {
      this.drawRowsAlike(y + row * down, down, (line) => {
        for (let column = firstColumn; column < endColumn; column++) {
          const start = column;
          while (column < endColumn && source.get(column, row)) column++;
          if (column > start) line.fill(x + start * across, 0, (column - start) * across, 1);
        }
      });
    }
  }

  /** Adds the same ink to so many rows, four bytes at a time. `paint` draws it on a blank row as wide as these. */
  drawRowsAlike(y: number, height: number, paint: (row: Bitmap) => void): void {
    const { bits, stride } = this;
    const [start, end] = [Math.max(0, y) * stride, Math.min(this.height, y + height) * stride];
    const row = (this.#row ??= new Bitmap(this.width, 1));
    const [words, ink] = [(this.#words ??= viewOf(bits)), (row.#words ??= viewOf(row.bits))];
    row.bits.fill(0);
    paint(row);
    let column = 0;
    for (; column + 4 <= stride; column += 4) {
      const word = ink.getInt32(column, true);
      if (word === 0) continue;
      for (let at = start + column; at < end; at += stride) words.setInt32(at, words.getInt32(at, true) | word, true);
    }
    for (; column < stride; column++) {
      const byte = row.bits[column]!;
      for (let at = start + column; byte !== 0 && at < end; at += stride) bits[at]! |= byte;
    }
  }

  /** A copy turned counter-clockwise. */
  turned(quarterTurns: number): Bitmap {
    const { width, height } = this;
    if (quarterTurns === 0) return this;
    if (quarterTurns === 2) return this.mapped(new Bitmap(width, height), [width - 1, -1, 0], [height - 1, 0, -1]);
    const sideways = new Bitmap(height, width);
    if (quarterTurns === 1) return this.mapped(sideways, [0, 0, 1], [width - 1, -1, 0]);
    return this.mapped(sideways, [height - 1, 0, -1], [0, 1, 0]);
  }

  /** A copy flipped left to right. */
  mirrored(): Bitmap {
    return this.mapped(new Bitmap(this.width, this.height), [this.width - 1, -1, 0], [0, 0, 1]);
  }

  cropped(x: number, y: number, width: number, height: number): Bitmap {
    const part = new Bitmap(width, height);
    part.draw(this, -x, -y);
    return part;
  }

  private mapped(target: Bitmap, [x0, xx, xy]: Linear, [y0, yx, yy]: Linear): Bitmap {
    for (let y = 0, at = 0; y < this.height; y++) {
      for (let left = 0; left < this.width; left += 8, at++) {
        for (let byte = this.bits[at]!, x = left + 7; byte !== 0; byte >>= 1, x--) {
          if (byte & 1) target.set(x0 + xx * x + xy * y, y0 + yx * x + yy * y);
        }
      }
    }
    return target;
  }
}

/** A coordinate as a constant, plus a multiple of x, plus a multiple of y. */
type Linear = readonly [constant: number, perX: number, perY: number];
