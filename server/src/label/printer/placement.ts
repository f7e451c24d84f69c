import type { Command } from "../../language/parser/command";
import type { Box, Point, Shape, Size } from "../shape";

/** An `H` or a `V`. */
export type Position = Command<{ readonly position: number }>;

/** The state that put a field where it is. */
export interface Placement {
  /** The `H` and the `V` in force, if the job has sent them. */
  readonly horizontal: Position | undefined;
  readonly vertical: Position | undefined;
  /** Where H,V falls on the label, counting from 0, after `A3` and `R`. */
  readonly origin: Point;
  /** Quarter turns counter-clockwise, from `%` and `R` together. */
  readonly turns: number;
  /** Quarter turns of the axes themselves, from `R`. */
  readonly axisTurns: number;
  /** From `AL`: 1 to 9, across and then down. */
  readonly alignment: number;
  /** From `L`. */
  readonly expansion: { readonly across: number; readonly down: number };
}

export const AT_CORNER: Placement = {
  horizontal: undefined,
  vertical: undefined,
  origin: { x: 0, y: 0 },
  turns: 0,
  axisTurns: 0,
  alignment: 1,
  expansion: { across: 1, down: 1 },
};

/** Where a shape lies on the label. It turns about the origin, which is a corner between dots. */
export function boxOf(shape: Shape, { origin, turns, alignment }: Placement): Box {
  return turnedAbout(origin, uprightBox(shape, alignment), turns);
}

/** Where a shape lies from its origin, before it is turned. */
export function uprightBox({ width, height, anchor }: Shape, alignment: number): Box {
  const isAligned = alignment !== 1;
  const left = isAligned ? Math.floor((width * ((alignment - 1) % 3)) / 2) : (anchor?.x ?? 0);
  const top = isAligned ? Math.floor((height * Math.floor((alignment - 1) / 3)) / 2) : (anchor?.y ?? 0);
  return { x: -left, y: -top, width, height };
}

/** A box given from `origin`, turned counter-clockwise about it. */
export function turnedAbout(origin: Point, { x, y, width, height }: Box, turns: number): Box {
  switch (turns) {
    case 0:
      return { x: origin.x + x, y: origin.y + y, width, height };
    case 1:
      return { x: origin.x + y, y: origin.y - x - width, width: height, height: width };
    case 2:
      return { x: origin.x - x - width, y: origin.y - y - height, width, height };
    default:
      return { x: origin.x - y - height, y: origin.y + x, width: height, height: width };
  }
}

/** Where a point lies on a label whose axes `R` has turned, moving the origin round its corners. */
export function onTurnedAxes({ x, y }: Point, axisTurns: number, { width, height }: Size): Point {
  const corner = { x: axisTurns >= 2 ? width : 0, y: axisTurns === 1 || axisTurns === 2 ? height : 0 };
  return turnedAbout(corner, { x, y, width: 0, height: 0 }, axisTurns);
}
