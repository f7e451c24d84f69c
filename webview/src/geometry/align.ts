import type { Box, LineUp, Point } from "../../../server/src/messages/preview";
import { between, farCorner, hullOf, turned } from "./boxes";

export const ALIGNMENTS = {
  Left: { axis: "x", share: 0 },
  Centre: { axis: "x", share: 0.5 },
  Right: { axis: "x", share: 1 },
  Top: { axis: "y", share: 0 },
  Middle: { axis: "y", share: 0.5 },
  Bottom: { axis: "y", share: 1 },
} as const;

export type Alignment = keyof typeof ALIGNMENTS;

/** How far each box moves to line up with the others, or a single one with the label, as the turned view shows them. */
export function align(
  boxes: readonly Box[],
  label: Box,
  alignment: Alignment,
  viewTurns: number,
): { shifts: Point[]; lineUp: LineUp } {
  const { axis, share } = ALIGNMENTS[alignment];
  const lineOf = (box: Box): number => {
    const seen = between(turned(box, viewTurns), turned(farCorner(box), viewTurns));
    return seen[axis] + Math.floor(share * (axis === "x" ? seen.width : seen.height));
  };
  const area = boxes.length === 1 ? label : hullOf(boxes);
  const onLabel = (length: number): Point => turned({ x: 0, y: 0, [axis]: length }, -viewTurns);
  const { x, y } = onLabel(1);
  return {
    shifts: boxes.map((box) => onLabel(lineOf(area) - lineOf(box))),
    lineUp: { area, axis: x === 0 ? "y" : "x", share: x + y > 0 ? share : 1 - share },
  };
}
