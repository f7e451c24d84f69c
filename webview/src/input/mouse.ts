import type { Picture, Point } from "../../../server/src/messages/preview";
import { openFieldMenu } from "../controls/field-menu";
import { consume } from "../dom";
import { minus, turned } from "../geometry/boxes";
import { gripsOf, type Grip } from "../geometry/grips";
import { fieldAt } from "../geometry/pick";
import { toLabel } from "../geometry/viewport";
import { editWords, insertAt, select } from "../gestures";
import { isEditable } from "../host";
import { onSheet, sheet, stage, zoomStep } from "../stage/stage";
import { soleField, state, update, watch } from "../state";
import { drawingDrag, insertionPoint, marqueeDrag, moveDrag, resizeDrag, type Drag } from "./drags";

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
  sheet.addEventListener("pointerup", (event) => {
    if (press) (press.isDragging ? press.drop : press.click)?.();
    else if (event.button === 0 && state.tool && state.picture) dropTool(state.picture, event);
    press = undefined;
  });
  sheet.addEventListener("pointercancel", cancelDrag);
  sheet.addEventListener("pointerleave", () => update({ pointer: undefined, hovered: undefined }));
  sheet.addEventListener("dblclick", editWords);
  sheet.addEventListener("contextmenu", onContextMenu);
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
    const { kind } = state.tool;
    const at = insertionPoint(picture, point, event.altKey);
    const insert = (): void => insertAt(at);
    return {
      from,
      drag: kind === "line" || kind === "box" ? drawingDrag(picture, at, kind) : () => insert,
      click: insert,
    };
  }
  const grip = gripAt(point);
  if (grip) return { from, drag: resizeDrag(picture, point, soleField()!, grip) };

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
  const drag = isEditable ? moveDrag(picture, point, picture.fields[hit]!) : () => undefined;
  return { from, drag, click: () => select(clicked) };
}

/** A tool was dragged here from the toolbar. */
function dropTool(picture: Picture, event: PointerEvent): void {
  stage.focus({ preventScroll: true });
  insertAt(insertionPoint(picture, labelPointOf(event), event.altKey));
}

function onContextMenu(event: MouseEvent): void {
  const { picture, selected } = state;
  if (!picture || !isEditable) return;
  consume(event);
  const point = labelPointOf(event);
  const hit = hitAt(picture, point);
  if (hit === undefined || !selected.includes(hit)) select(hit === undefined ? [] : [hit]);
  update({ tool: undefined, hovered: undefined });
  openFieldMenu({ x: event.x, y: event.y }, insertionPoint(picture, point, false));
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
  const hovered = tool || state.isTyping ? undefined : hitAt(picture, point);
  update({ pointer, hovered });
  if (!tool) sheet.style.cursor = cursorFor(picture, gripAt(point), hovered);
}

function cursorFor({ fields }: Picture, grip: Grip | undefined, hovered: number | undefined): string {
  if (!grip)
    return hovered === undefined ? "" : isEditable && typeof fields[hovered]!.reach !== "string" ? "move" : "pointer";
  const { x, y } = turned(grip.side, state.turns);
  return `${x === 0 ? "ns" : y === 0 ? "ew" : x === y ? "nwse" : "nesw"}-resize`;
}

function gripAt(point: Point): Grip | undefined {
  const [field, { scale }] = [soleField(), state.viewport!];
  if (!field || !isEditable) return undefined;
  return gripsOf(field, scale).findLast(({ at }) => distance(at, point) * scale <= GRIP_RANGE_PX);
}

function hitAt({ fields }: Picture, point: Point): number | undefined {
  return fieldAt(fields, point, SLACK_PX / state.viewport!.scale);
}

function labelPointOf(event: MouseEvent): Point {
  return toLabel(state.viewport!, onSheet({ x: event.clientX, y: event.clientY }));
}

function distance(a: Point, b: Point): number {
  const { x, y } = minus(a, b);
  return Math.hypot(x, y);
}
