import { Cache } from "../../../base/cache";
import { storedGlyph } from "./glyph-files";

/** A glyph of a scalable face, in font units, with y running up from the baseline. */
export interface Outline {
  readonly advance: number;
  readonly contours: readonly Contour[];
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export interface Contour {
  /** x and y in turn, control points among them. The last point joins the first. */
  readonly points: readonly number[];
  /** How many points each step after the first point takes: 1 for a line, 2 or 3 for a curve. */
  readonly steps: readonly number[];
}

const parsed = new Cache<string, Outline>(2048);

export function storedOutline(face: string, codePoint: number): Outline | undefined {
  const spelt = storedGlyph(face, codePoint);
  return spelt === undefined ? undefined : parsed.obtain(spelt, () => parse(spelt));
}

/** Scaled about the pen, and then moved. */
export function transformed(outline: Outline, scale: number, x: number, y: number): Outline {
  const contours = outline.contours.map(({ points, steps }) => ({
    points: points.map((value, at) => value * scale + (at % 2 === 0 ? x : y)),
    steps,
  }));
  const { advance, left, right, bottom, top } = outline;
  return {
    advance,
    contours,
    left: left * scale + x,
    right: right * scale + x,
    bottom: bottom * scale + y,
    top: top * scale + y,
  };
}

function parse(spelt: string): Outline {
  const contours: { points: number[]; steps: number[] }[] = [];
  const outline = { advance: parseInt(spelt), contours, left: 0, right: 0, bottom: 0, top: 0 };
  let penX = 0;
  let penY = 0;
  for (const step of spelt.match(/[a-z][^a-z]+/g) ?? []) {
    const moves = step.match(/-?\d+/g)!;
    if (step[0] === "m") contours.push({ points: [], steps: [] });
    else contours.at(-1)!.steps.push(moves.length / 2);
    const { points } = contours.at(-1)!;
    for (let at = 0; at < moves.length; at += 2) {
      const x = penX + Number(moves[at]);
      const y = penY + Number(moves[at + 1]);
      const isFirst = contours.length === 1 && points.length === 0;
      if (isFirst || x < outline.left) outline.left = x;
      if (isFirst || x > outline.right) outline.right = x;
      if (isFirst || y < outline.bottom) outline.bottom = y;
      if (isFirst || y > outline.top) outline.top = y;
      points.push(x, y);
    }
    penX = points[points.length - 2]!;
    penY = points[points.length - 1]!;
  }
  return outline;
}
