import { cachedFont, isBeyondCodePages, missingGlyph, type Font, type Glyph } from "./font";
import { emboldened, finished, type Finish } from "./glyphs/finishes";
import { mainStem } from "./glyphs/hinting";
import { storedOutline } from "./glyphs/outline";
import { outlineGlyph, type Fit } from "./glyphs/outline-glyph";
import { kanjiGlyph } from "./kanji-font";
import { thaiOutline, withStackedMarks } from "./thai";

export interface ScalableStyle extends Finish {
  readonly family: "sans" | "serif" | "kanji";
  /** In dots. The height takes in accents and descenders. */
  readonly width: number;
  readonly height: number;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  /** Upright letters, leant by 15 degrees. */
  readonly isSlanted?: boolean;
  readonly isFixedPitch?: boolean;
  /** What the printer's font holds besides the characters of its code pages. */
  readonly holds: "no more" | "Thai" | "any script";
}

/** Of the height. With these, accents reach the top of the line and descenders its bottom. */
const EM = 0.9;
const ASCENT = 0.81;
/** Of the width. The e-series guide fits 11 letters of width 100 into 660 dots of a frame. */
const FIXED_PITCH = 0.6;
const LETTER_L = 0x6c;
const LEAN = Math.tan((15 * Math.PI) / 180);

/** The baseline and the tops of small and capital letters, in font units. */
const ZONES = { sans: [0, 528, 688], serif: [0, 459, 655], kanji: [] };

export function scalableFont(style: ScalableStyle): Font {
  const { family, width, height, isBold, isItalic, isSlanted, isFixedPitch, holds, isHollow, hasShadow, grey } = style;
  const flags = [isBold, isItalic, isSlanted, isFixedPitch, isHollow, hasShadow].reduce(
    (bits, flag) => bits * 2 + (flag ? 1 : 0),
    0,
  );
  return cachedFont(`${family} ${width} ${height} ${flags} ${grey} ${holds}`, () => {
    const missing = missingGlyph(usualWidth(style), height);
    const traits = [isBold && "bold", (isItalic || isSlanted) && "italic", isFixedPitch && "fixed pitch"];
    return {
      height,
      description: [`scalable, ${width} × ${height} dots`, ...traits].filter(Boolean).join(", "),
      inContext: holds === "no more" ? undefined : withStackedMarks,
      printerLacks: (character) => holds !== "any script" && isBeyondCodePages(character),
      glyph(codePoint) {
        const glyph = plainGlyph(codePoint, style);
        return glyph ? finished(glyph, style, Math.min(width, height)) : missing;
      },
    };
  });
}

function usualWidth({ family, width }: ScalableStyle): number {
  return family === "kanji" ? width : Math.ceil(width * FIXED_PITCH);
}

function plainGlyph(codePoint: number, style: ScalableStyle): Glyph | undefined {
  const { family, width, height, isBold, isItalic, isSlanted, isFixedPitch, holds } = style;
  const bold = isBold ? "-bold" : "";
  const face = family === "kanji" ? family : `${family}${bold}${isItalic ? "-italic" : ""}`;
  const lean = isItalic || isSlanted ? LEAN : 0;
  const fit: Fit = {
    emWidth: width * EM,
    emHeight: height * EM,
    height,
    baseline: Math.round(height * ASCENT),
    zones: ZONES[family],
    lean: isSlanted ? LEAN : 0,
    cellWidth: isFixedPitch ? usualWidth(style) : undefined,
    stemUnits: mainStem(storedOutline(face, LETTER_L)),
  };
  const own = family === "kanji" ? undefined : storedOutline(face, codePoint);
  if (own) return outlineGlyph(own, fit);
  const thai = holds === "no more" ? undefined : thaiOutline(`thai${bold}`, codePoint);
  if (thai) return outlineGlyph(thai, { ...fit, zones: [0], stemUnits: undefined, lean });
  const isHeld = holds === "any script" || !isBeyondCodePages(String.fromCodePoint(codePoint));
  const kanji = isHeld ? kanjiGlyph(codePoint, width, height, lean) : undefined;
  return kanji && isBold ? emboldened(kanji, Math.round(width / 40)) : kanji;
}
