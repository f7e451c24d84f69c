import { Cache } from "../../base/cache";
import { Bitmap } from "../raster/bitmap";
import type { Glyph } from "./glyphs/glyph";

/** A typeface at one size, in dots. */
export interface Font {
  readonly height: number;
  /** For the hover: "cells of 13 × 20 dots, fixed". */
  readonly description: string;
  /** How far a line's width may be from the printer's, as a share of it. Fixed cells have no error. */
  readonly widthError?: number;
  glyph(codePoint: number): Glyph;
  /** Puts a line in order from left to right, in the variants of its characters that their neighbours call for. */
  readonly inContext?: (line: string) => string;
  /** Whether a character that the preview lacks is also beyond the printer's font. */
  printerLacks(character: string): boolean;
  /** It prints what `T` stored: the character with code `n` is U+E000 + `n`. */
  readonly customCharacters?: "also" | "only";
}

const fonts = new Cache<string, Font>(128);

/** Makes the font once for each key, and each of its glyphs once. */
export function cachedFont(key: string, make: () => Font): Font {
  return fonts.get(key) ?? fonts.set(key, withKeptGlyphs(make()));
}

export function withKeptGlyphs(font: Font): Font {
  const ascii = new Array<Glyph | undefined>(0x80).fill(undefined);
  const others = new Cache<number, Glyph>(32_768);
  return {
    ...font,
    glyph: (codePoint) =>
      codePoint < 0x80
        ? (ascii[codePoint] ??= font.glyph(codePoint))
        : (others.get(codePoint) ?? others.set(codePoint, font.glyph(codePoint))),
  };
}

export function missingGlyph(width: number, height: number): Glyph {
  const draw = (): Bitmap => {
    const box = new Bitmap(width, height);
    const side = Math.ceil(Math.min(width, height) / 16);
    box.fill(0, 0, width, height);
    box.fill(side, side, width - 2 * side, height - 2 * side, "white");
    return box;
  };
  return { advance: width, left: 0, right: width, isMissing: true, draw };
}

/** The printer's own Latin fonts hold the characters of its code pages, and no other script. */
export function isBeyondCodePages(character: string): boolean {
  return !/[ -\u024f\u02c6-\u02dd\u0384-\u0491\u2010-\u25ff\uff61-\uff9f]/.test(character);
}
