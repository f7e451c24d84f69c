import type { Box, Edges, Point, Size } from "../../../server/src/messages/preview";

export const NOWHERE: Point = { x: 0, y: 0 };

export function plus(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function minus(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}

/** Turned clockwise about 0,0. */
export function turned({ x, y }: Point, quarterTurns: number): Point {
  return [
    { x, y },
    { x: 0 - y, y: x },
    { x: 0 - x, y: 0 - y },
    { x: y, y: 0 - x },
  ][quarterTurns & 3]!;
}

export function atCorner({ width, height }: Size): Box {
  return { ...NOWHERE, width, height };
}

export function farCorner({ x, y, width, height }: Box): Point {
  return { x: x + width, y: y + height };
}

export function between(a: Point, b: Point): Box {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

export function moved(box: Box, by: Point): Box {
  return { ...box, ...plus(box, by) };
}

export function withEdgesMoved({ x, y, width, height }: Box, { left, top, right, bottom }: Edges): Box {
  return { x: x + left, y: y + top, width: width + right - left, height: height + bottom - top };
}

export function grown(box: Box, by: number): Box {
  return withEdgesMoved(box, { left: -by, top: -by, right: by, bottom: by });
}

/** The least box around some, of which there must be one. */
export function hullOf(boxes: readonly Box[]): Box {
  return boxes.reduce((a, b) =>
    between(
      { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) },
      { x: Math.max(a.x + a.width, b.x + b.width), y: Math.max(a.y + a.height, b.y + b.height) },
    ),
  );
}

export function holds({ x, y, width, height }: Box, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** As path data. */
export function outlineOf({ x, y, width, height }: Box): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}
