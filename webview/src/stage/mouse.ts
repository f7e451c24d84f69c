import type { Picture, Point } from "../../../server/src/messages/preview";
import { consume } from "../dom";
import { minus, turned } from "../geometry/boxes";
import { fieldAt, gripsOf, type Grip } from "../geometry/pick";
import { toLabel } from "../geometry/viewport";
import { insertAt, select } from "../gestures";
import { selectedFields, state, update, watch } from "../state";
import { insertionPoint, marqueeDrag, moveDrag, resizeDrag, type Drag } from "./drags";
import { onSheet, sheet, stage, zoomStep } from "./stage";

const SLACK_PX = 4;
const GRIP_RANGE_PX = 6;
/** A press that travels less than this is a click. */
const DRAG_PX = 3;
const WHEEL_STEP = 50;

interface Press {
  /** In the window. */
  readonly from: Point;
  readonly drag: Drag;
  readonly click?: () => void;
  isDragging?: boolean;
  drop?: () => void;
}

let press: Press | undefined;

export function listenToMouse(): void {
  sheet.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !state.picture) return;
    sheet.setPointerCapture(event.pointerId);
    press = pressAt(state.picture, event);
  });
  sheet.addEventListener("pointermove", onMove);
  sheet.addEventListener("pointerup", () => {
    (press?.isDragging ? press.drop : press?.click)?.();
    press = undefined;
  });
  sheet.addEventListener("pointercancel", cancelDrag);
  sheet.addEventListener("pointerleave", () => update({ pointer: undefined, hovered: undefined }));
  sheet.addEventListener("dblclick", () => select(state.selected, true));
  watch(["tool"], () => (sheet.style.cursor = state.tool ? "crosshair" : ""));

  let wheeled = 0;
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    consume(event);
    wheeled += event.deltaY;
    if (Math.abs(wheeled) < WHEEL_STEP) return;
    zoomStep(wheeled < 0 ? 1 : -1, event);
    wheeled = 0;
  };
  stage.addEventListener("wheel", onWheel, { passive: false });
}

/** Whether there was a drag to cancel. */
export function cancelDrag(): boolean {
  const wasPressed = press !== undefined;
  press = undefined;
  update({ draft: undefined });
  return wasPressed;
}

function pressAt(picture: Picture, event: PointerEvent): Press {
  const [from, point] = [{ x: event.x, y: event.y }, labelPointOf(event)];
  if (state.tool) {
    const insert = (): void => insertAt(insertionPoint(picture, point, event.altKey));
    return { from, drag: () => insert, click: insert };
  }
  const grip = gripAt(point);
  if (grip) return { from, drag: resizeDrag(picture, point, selectedFields()[0]!, grip) };

  const adds = event.shiftKey || event.ctrlKey || event.metaKey;
  const hit = hitAt(picture, point);
  const before = state.selected;
  if (hit === undefined) {
    update({ selected: adds ? before : [], refusal: undefined });
    return { from, drag: marqueeDrag(point) };
  }
  const wasSelected = before.includes(hit);
  const pressed = wasSelected ? before : adds ? [...before, hit] : [hit];
  const clicked = !adds ? [hit] : wasSelected ? before.filter((index) => index !== hit) : pressed;
  // The source is shown only on release: opening its editor would shift the label under a drag.
  update({ selected: pressed, hovered: undefined, refusal: undefined });
  return { from, drag: moveDrag(picture, point, picture.fields[hit]!), click: () => select(clicked) };
}

function onMove(event: PointerEvent): void {
  const { picture, tool } = state;
  if (!picture) return;
  const point = labelPointOf(event);
  const pointer = { x: Math.floor(point.x), y: Math.floor(point.y) };
  if (press) {
    press.isDragging ||= distance(event, press.from) >= DRAG_PX;
    if (press.isDragging) press.drop = press.drag(point, event);
    return update({ pointer });
  }
  const hovered = tool ? undefined : hitAt(picture, point);
  update({ pointer, hovered });
  if (!tool) sheet.style.cursor = cursorFor(picture, gripAt(point), hovered);
}

function cursorFor({ fields }: Picture, grip: Grip | undefined, hovered: number | undefined): string {
  if (!grip) return hovered === undefined ? "" : typeof fields[hovered]!.reach === "string" ? "pointer" : "move";
  const has = (edge: Grip["edges"][number]): number => Number(grip.edges.includes(edge));
  const { x, y } = turned({ x: has("right") - has("left"), y: has("bottom") - has("top") }, state.turns);
  return `${x === 0 ? "ns" : y === 0 ? "ew" : x === y ? "nwse" : "nesw"}-resize`;
}

function gripAt(point: Point): Grip | undefined {
  const [field, another] = selectedFields();
  if (!field || another) return undefined;
  return gripsOf(field).findLast(({ at }) => distance(at, point) * state.viewport!.scale <= GRIP_RANGE_PX);
}

function hitAt({ fields }: Picture, point: Point): number | undefined {
  return fieldAt(fields, point, SLACK_PX / state.viewport!.scale);
}

function labelPointOf(event: PointerEvent): Point {
  return toLabel(state.viewport!, onSheet({ x: event.clientX, y: event.clientY }));
}

function distance(a: Point, b: Point): number {
  const { x, y } = minus(a, b);
  return Math.hypot(x, y);
}
