import type { Bitmap } from "../raster/bitmap";
import { cachedFont, isBeyondCodePages, missingGlyph, type Font } from "./font";
import { cellGlyph, inkedColumns, isHalfWidthKana, storedCell, type Enlargement } from "./glyphs/cells";
import { kanjiGlyph } from "./kanji-font";
import { UNMEASURED } from "./stand-ins";

/** One of the bitmap faces in fonts/. */
export interface BitmapFace {
  readonly family: "fixed" | "bold" | "light" | "ocr-a" | "ocr-b";
  readonly width: number;
  readonly height: number;
}

export interface BitmapStyle extends Enlargement {
  readonly isProportional: boolean;
  readonly slashesZero: boolean;
  readonly hasLowerCase: boolean;
}

const ZERO = 0x30;
/** Of the cell, in proportional text. */
const BLANK_WIDTH = 0.3;

export function bitmapFont(face: BitmapFace, style: BitmapStyle): Font {
  const { family, width, height } = face;
  const { across, down, isSmoothed, isProportional, slashesZero, hasLowerCase } = style;
  const key = `${family} ${height} ${across} ${down} ${isSmoothed} ${isProportional} ${slashesZero} ${hasLowerCase}`;
  return cachedFont(key, () => {
    const spacing = isProportional ? "proportional" : "fixed";
    const missing = missingGlyph(width * across, height * down);
    return {
      height: height * down,
      description: `cells of ${width} × ${height} dots, ${spacing}${isSmoothed ? ", smoothed" : ""}`,
      widthError: isProportional ? UNMEASURED : undefined,
      printerLacks: isOcr(face) ? () => true : isBeyondCodePages,
      glyph(codePoint) {
        const isLeftOut = !hasLowerCase && codePoint >= 0x61 && codePoint <= 0x7a;
        const cell = isLeftOut ? undefined : cellOf(face, codePoint);
        if (!cell) return missing;
        if (slashesZero && codePoint === ZERO) slash(cell);
        return cellGlyph(isProportional && !isHalfWidthKana(codePoint) ? narrowed(cell, face, codePoint) : cell, style);
      },
    };
  });
}

export function isOcr({ family }: BitmapFace): boolean {
  return family === "ocr-a" || family === "ocr-b";
}

function cellOf(face: BitmapFace, codePoint: number): Bitmap | undefined {
  const { family, width, height } = face;
  if (isHalfWidthKana(codePoint) && !isOcr(face)) return kanaCell(face, codePoint);
  return storedCell(`${family}-${width}x${height}`, codePoint, width, height);
}

function kanaCell({ width, height }: BitmapFace, codePoint: number): Bitmap | undefined {
  const inkWidth = Math.min(width, Math.ceil(height * 0.6));
  const kana = kanjiGlyph(codePoint, 2 * inkWidth, height);
  return kana?.draw().cropped(-((width - inkWidth) >> 1), 0, width, height);
}

/**
 * A blank column keeps letters apart under `P00`, in all but the smallest font. Digits keep one width, so that a number
 * does not move as it counts.
 */
function narrowed(cell: Bitmap, face: BitmapFace, codePoint: number): Bitmap {
  const [start, end] = inkedColumns(cell) ?? [0, Math.round(face.width * BLANK_WIDTH)];
  const isDigit = codePoint >= ZERO && codePoint <= ZERO + 9;
  const [zeroStart, zeroEnd] = isDigit ? inkedColumns(cellOf(face, ZERO)!)! : [0, 0];
  const width = Math.max(end - start, zeroEnd - zeroStart);
  const bearing = face.family === "fixed" || width === face.width ? 0 : 1;
  return cell.cropped(start - ((width - (end - start)) >> 1), 0, width + bearing, cell.height);
}

function slash(zero: Bitmap): void {
  const [start, end] = inkedColumns(zero)!;
  const rows = Array.from({ length: zero.height }, (_, y) => y).filter((y) => zero.get((start + end) >> 1, y));
  const [top, bottom] = [rows[0]! + 1, rows.at(-1)! - 1];
  const thickness = Math.max(1, Math.round((end - start) / 7));
  for (let y = top; y <= bottom; y++) {
    zero.fill(start + Math.round(((end - start - thickness) * (bottom - y)) / (bottom - top)), y, thickness, 1);
  }
}
