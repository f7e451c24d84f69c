import type { Box, Edges, Picture, PictureField, Point } from "../../../server/src/messages/preview";
import { atCorner, between, hullOf, minus, moved, NOWHERE, withEdgesMoved } from "../geometry/boxes";
import { fieldsInside, type Grip } from "../geometry/pick";
import { snap, type Magnets } from "../geometry/snap";
import { moveOf, seenNow, select, send, withinReach } from "../gestures";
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

export function resizeDrag(picture: Picture, from: Point, field: PictureField, { at, edges }: Grip): Drag {
  const seen = seenNow();
  const moves = (...sides: (keyof Edges)[]): boolean => sides.some((side) => edges.includes(side));
  return (to, { altKey }) => {
    const dragged = wholeDots(minus(to, from));
    const wanted = { x: moves("left", "right") ? dragged.x : 0, y: moves("top", "bottom") ? dragged.y : 0 };
    const {
      by: { x, y },
      guides,
    } = snap(between(at, at), at, wanted, magnetsOf(picture, [field], altKey));
    const { width, height } = field.box;
    const by = {
      left: moves("left") ? Math.min(x, width - 1) : 0,
      top: moves("top") ? Math.min(y, height - 1) : 0,
      right: moves("right") ? Math.max(x, 1 - width) : 0,
      bottom: moves("bottom") ? Math.max(y, 1 - height) : 0,
    };
    update({ draft: { boxes: [withEdgesMoved(field.box, by)], guides } });
    return () => send({ kind: "resize", field: field.id, by }, seen);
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
  const dot = { x: Math.floor(point.x), y: Math.floor(point.y) };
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
