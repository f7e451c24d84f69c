import type { PropertyValue } from "../../server/src/messages/controls";
import type { Gesture, NewField, PictureField, Point, Seen } from "../../server/src/messages/preview";
import { align, type Alignment } from "./geometry/align";
import { atCorner, clamp } from "./geometry/boxes";
import { host, isEditable } from "./host";
import { selectedFields, soleField, state, update, type Inspection } from "./state";

let lastSent: Gesture | undefined;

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
  if (!isEditable) return;
  lastSent = gesture;
  update({ isWaiting: true, refusal: undefined });
  host.postMessage({ type: "gesture", seen, gesture, isBlind });
}

/** Whether the last gesture added a field whose words are only a sample. */
export function awaitsWords(): boolean {
  const what = lastSent?.kind === "insert" ? lastSent.what : undefined;
  return what?.kind === "barcode" || (what?.kind === "text" && what.text === undefined);
}

export function setProperty({ seen, field, job }: Inspection, key: string, value: PropertyValue): void {
  send({ kind: "set", field, job, key, value }, seen, true);
}

export function editWords(): void {
  if (isEditable && soleField()) update({ isTyping: true, hovered: undefined });
  else select(state.selected, true);
}

export function deleteSelection(): void {
  withSelection((fields) => send({ kind: "delete", fields }, seenNow(), true));
  update({ selected: [] });
}

export function duplicateSelection(): void {
  withSelection((fields) => send({ kind: "duplicate", fields }, seenNow(), true));
}

export function copySelection(type: "copy" | "cut"): void {
  withSelection((fields) => host.postMessage({ type, seen: seenNow(), fields }));
  if (type === "cut") update({ selected: [] });
}

export function paste(at?: Point): void {
  lastSent = undefined;
  host.postMessage({ type: "paste", seen: seenNow(), at, job: state.picture?.job?.start });
}

export function rotateSelection(way: "left" | "right"): void {
  withSelection((fields) => send({ kind: "rotate", fields, turns: way === "left" ? 1 : 3 }, seenNow(), true));
}

/** `axis` is as the view is turned. */
export function distributeSelection(axis: "x" | "y"): void {
  const onLabel = (axis === "x") === (state.turns % 2 === 0) ? "x" : "y";
  withSelection((fields) => send({ kind: "distribute", fields, axis: onLabel }));
}

function withSelection(run: (ids: number[]) => void): void {
  const ids = selectedFields().map(({ id }) => id);
  if (ids.length > 0) run(ids);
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
  const { shifts, lineUp } = align(
    fields.map(({ box }) => box),
    atCorner(state.picture.size),
    alignment,
    state.turns,
  );
  send({ kind: "move", moves: fields.map(({ id }, index) => ({ field: id, by: shifts[index]! })), lineUp });
}

/** Uses the chosen tool. The new field is upright as the view is turned. */
export function insertAt(at: Point): void {
  const { tool } = state;
  update({ tool: undefined });
  if (tool?.kind === "image") host.postMessage({ type: "choose-image", at });
  else if (tool) insert(tool, at);
}

export function insert(what: NewField, at: Point, turns = state.turns): void {
  send({ kind: "insert", what, at, turns, job: state.picture?.job?.start });
}
