import type { Box, Picture, PictureField, Point } from "../../../server/src/messages/preview";
import { atCorner, between, clamp, hullOf, minus, moved, NOWHERE, withEdgesMoved } from "../geometry/boxes";
import { edgesAfter, type Grip } from "../geometry/grips";
import { fieldsInside } from "../geometry/pick";
import { snap, type Magnets } from "../geometry/snap";
import { insert, moveOf, seenNow, select, send, withinReach } from "../gestures";
import { selectedFields, state, unitFor, update } from "../state";

const SNAP_PX = 5;

/** Shows what dragging to a point of the label would do, and gives the function that does it. */
export type Drag = (to: Point, keys: { altKey: boolean; shiftKey: boolean }) => (() => void) | undefined;

/** Shift keeps to one axis, and Alt does without snapping. */
export function moveDrag(picture: Picture, from: Point, grabbed: PictureField): Drag {
  const [fields, seen] = [selectedFields(), seenNow()];
  const hull = hullOf(fields.map(({ box }) => box));
  return (to, { altKey, shiftKey }) => {
    let wanted = wholeDots(minus(to, from));
    if (shiftKey) wanted = Math.abs(wanted.x) > Math.abs(wanted.y) ? { x: wanted.x, y: 0 } : { x: 0, y: wanted.y };
    const snapped = snap(hull, grabbed.origin, wanted, magnetsOf(picture, fields, altKey));
    const by = withinReach(fields, snapped.by);
    if (!by) return undefined;
    update({ draft: { boxes: fields.map(({ box }) => moved(box, by)), guides: snapped.guides, by } });
    return () => {
      select(state.selected);
      send(moveOf(fields, by), seen);
    };
  };
}

export function resizeDrag(picture: Picture, from: Point, field: PictureField, grip: Grip): Drag {
  const seen = seenNow();
  const { at, side } = grip;
  return (to, { altKey }) => {
    const dragged = wholeDots(minus(to, from));
    const wanted = { x: side.x ? dragged.x : 0, y: side.y ? dragged.y : 0 };
    const snapped = snap(between(at, at), at, wanted, magnetsOf(picture, [field], altKey));
    const by = edgesAfter(field, grip, snapped.by);
    // A size that the printer has may fall short of the line that the mouse snapped to.
    const guides = {
      x: by.left + by.right === snapped.by.x ? snapped.guides.x : undefined,
      y: by.top + by.bottom === snapped.by.y ? snapped.guides.y : undefined,
    };
    update({ draft: { boxes: [withEdgesMoved(field.box, by)], guides } });
    return () => send({ kind: "resize", field: field.id, by, stretches: field.stretches }, seen);
  };
}

/** Draws a box from corner to corner, or a line along the axis that the mouse went further on. */
export function drawingDrag(picture: Picture, from: Point, kind: "line" | "box"): Drag {
  return (to, { altKey }) => {
    const end = insertionPoint(picture, to, altKey);
    const isLevel = Math.abs(end.x - from.x) >= Math.abs(end.y - from.y);
    const box = between(from, kind === "box" ? end : isLevel ? { x: end.x, y: from.y } : { x: from.x, y: end.y });
    update({ draft: { boxes: [box] } });
    return () => {
      update({ tool: undefined });
      insert({ kind, size: { width: box.width, height: box.height } }, { x: box.x, y: box.y }, 0);
    };
  };
}

export function marqueeDrag(from: Point): Drag {
  const kept = state.selected;
  return (to) => {
    const area = between(from, to);
    const selected = [...new Set([...kept, ...fieldsInside(state.picture?.fields ?? [], area)])];
    update({ selected, draft: { boxes: [area], isMarquee: true } });
    return () => {
      update({ draft: undefined });
      select(selected);
    };
  };
}

/** The dot that a click at a point means, on the grid if it is shown. */
export function insertionPoint(picture: Picture, point: Point, isFree: boolean): Point {
  const { width, height } = picture.size;
  // A label whose size is a guess grows with its fields.
  const most = picture.size.from === "guess" ? { x: Infinity, y: Infinity } : { x: width - 1, y: height - 1 };
  const dot = { x: clamp(Math.floor(point.x), 0, most.x), y: clamp(Math.floor(point.y), 0, most.y) };
  return snap(between(NOWHERE, NOWHERE), NOWHERE, dot, { ...magnetsOf(picture, [], isFree), boxes: [] }).by;
}

function magnetsOf(picture: Picture, moving: readonly PictureField[], isFree: boolean): Magnets {
  const { snaps, showsGrid } = state.preferences;
  if (isFree || !snaps) return { boxes: [], range: 0 };
  const dragged = new Set(moving);
  const boxes: Box[] = picture.fields.filter((field) => !dragged.has(field)).map(({ box }) => box);
  return {
    boxes: [...boxes, atCorner(picture.size)],
    range: SNAP_PX / (state.viewport?.scale ?? 1),
    grid: showsGrid ? unitFor(picture) : undefined,
  };
}

function wholeDots({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) };
}
