import { cachedFont, isBeyondCodePages, missingGlyph, type Font } from "./font";
import { emboldened, finished, type Finish } from "./glyphs/finishes";
import type { Glyph } from "./glyphs/glyph";
import { mainStem } from "./glyphs/hinting";
import { storedOutline } from "./glyphs/outline";
import { outlineGlyph, type Fit } from "./glyphs/outline-glyph";
import { kanjiGlyph } from "./kanji-font";
import { isArabic, joinsRight, withJoinedLetters } from "./scripts/arabic";
import { inVisualOrder, isHebrew } from "./scripts/right-to-left";
import { thaiOutline, withStackedMarks } from "./scripts/thai";
import { FIXED_PITCH, type StandIn } from "./stand-ins";

export interface ScalableStyle extends Finish {
  readonly standIn: StandIn;
  /** In dots. The height takes in accents and descenders. */
  readonly width: number;
  readonly height: number;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  /** Upright letters, leant by 15 degrees. */
  readonly isSlanted?: boolean;
  readonly isFixedPitch?: boolean;
  /** What the printer's font holds besides the characters of its code pages. */
  readonly holds: "no more" | "Thai" | "Arabic" | "any script";
}

/** Of the height. With these, accents reach the top of the line and descenders its bottom. */
const EM = 0.9;
const ASCENT = 0.81;
const HYPHEN = 0x2d;
const LETTER_L = 0x6c;
const LEAN = Math.tan((15 * Math.PI) / 180);

/** The baseline and the tops of small and capital letters, in font units. */
const ZONES = { sans: [0, 528, 688], serif: [0, 459, 655], kanji: [] };

const STAND_INS = new Map<StandIn, number>();

export function scalableFont(style: ScalableStyle): Font {
  const { standIn, width, height, isBold, isItalic, isSlanted, isFixedPitch, holds, isHollow, shadow, grey } = style;
  const flags = [isBold, isItalic, isSlanted, isFixedPitch, isHollow].reduce(
    (bits, flag) => bits * 2 + (flag ? 1 : 0),
    0,
  );
  if (!STAND_INS.has(standIn)) STAND_INS.set(standIn, STAND_INS.size);
  return cachedFont(`${STAND_INS.get(standIn)} ${width} ${height} ${flags} ${shadow} ${grey} ${holds}`, () => {
    const missing = missingGlyph(usualWidth(style), height);
    const traits = [
      (isBold || standIn.isBold) && "bold",
      (isItalic || isSlanted) && "italic",
      isFixedPitch && "fixed pitch",
    ];
    return {
      height,
      description: [`scalable, ${width} × ${height} dots`, ...traits].filter(Boolean).join(", "),
      widthError: (isFixedPitch ? FIXED_PITCH : standIn).widthError,
      inContext: IN_CONTEXT[holds],
      printerLacks: (character) => holds !== "any script" && isBeyondCodePages(character),
      glyph(codePoint) {
        const glyph = plainGlyph(codePoint, style);
        return glyph ? finished(glyph, style, Math.min(width, height)) : missing;
      },
    };
  });
}

const IN_CONTEXT: Partial<Record<ScalableStyle["holds"], Font["inContext"]>> = {
  Thai: withStackedMarks,
  "any script": (line) => withStackedMarks(inVisualOrder(withJoinedLetters(line))),
};

function usualWidth({ standIn, width }: ScalableStyle): number {
  return standIn.family === "kanji" ? width : Math.max(1, Math.round(width * FIXED_PITCH.advance));
}

function plainGlyph(codePoint: number, style: ScalableStyle): Glyph | undefined {
  const { standIn, width, height, isItalic, isSlanted, isFixedPitch, holds } = style;
  const { family, hyphenUnits } = standIn;
  const bold = style.isBold || standIn.isBold ? "-bold" : "";
  const face = family === "kanji" ? family : `${family}${bold}${isItalic ? "-italic" : ""}`;
  const lean = isItalic || isSlanted ? LEAN : 0;
  const fit: Fit = {
    emWidth: width * standIn.em,
    emHeight: height * EM,
    height,
    baseline: Math.round(height * ASCENT),
    zones: ZONES[family],
    lean: isSlanted ? LEAN : 0,
    cellWidth: isFixedPitch ? usualWidth(style) : undefined,
    stemUnits: mainStem(storedOutline(face, LETTER_L)),
  };
  const character = String.fromCodePoint(codePoint);
  const isHeld = holds === "any script" || !isBeyondCodePages(character);
  const own = family === "kanji" || (isHebrew(character) && !isHeld) ? undefined : storedOutline(face, codePoint);
  if (own && codePoint === HYPHEN && hyphenUnits) {
    return outlineGlyph(own, { ...fit, emWidth: (fit.emWidth * hyphenUnits) / own.advance });
  }
  if (own) return { ...outlineGlyph(own, fit), isCentred: own.advance === 0 && isHebrew(character) };
  const otherScript = { ...fit, zones: [0], stemUnits: undefined, lean };
  const thai = isHeld || holds === "Thai" ? thaiOutline(`thai${bold}`, codePoint) : undefined;
  if (thai) return outlineGlyph(thai, otherScript);
  const arabic = (isHeld || holds === "Arabic") && isArabic(character) && storedOutline(`arabic${bold}`, codePoint);
  if (arabic) {
    return { ...outlineGlyph(arabic, otherScript), isCentred: arabic.advance === 0, joinsRight: joinsRight(character) };
  }
  const kanji = isHeld ? kanjiGlyph(codePoint, width, height, lean) : undefined;
  return kanji && bold ? emboldened(kanji, Math.round(width / 40)) : kanji;
}
