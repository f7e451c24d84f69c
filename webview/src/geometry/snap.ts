import type { Box, Point } from "../../../server/src/messages/preview";
import { nearestGridLine, type Unit } from "./units";

export interface Magnets {
  /** The edges and the centres of these attract. */
  readonly boxes: readonly Box[];
  /** From how far, in dots. */
  readonly range: number;
  /** Whatever no box attracts goes to this unit's grid. */
  readonly grid?: Unit;
}

export interface Snapped {
  readonly by: Point;
  /** The lines that it snapped to. */
  readonly guides: Partial<Point>;
}

/** Adjusts a move of `box`. It is `origin` that goes to the grid, so that H and V come out round. */
export function snap(box: Box, origin: Point, by: Point, { boxes, range, grid }: Magnets): Snapped {
  const onAxis = (axis: "x" | "y", side: "width" | "height"): { by: number; guide?: number } => {
    if (by[axis] === 0) return { by: 0 };
    const linesOf = (each: Box): number[] => [0, each[side], Math.floor(each[side] / 2)].map((at) => each[axis] + at);
    const own = linesOf(box);
    let best: { by: number; guide?: number } = {
      by: grid ? nearestGridLine(origin[axis] + by[axis], grid) - origin[axis] : by[axis],
    };
    let least = range;
    for (const other of boxes) {
      linesOf(other).forEach((guide, index) => {
        // Edges meet edges, and centres meet centres.
        for (const line of index === 2 ? own.slice(2) : own.slice(0, 2)) {
          const distance = Math.abs(guide - line - by[axis]);
          if (distance < least) [least, best] = [distance, { by: guide - line, guide }];
        }
      });
    }
    return best;
  };
  const [x, y] = [onAxis("x", "width"), onAxis("y", "height")];
  return { by: { x: x.by, y: y.by }, guides: { x: x.guide, y: y.guide } };
}
