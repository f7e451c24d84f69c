import { Bitmap } from "../../raster/bitmap";
import { isInkedInGrey } from "../../raster/grey";
import type { Glyph } from "./glyph";

/** What is done to a glyph once it is drawn. */
export interface Finish {
  readonly isHollow?: boolean;
  readonly shadow?: "solid" | "grey";
  /** 1 to 3. */
  readonly grey?: number;
}

/** `size` is the font's, in dots. A hollow letter's line and a shadow grow with it. */
export function finished(glyph: Glyph, { isHollow, shadow, grey }: Finish, size: number): Glyph {
  if (!isHollow && !shadow && !grey) return glyph;
  const line = Math.ceil(size / 50);
  const depth = shadow ? Math.max(2, Math.round(size / 16)) : 0;
  const draw = (): Bitmap => {
    const drawn = glyph.draw();
    const solid = drawn.cropped(0, 0, drawn.width + depth, drawn.height);
    const dots = isHollow ? rimOf(solid, line) : grey ? shaded(solid, grey) : solid;
    if (shadow) dots.draw(shadow === "solid" ? shadowOf(solid, depth) : shaded(shadowOf(solid, depth), 2), 0, 0);
    return dots;
  };
  return { ...glyph, right: glyph.right + depth, draw };
}

/** Each stroke is `dots` wider, within the same columns. */
export function emboldened(glyph: Glyph, dots: number): Glyph {
  const draw = (): Bitmap => {
    const drawn = glyph.draw();
    const bold = new Bitmap(drawn.width, drawn.height);
    for (let x = 0; x <= dots; x++) bold.draw(drawn, x, 0);
    return bold;
  };
  return { ...glyph, draw };
}

function rimOf(solid: Bitmap, line: number): Bitmap {
  const { width, height } = solid;
  const paper = solid.cropped(-line, -line, width + 2 * line, height + 2 * line);
  paper.fill(0, 0, paper.width, paper.height, "invert");
  const rim = new Bitmap(width, height);
  for (let angle = 0; angle < 2 * Math.PI; angle += Math.PI / (line === 1 ? 2 : 8)) {
    rim.draw(paper, Math.round(line * (Math.cos(angle) - 1)), Math.round(line * (Math.sin(angle) - 1)));
  }
  return masked(rim, (at) => solid.bits[at]!);
}

/** The side of the letter, as if it stood `depth` dots out towards the top left. */
function shadowOf(solid: Bitmap, depth: number): Bitmap {
  const shadow = solid.cropped(-1, -1, solid.width, solid.height);
  for (let reach = 1; reach < depth; reach *= 2) {
    const step = Math.min(reach, depth - reach);
    shadow.draw(shadow.cropped(0, 0, shadow.width, shadow.height), step, step);
  }
  return masked(shadow, (at) => ~solid.bits[at]!);
}

function shaded(dots: Bitmap, grey: number): Bitmap {
  const byteOfRow = (y: number): number =>
    (isInkedInGrey(0, y, grey) ? 0xaa : 0) | (isInkedInGrey(1, y, grey) ? 0x55 : 0);
  const rows = [byteOfRow(0), byteOfRow(1)];
  return masked(dots, (at) => rows[Math.floor(at / dots.stride) & 1]!);
}

function masked(dots: Bitmap, maskAt: (byte: number) => number): Bitmap {
  for (let at = 0; at < dots.bits.length; at++) dots.bits[at]! &= maskAt(at);
  return dots;
}
