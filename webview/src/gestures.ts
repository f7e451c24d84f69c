import type { Gesture, PictureField, Point, Seen } from "../../server/src/messages/preview";
import { align, type Alignment } from "./geometry/align";
import { atCorner, clamp } from "./geometry/boxes";
import { host } from "./host";
import { selectedFields, state, update } from "./state";

/** Selects fields here, and their source in the editor. */
export function select(selected: readonly number[], focus = false): void {
  update({ selected, refusal: undefined });
  const spans = selectedFields().map(({ source }) => source);
  if (spans.length > 0) host.postMessage({ type: "reveal", seen: seenNow(), spans, focus });
}

export function seenNow(): Seen {
  return { uri: state.uri, version: state.picture?.version ?? 0 };
}

export function send(gesture: Gesture, seen = seenNow(), isBlind = false): void {
  update({ isWaiting: true, refusal: undefined });
  host.postMessage({ type: "gesture", seen, gesture, isBlind });
}

export function moveOf(fields: readonly PictureField[], by: Point): Gesture {
  return { kind: "move", moves: fields.map(({ id }) => ({ field: id, by })) };
}

/** As much of a move as all the fields can make together. If one cannot move at all, it says why and gives nothing. */
export function withinReach(fields: readonly PictureField[], wanted: Point): Point | undefined {
  let { x, y } = wanted;
  for (const { name, reach } of fields) {
    if (typeof reach === "string") return void update({ refusal: `${name} cannot be moved. ${reach}` });
    [x, y] = [clamp(x, reach.left, reach.right), clamp(y, reach.top, reach.bottom)];
  }
  return { x, y };
}

export function alignSelection(alignment: Alignment): void {
  const fields = selectedFields();
  if (!state.picture || fields.length === 0) return;
  const shifts = align(
    fields.map(({ box }) => box),
    atCorner(state.picture.size),
    alignment,
    state.turns,
  );
  send({ kind: "move", moves: fields.map(({ id }, index) => ({ field: id, by: shifts[index]! })) });
}

/** Uses the chosen tool. The new field is upright as the view is turned. */
export function insertAt(at: Point): void {
  const { tool, picture, turns } = state;
  update({ tool: undefined });
  if (tool === "image") host.postMessage({ type: "insert-image", at });
  else if (tool) send({ kind: "insert", what: tool, at, turns, job: picture?.job?.start });
}
