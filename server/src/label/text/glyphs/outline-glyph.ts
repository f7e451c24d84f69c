import { Bitmap } from "../../raster/bitmap";
import type { Glyph } from "./glyph";
import { fillOutline } from "./fill-outline";
import { UNITS_PER_EM } from "./glyph-files";
import { ACROSS, hintedScale, UP, type Hints } from "./hinting";
import type { Outline } from "./outline";

/** How an outline sits in a line of text, in dots. */
export interface Fit extends Hints {
  readonly emWidth: number;
  readonly emHeight: number;
  readonly height: number;
  /** From the top of the line. */
  readonly baseline: number;
  /** Dots to the right for each dot up. */
  readonly lean?: number;
  /** For fixed pitch: every glyph is centred in a cell of this width. */
  readonly cellWidth?: number;
}

/** From this em on, a dot more or less in a stroke does not show. */
const UNHINTED_DOTS = 100;
/** So little of a dot does not earn a glyph another column. */
const SLIVER = 0.1;

/** A glyph that would stick out of the line, as an accented capital does, is squeezed into it. */
export function outlineGlyph(outline: Outline, fit: Fit): Glyph {
  const { height, baseline, lean = 0, cellWidth } = fit;
  const isMark = outline.advance === 0;
  const fitted = (usual: number, room: number, units: number): number =>
    units > 0 ? Math.min(usual, room / units) : usual;
  const perUnitAcross = fitted(fit.emWidth / UNITS_PER_EM, cellWidth ?? Infinity, outline.advance);
  const perUnitUp = fitted(fit.emHeight / UNITS_PER_EM, baseline + 0.4, outline.top);
  const depth = Math.max(0, -outline.bottom * perUnitUp);
  const belowScale = fitted(1, height - baseline + 0.4, depth);
  const ownWidth = outline.advance * perUnitAcross;
  const advance = isMark ? 0 : (cellWidth ?? Math.max(1, Math.round(ownWidth)));
  const shift = Math.round((advance - ownWidth) / 2);
  const left = shift + Math.floor(outline.left * perUnitAcross - lean * depth + SLIVER);
  const right = Math.max(
    left + 1,
    shift + Math.ceil(outline.right * perUnitAcross + lean * outline.top * perUnitUp - SLIVER),
  );

  const draw = (): Bitmap => {
    const isHinted = fit.emHeight < UNHINTED_DOTS;
    const across = isHinted
      ? hintedScale(outline, ACROSS, perUnitAcross, { stemUnits: fit.stemUnits })
      : (x: number) => x * perUnitAcross;
    const up = isHinted ? hintedScale(outline, UP, perUnitUp, { zones: fit.zones }) : (y: number) => y * perUnitUp;
    // Hinting moves and widens strokes by up to a dot, which must not push them out of the glyph's columns.
    const [start, end] = [across(outline.left) - lean * depth, across(outline.right) + lean * up(outline.top)];
    const squeeze = Math.min(1, (right - left) / Math.max(1, Math.round(end) - Math.round(start)));
    const origin = Math.min(
      Math.max(left - shift, Math.round(end * squeeze) - (right - left)),
      Math.round(start * squeeze),
    );
    const dots = new Bitmap(right - left, height);
    fillOutline(dots, outline, {
      across: (x) => across(x) * squeeze - origin,
      up: (y) => up(y) * (y < 0 ? belowScale : 1),
      baseline,
      lean,
    });
    return dots;
  };
  return { advance, left, right, draw };
}
