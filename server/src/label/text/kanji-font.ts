import { Bitmap } from "../raster/bitmap";
import type { Shape } from "../shape";
import { cachedFont, missingGlyph, withKeptGlyphs, type Font } from "./font";
import { cellGlyph, isHalfWidthKana, resized, storedCell, type Enlargement } from "./glyphs/cells";
import { emboldened } from "./glyphs/finishes";
import type { Glyph } from "./glyphs/glyph";
import { storedGlyph } from "./glyphs/glyph-files";
import { storedOutline } from "./glyphs/outline";
import { outlineGlyph } from "./glyphs/outline-glyph";

export interface KanjiStyle extends Enlargement {
  /** The side of a cell, in dots. */
  readonly size: number;
  readonly isBold: boolean;
  readonly isVertical: boolean;
  /** The printer has no kanji, so the font holds only what `T` stored. */
  readonly isOnlyCustom: boolean;
}

/** The character that `T` stored under code `n` is this plus `n`. */
export const FIRST_CUSTOM = 0xe000;

export function kanjiFont(style: KanjiStyle, custom?: ReadonlyMap<number, Shape>): Font {
  const { size, across, down, isSmoothed, isBold, isVertical, isOnlyCustom } = style;
  const glyphOf = (cell: Bitmap): Glyph => (isBold ? emboldened(cellGlyph(cell, style), 1) : cellGlyph(cell, style));
  const missing = missingGlyph(size * across, size * down);
  const font = cachedFont(`K ${size} ${across} ${down} ${isSmoothed} ${isBold} ${isVertical} ${isOnlyCustom}`, () => ({
    height: size * down,
    description: `cells of ${size} × ${size} dots${isBold ? ", bold" : ""}${isSmoothed ? ", smoothed" : ""}`,
    printerLacks: () => isOnlyCustom,
    customCharacters: isOnlyCustom ? "only" : "also",
    glyph(codePoint) {
      const plain = isOnlyCustom ? undefined : kanjiGlyph(codePoint, size, size);
      if (!plain) return missing;
      const draw = (): Bitmap => {
        const cell = drawnCell(codePoint, size) ?? plain.draw();
        return glyphOf(isVertical ? forVerticalWriting(cell, codePoint) : cell).draw();
      };
      return { advance: plain.advance * across, left: 0, right: plain.advance * across, draw };
    },
  }));
  if (!custom) return font;
  return withKeptGlyphs({
    ...font,
    glyph(codePoint) {
      const stored = custom.get(codePoint - FIRST_CUSTOM);
      if (!stored) return font.glyph(codePoint);
      const cell = new Bitmap(size, size);
      stored.paint(cell, 0, 0);
      return glyphOf(cell);
    },
  });
}

function isHalfWidth(codePoint: number): boolean {
  return codePoint < 0x80 || codePoint === 0xa5 || codePoint === 0x203e || isHalfWidthKana(codePoint);
}

/** A glyph of the scalable Japanese face, or else of the bitmap face, which also has Chinese and Korean. */
export function kanjiGlyph(codePoint: number, fullWidth: number, height: number, lean = 0): Glyph | undefined {
  const cellWidth = isHalfWidth(codePoint) ? Math.ceil(fullWidth / 2) : fullWidth;
  const isScalable = storedGlyph("kanji", codePoint) !== undefined;
  if (!isScalable && storedGlyph("kanji-24x24", codePoint) === undefined) return undefined;
  const baseline = Math.round(height * KANJI_ASCENT);
  const [left, right] = [Math.floor(lean * (baseline - height)), cellWidth + Math.ceil(lean * baseline)];
  // The cell gives the size, so thousands of outlines need not be read to measure a text.
  const draw = (): Bitmap => {
    if (!isScalable)
      return resized(storedKanji(codePoint, 24)!, cellWidth, height).cropped(left, 0, right - left, height);
    const fit = { emWidth: fullWidth, emHeight: height, height, baseline, lean, cellWidth };
    const glyph = outlineGlyph(storedOutline("kanji", codePoint)!, fit);
    return glyph.draw().cropped(left - glyph.left, 0, right - left, height);
  };
  return { advance: cellWidth, left, right, draw };
}

const KANJI_ASCENT = 0.88;

/** At 24 dots, the bitmap face slashes its zero and has no half-width kana. */
function drawnCell(codePoint: number, size: number): Bitmap | undefined {
  return size === 16 || (size === 24 && !isHalfWidth(codePoint)) ? storedKanji(codePoint, size) : undefined;
}

function storedKanji(codePoint: number, size: number): Bitmap | undefined {
  return storedCell(`kanji-${size}x${size}`, codePoint, isHalfWidth(codePoint) ? size / 2 : size, size);
}

/** In a column, dashes and brackets lie on their side, and stops sit at the top right. */
function forVerticalWriting(cell: Bitmap, codePoint: number): Bitmap {
  const character = String.fromCodePoint(codePoint);
  const { width, height } = cell;
  if ("、。，．".includes(character))
    return cell.cropped(-Math.round(width * 0.55), Math.round(height * 0.55), width, height);
  return "ー―‐－−～〜…‥＝（）〔〕［］｛｝〈〉《》「」『』【】".includes(character) ? cell.turned(3) : cell;
}
