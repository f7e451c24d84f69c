import type { Model } from "../../language/models/model";
import type { Printer } from "../printer/printer";
import type { Shape } from "../shape";
import { bitmapFont } from "./bitmap-font";
import { bitmapStyle, isBitmapText, OCR_B, takenAsCaption } from "./bitmap-text";
import { cachedFont, missingGlyph, type Font } from "./font";
import { storedOutline } from "./glyphs/outline";
import { outlineGlyph } from "./glyphs/outline-glyph";
import { textShape } from "./text-shape";

/** The human-readable line of a barcode, whose characters the barcode places itself. */
export interface Caption {
  /** If not the symbol's own digits. */
  readonly text?: string;
  glyph(character: string): Shape;
}

/** If a bitmap font command comes straight after the one being run, this is its text, and it then draws nothing. */
export function takeCaption(printer: Printer): Caption | undefined {
  const next = printer.neighbour(1);
  if (!isBitmapText(next)) return undefined;
  printer.set(takenAsCaption, next);
  const style = bitmapStyle(printer, next.spec!);
  const text = style.codePage.decode(next.values.text).replace(/\p{Cc}/gu, "");
  return { text: text || undefined, glyph: (character) => textShape(character, style) };
}

/** A line in the printer's OCR-B font, whatever `L` and `P` say. */
export function captionShape(text: string, { dpi }: Model): Shape {
  const plain = { across: 1, down: 1, isSmoothed: false, isProportional: false, slashesZero: false };
  return textShape(text, { font: bitmapFont(OCR_B[dpi], { ...plain, hasLowerCase: true }), gapDots: 0 });
}

/** An OCR-B digit that fits under one character of an EAN or UPC symbol, which is seven modules wide. */
export function captionGlyph(character: string, moduleDots: number): Shape {
  const font = cachedFont(`caption ${moduleDots}`, () => digitFont(moduleDots));
  return textShape(character, { font, gapDots: 0 });
}

/** In modules. */
const DIGIT = { width: 7, height: 8, em: 9.7 };

function digitFont(moduleDots: number): Font {
  const [cellWidth, height, em] = [DIGIT.width * moduleDots, DIGIT.height * moduleDots, DIGIT.em * moduleDots];
  const fit = { emWidth: em, emHeight: em, height, baseline: height, zones: [0], cellWidth };
  return {
    height,
    description: "OCR-B",
    printerLacks: () => true,
    glyph(codePoint) {
      const outline = storedOutline("ocr-b", codePoint);
      return outline ? outlineGlyph(outline, fit) : missingGlyph(cellWidth, height);
    },
  };
}
