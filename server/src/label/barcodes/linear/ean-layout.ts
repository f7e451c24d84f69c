import type { Shape } from "../../shape";
import type { Caption } from "../../text/caption";
import type { SymbolShape } from "../field/symbology";
import { BARE_GTIN } from "../field/symbology";
import { dotsOfPattern, paintBars, sum, type BarSize } from "./bars";

/** An EAN or UPC symbol before it has a size. */
export interface RetailBars {
  /** With the check digit. */
  readonly digits: string;
  /** The width in modules of each bar and space. */
  readonly pattern: string;
  readonly layout: keyof typeof LAYOUTS;
}

export interface RetailStyle extends BarSize {
  /** Which bars reach below the rest: UPC-A may lengthen its outer characters as well as its guards. */
  readonly longBars: "none" | "guards" | "guards and outer characters";
  readonly caption: Caption | undefined;
  /** Otherwise their caption is that of an EAN-13 that starts with 0. The bars are the same. */
  readonly takesElevenDigitsAsUpcA: boolean;
}

/** In modules from the first bar: the stretches with guard bars, and the middle of each digit of a caption. */
interface Layout {
  readonly guards: readonly (readonly [start: number, end: number])[];
  readonly middles: readonly number[];
}

const under = (start: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => start + 7 * index + 3.5);
const OUTSIDE = 5;

// prettier-ignore
const LAYOUTS = {
  "EAN-13": { guards: [[0, 3], [45, 50], [92, 95]], middles: [-OUTSIDE, ...under(3, 6), ...under(50, 6)] },
  "EAN-8": { guards: [[0, 3], [31, 36], [64, 67]], middles: [...under(3, 4), ...under(36, 4)] },
  "UPC-A": {
    guards: [[0, 3], [45, 50], [92, 95]],
    middles: [-OUTSIDE, ...under(10, 5), ...under(50, 5), 95 + OUTSIDE],
  },
  "UPC-E": { guards: [[0, 3], [45, 51]], middles: [-OUTSIDE, ...under(3, 6), 51 + OUTSIDE] },
} satisfies Record<string, Layout>;
// prettier-ignore
const UPC_A_OUTER: Layout["guards"] = [[0, 10], [45, 50], [85, 95]];

const GUARD_DROP_MODULES = 5;
const QUIET_MODULES = 7;

/**
 * The bars' corner lies on H,V. Long bars and the caption hang below the given height, and a first digit to the
 * left.
 */
export function retailShape({ digits, pattern, layout }: RetailBars, style: RetailStyle): SymbolShape {
  const { narrowDots, heightDots, longBars, caption } = style;
  const widths = dotsOfPattern(pattern, narrowDots);
  const barsWidth = sum(widths);
  const stretches = longBars === "none" ? [] : longBars === "guards" ? LAYOUTS[layout].guards : UPC_A_OUTER;
  const drop = stretches.length > 0 ? GUARD_DROP_MODULES * narrowDots : 0;
  const glyphs = caption ? placedGlyphs(caption, digits, LAYOUTS[layout], narrowDots) : [];
  const captionTop = heightDots + narrowDots;
  const left = Math.max(0, ...glyphs.map(({ x }) => -x));
  return {
    width: left + Math.max(barsWidth, ...glyphs.map(({ x, shape }) => x + shape.width)),
    height: Math.max(heightDots + drop, ...glyphs.map(({ shape }) => captionTop + shape.height)),
    anchor: { x: left, y: 0 },
    scanned: { x: left, y: 0, width: barsWidth, height: heightDots },
    text: digits,
    gs1: BARE_GTIN,
    details: [["Check digit", digits.at(-1)!]],
    quietZone: { sides: QUIET_MODULES * narrowDots, aboveAndBelow: 0 },
    paint(canvas, x, y) {
      const isLong = (at: number): boolean =>
        stretches.some(([start, end]) => at >= start * narrowDots && at < end * narrowDots);
      let at = 0;
      widths.forEach((width, index) => {
        if (index % 2 === 0 && isLong(at)) canvas.fill(x + left + at, y + heightDots, width, drop);
        at += width;
      });
      paintBars(canvas, x + left, y, widths, heightDots);
      for (const glyph of glyphs) glyph.shape.paint(canvas, x + left + glyph.x, y + captionTop);
    },
  };
}

function placedGlyphs(
  caption: Caption,
  digits: string,
  { middles }: Layout,
  moduleDots: number,
): { x: number; shape: Shape }[] {
  const characters = [...(caption.text ?? digits).slice(0, middles.length)];
  return characters.map((character, index) => {
    const shape = caption.glyph(character);
    return { x: Math.round(middles[index]! * moduleDots - shape.width / 2), shape };
  });
}
