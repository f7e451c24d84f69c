import { Cache } from "../../language/cache";
import { Bitmap } from "../raster/bitmap";

/** A typeface at one size, in dots. */
export interface Font {
  readonly height: number;
  /** For the hover: "cells of 13 × 20 dots, fixed". */
  readonly description: string;
  glyph(codePoint: number): Glyph;
  /** Puts in the variants of characters that their neighbours call for. */
  readonly inContext?: (text: string) => string;
  /** Whether a character that the preview lacks is also beyond the printer's font. */
  printerLacks(character: string): boolean;
  /** It prints what `T` stored: the character with code `n` is U+E000 + `n`. */
  readonly holdsCustomCharacters?: boolean;
}

export interface Glyph {
  /** How far it moves the pen, without the gap. A mark that sits on the character before it has none. */
  readonly advance: number;
  /** Where its dots start and end, from the pen. A leaning letter reaches past its advance. */
  readonly left: number;
  readonly right: number;
  /** It is the box that stands for a character that the font lacks. */
  readonly isMissing?: boolean;
  /** As high as the font. It is slow, so painting goes through `dotsOf`. */
  draw(): Bitmap;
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
