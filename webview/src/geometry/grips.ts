import type { Edges, PictureField, Point, Stretch } from "../../../server/src/messages/preview";
import { clamp } from "./boxes";

/** A handle on a field's outline. */
export interface Grip {
  readonly at: Point;
  /** -1 on the near edge, 1 on the far one, and 0 midway. */
  readonly side: Point;
}

/** With less room than this, a handle midway along an edge would take the clicks that are meant to move the field. */
const ROOM_PX = 26;
const SIDES = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })));

/** `scale` is in pixels a dot. */
export function gripsOf({ box, stretches, reach }: PictureField, scale: number): Grip[] {
  const { across, down, keepsShape } = stretches;
  if (typeof reach === "string") return [];
  const hasMiddles = keepsShape !== "always" && Math.min(box.width, box.height) * scale >= ROOM_PX;
  const isGrip = ({ x, y }: Point): boolean => {
    if (across && down) return x !== 0 && y !== 0 ? true : (x !== 0 || y !== 0) && hasMiddles;
    return Boolean(across ? x !== 0 && y === 0 : down && y !== 0 && x === 0);
  };
  return SIDES.filter(isGrip).map((side) => ({
    at: { x: box.x + (box.width * (side.x + 1)) / 2, y: box.y + (box.height * (side.y + 1)) / 2 },
    side,
  }));
}

/** How far each edge goes when a grip is dragged, to the nearest size that the printer has. */
export function edgesAfter({ box, stretches }: PictureField, { side }: Grip, dragged: Point): Edges {
  let growth = { x: side.x * dragged.x, y: side.y * dragged.y };
  if (stretches.keepsShape && side.x !== 0 && side.y !== 0) {
    const [across, down] = [growth.x / box.width, growth.y / box.height];
    // The coarser side chooses, or the two would round apart.
    const coarser = (stretches.across?.stepDots ?? 0) / box.width > (stretches.down?.stepDots ?? 0) / box.height;
    const wanted = Math.abs(across) > Math.abs(down) ? across : down;
    const share = coarser
      ? stepped(wanted * box.width, stretches.across) / box.width
      : stepped(wanted * box.height, stretches.down) / box.height;
    growth = { x: share * box.width, y: share * box.height };
  }
  const [x, y] = [stepped(growth.x, stretches.across), stepped(growth.y, stretches.down)];
  return {
    left: side.x < 0 ? 0 - x : 0,
    top: side.y < 0 ? 0 - y : 0,
    right: side.x > 0 ? x : 0,
    bottom: side.y > 0 ? y : 0,
  };
}

function stepped(dots: number, stretch: Stretch | undefined): number {
  if (!stretch) return 0;
  const { stepDots, fewer, more } = stretch;
  return Math.round(clamp(Math.round(dots / stepDots), -fewer, more) * stepDots) + 0;
}
