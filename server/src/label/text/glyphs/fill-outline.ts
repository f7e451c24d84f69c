import type { Bitmap } from "../../raster/bitmap";
import type { Scale } from "./hinting";
import type { Outline } from "./outline";

/** Takes a point to the canvas: x is `across(x) + lean × up(y)`, and y is `baseline − up(y)`. */
export interface Projection {
  readonly across: Scale;
  readonly up: Scale;
  readonly baseline: number;
  readonly lean: number;
}

/** Inks each dot whose centre lies inside the outline. A stroke that passes between centres still gets a dot. */
export function fillOutline(canvas: Bitmap, outline: Outline, projection: Projection): void {
  const polygons = flatten(outline, projection, Math.min(12, 2 + (Math.max(canvas.width, canvas.height) >> 5)));
  scan(polygons, 1, canvas.height, (row, from, to) => {
    const [start, end] = [Math.round(from), Math.round(to)];
    if (end > start) canvas.fill(start, row, end - start, 1);
    else if (to - from > THINNEST) canvas.set(Math.floor((from + to) / 2), row);
  });
  scan(polygons, 0, canvas.width, (column, from, to) => {
    if (to - from > THINNEST && Math.round(from) === Math.round(to)) canvas.set(column, Math.floor((from + to) / 2));
  });
}

/** In dots. Anything thinner is the edge of a curve, and not a stroke. */
const THINNEST = 0.45;

function flatten({ contours }: Outline, { across, up, baseline, lean }: Projection, pieces: number): number[][] {
  return contours.map(({ points, steps }) => {
    const placed: number[] = [];
    for (let at = 0; at < points.length; at += 2) {
      const height = up(points[at + 1]!);
      placed.push(across(points[at]!) + lean * height, baseline - height);
    }
    const polygon = [placed[0]!, placed[1]!];
    let at = 0;
    for (const degree of steps) {
      for (let piece = 1; degree > 1 && piece < pieces; piece++) {
        polygon.push(onCurve(placed, at, degree, piece / pieces), onCurve(placed, at + 1, degree, piece / pieces));
      }
      at += 2 * degree;
      polygon.push(placed[at]!, placed[at + 1]!);
    }
    return polygon;
  });
}

/** One coordinate of a Bézier curve whose points are every other number from `at`. */
function onCurve(points: readonly number[], at: number, degree: number, t: number): number {
  const u = 1 - t;
  if (degree === 2) return u * u * points[at]! + 2 * u * t * points[at + 2]! + t * t * points[at + 4]!;
  return u * u * (u * points[at]! + 3 * t * points[at + 2]!) + t * t * (3 * u * points[at + 4]! + t * points[at + 6]!);
}

type OnStretch = (line: number, from: number, to: number) => void;

/** Finds the inked stretches of the lines through the dots' centres: rows if `axis` is 1, and columns if it is 0. */
function scan(polygons: readonly number[][], axis: 0 | 1, lineCount: number, onStretch: OnStretch): void {
  // Each line's crossings in order, each as its position and its direction.
  const lines: (number[] | undefined)[] = new Array<undefined>(lineCount).fill(undefined);
  for (const points of polygons) {
    for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
      const from = points[before + axis]!;
      const to = points[at + axis]!;
      const start = points[before + 1 - axis]!;
      const slope = (points[at + 1 - axis]! - start) / (to - from);
      const end = Math.min(lineCount, Math.ceil(Math.max(from, to) - 0.5));
      for (let line = Math.max(0, Math.ceil(Math.min(from, to) - 0.5)); line < end; line++) {
        insertCrossing((lines[line] ??= []), start + (line + 0.5 - from) * slope, to > from ? 1 : -1);
      }
    }
  }
  lines.forEach((crossings, line) => {
    if (!crossings) return;
    for (let at = 0, winding = 0, from = 0; at < crossings.length; at += 2) {
      if (winding === 0) from = crossings[at]!;
      winding += crossings[at + 1]!;
      if (winding === 0) onStretch(line, from, crossings[at]!);
    }
  });
}

function insertCrossing(crossings: number[], position: number, direction: number): void {
  let at = crossings.length;
  crossings.push(position, direction);
  for (; at > 0 && crossings[at - 2]! > position; at -= 2) {
    crossings[at] = crossings[at - 2]!;
    crossings[at + 1] = crossings[at - 1]!;
  }
  crossings[at] = position;
  crossings[at + 1] = direction;
}
