import type { Outline } from "./outline";

/** Takes one coordinate from font units to dots. */
export type Scale = (units: number) => number;

export const ACROSS = 0;
export const UP = 1;
type Axis = typeof ACROSS | typeof UP;

/** The two sides of a stroke that runs square to the axis. */
interface Stem {
  readonly low: number;
  readonly high: number;
  readonly length: number;
}

interface Edge {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** What all the letters of a face share, in font units. */
export interface Hints {
  /** The baseline, and the tops of small and capital letters. */
  readonly zones?: readonly number[];
  readonly stemUnits?: number;
}

/** A stem within this fraction of the main one is drawn as wide. */
const LIKE_MAIN_STEM = 0.2;

// In font units.
const WIDEST_STEM = 200;
const SHORTEST_EDGE = 12;
const OVERSHOOT = 22;

/**
 * A scale that puts each stem on whole dots, so that equal strokes come out equal in one-bit print.
 * Between stems, it interpolates.
 */
export function hintedScale(
  outline: Outline,
  axis: Axis,
  dotsPerUnit: number,
  { zones = [], stemUnits = 0 }: Hints,
): Scale {
  const zoneOf = (units: number): number | undefined => zones.find((zone) => Math.abs(zone - units) <= OVERSHOOT);
  const onZone = (zone: number): number => Math.round(zone * dotsPerUnit);
  const anchors: [units: number, dots: number][] = [];
  const stems = stemsOf(outline, axis);
  for (const { low, high } of stems) {
    const units = Math.abs(high - low - stemUnits) <= stemUnits * LIKE_MAIN_STEM ? stemUnits : high - low;
    const width = Math.max(1, Math.round(units * dotsPerUnit));
    const [lowZone, highZone] = [zoneOf(low), zoneOf(high)];
    let start = Math.round(((low + high) * dotsPerUnit - width) / 2);
    if (lowZone === 0) start = 0;
    else if (highZone !== undefined) start = onZone(highZone) - width;
    anchors.push([low, start], [high, start + width]);
  }
  for (const zone of zones) {
    if (stems.every(({ low, high }) => zone < low - OVERSHOOT || zone > high + OVERSHOOT))
      anchors.push([zone, onZone(zone)]);
  }
  anchors.sort((a, b) => a[0] - b[0]);
  return interpolating(anchors, dotsPerUnit);
}

/** The width of a plain letter's upright stroke. */
export function mainStem(letter: Outline | undefined): number | undefined {
  const stem = letter && stemsOf(letter, ACROSS)[0];
  return stem && stem.high - stem.low;
}

function interpolating(anchors: readonly (readonly [number, number])[], dotsPerUnit: number): Scale {
  const units = anchors.map((anchor) => anchor[0]);
  const dots = anchors.map((anchor) => anchor[1]);
  if (units.length === 0) return (value) => value * dotsPerUnit;
  return (value) => {
    let next = 0;
    while (next < units.length && units[next]! < value) next++;
    const near = Math.max(0, next - 1);
    const isOutside = next === 0 || next === units.length;
    const slope = isOutside ? dotsPerUnit : (dots[next]! - dots[near]!) / (units[next]! - units[near]!);
    return dots[near]! + (value - units[near]!) * slope;
  };
}

const knownStems = new WeakMap<Outline, Stem[][]>();

function stemsOf(outline: Outline, axis: Axis): Stem[] {
  const known = knownStems.get(outline) ?? knownStems.set(outline, []).get(outline)!;
  return (known[axis] ??= findStems(outline, axis));
}

/** The longest stems that do not overlap along the axis. */
function findStems(outline: Outline, axis: Axis): Stem[] {
  const { opening, closing } = edgesOf(outline, axis);
  const candidates: Stem[] = [];
  for (const low of opening) {
    let nearest: Stem | undefined;
    for (const high of closing) {
      const length = Math.min(low.to, high.to) - Math.max(low.from, high.from);
      const isStem = length > 0 && high.at > low.at && high.at - low.at <= WIDEST_STEM;
      if (isStem && (!nearest || high.at < nearest.high)) nearest = { low: low.at, high: high.at, length };
    }
    if (nearest) candidates.push(nearest);
  }
  const stems: Stem[] = [];
  for (const stem of candidates.sort((a, b) => b.length - a.length)) {
    if (stems.every(({ low, high }) => stem.high < low || stem.low > high)) stems.push(stem);
  }
  return stems;
}

/** Where ink starts and where it stops, going along the axis. A curve's extreme shows as a leg to its control point. */
function edgesOf({ contours }: Outline, axis: Axis): { opening: Edge[]; closing: Edge[] } {
  const forward: Edge[] = [];
  const backward: Edge[] = [];
  let area = 0;
  for (const { points } of contours) {
    for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
      const position = points[at + axis]!;
      const from = points[before + 1 - axis]!;
      const to = points[at + 1 - axis]!;
      area += (position + points[before + axis]!) * (to - from);
      if (Math.abs(position - points[before + axis]!) > 1 || Math.abs(to - from) < SHORTEST_EDGE) continue;
      (to > from ? forward : backward).push({ at: position, from: Math.min(from, to), to: Math.max(from, to) });
    }
  }
  return area < 0 ? { opening: forward, closing: backward } : { opening: backward, closing: forward };
}
