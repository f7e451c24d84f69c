import { fromHex } from "../../../base/bytes";
import { Bitmap } from "../../raster/bitmap";
import type { Glyph } from "./glyph";
import { storedGlyph } from "./glyph-files";

export interface Enlargement {
  readonly across: number;
  readonly down: number;
  readonly isSmoothed: boolean;
}

/** A glyph of a bitmap face, whose rows are `width` dots long. */
export function storedCell(face: string, codePoint: number, width: number, height: number): Bitmap | undefined {
  const hex = storedGlyph(face, codePoint);
  return hex === undefined ? undefined : new Bitmap(width, height, fromHex(hex));
}

/** Smoothing works only on characters enlarged at least three times each way. */
export function enlargement({ across, down }: Omit<Enlargement, "isSmoothed">, wantsSmoothing: boolean): Enlargement {
  return { across, down, isSmoothed: wantsSmoothing && across >= 3 && down >= 3 };
}

export function cellGlyph(cell: Bitmap, { across, down, isSmoothed }: Enlargement): Glyph {
  const width = cell.width * across;
  const draw = (): Bitmap => {
    if (across === 1 && down === 1) return cell;
    const dots = new Bitmap(width, cell.height * down);
    dots.drawScaled(cell, 0, 0, across, down);
    if (isSmoothed) fillSteps(dots, cell, across, down);
    return dots;
  };
  return { advance: width, left: 0, right: width, draw };
}

// prettier-ignore
const CORNERS = [[-1, -1], [1, -1], [-1, 1], [1, 1]] as const;

/** Puts a triangle into each step of a slope. Right angles stay sharp, and narrow gaps stay open. */
function fillSteps(dots: Bitmap, cell: Bitmap, across: number, down: number): void {
  for (let y = 0; y < cell.height; y++) {
    for (let x = 0; x < cell.width; x++) {
      if (cell.get(x, y)) continue;
      for (const [dx, dy] of CORNERS) {
        const isCorner = cell.get(x + dx, y) && cell.get(x, y + dy) && !cell.get(x - dx, y) && !cell.get(x, y - dy);
        if (!isCorner || (cell.get(x + dx, y - dy) && cell.get(x - dx, y + dy))) continue;
        for (let row = 0; row < down; row++) {
          const length = Math.floor((across * ((dy > 0 ? row : down - 1 - row) + 0.5)) / down);
          dots.fill(x * across + (dx > 0 ? across - length : 0), y * down + row, length, 1);
        }
      }
    }
  }
}

/** The first inked column and the one after the last, or undefined for a blank. */
export function inkedColumns({ bits, stride, width }: Bitmap): [start: number, end: number] | undefined {
  const merged = new Bitmap(width, 1);
  for (let at = 0; at < bits.length; at++) merged.bits[at % stride]! |= bits[at]!;
  let [start, end] = [0, width];
  while (start < end && !merged.get(start, 0)) start++;
  while (end > start && !merged.get(end - 1, 0)) end--;
  return start < end ? [start, end] : undefined;
}

/** The same picture at any other size. No stroke is lost when it shrinks. */
export function resized(cell: Bitmap, width: number, height: number): Bitmap {
  const dots = new Bitmap(width, height);
  const stretch = (at: number, from: number, to: number): [start: number, length: number] => {
    const start = Math.floor((at * to) / from);
    return [start, Math.max(1, Math.floor(((at + 1) * to) / from) - start)];
  };
  for (let y = 0; y < cell.height; y++) {
    const [top, rows] = stretch(y, cell.height, height);
    for (let x = 0; x < cell.width; x++) {
      if (!cell.get(x, y)) continue;
      const [left, columns] = stretch(x, cell.width, width);
      dots.fill(left, top, columns, rows);
    }
  }
  return dots;
}

/** Half-width katakana and their signs, as in JIS X 0201. */
export function isHalfWidthKana(codePoint: number): boolean {
  return codePoint >= 0xff61 && codePoint <= 0xff9f;
}
