import type { Picture, Point, Stretch } from "../../../server/src/messages/preview";
import { openFieldMenu } from "../controls/field-menu";
import { consume } from "../dom";
import { clamp, farCorner, plus, turned } from "../geometry/boxes";
import { nearestGridLine } from "../geometry/units";
import { toLabel, toView } from "../geometry/viewport";
import {
  copySelection,
  deleteSelection,
  duplicateSelection,
  editWords,
  insertAt,
  moveOf,
  paste,
  rotateSelection,
  seenNow,
  select,
  send,
  withinReach,
} from "../gestures";
import { host, isEditable } from "../host";
import { middleOfPane, onSheet, scrollToSelection, sheet, stage, turnView, zoomStep, zoomTo } from "../stage/stage";
import { selectedFields, state, unitFor, update } from "../state";
import { cancelDrag } from "./mouse";

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

type Bindings = Readonly<Record<string, (picture: Picture) => void>>;

const VIEWING_KEYS: Bindings = {
  "+": () => zoomStep(1),
  "=": () => zoomStep(1),
  "-": () => zoomStep(-1),
  "0": () => zoomTo("fit"),
  "1": () => zoomTo(1),
  r: turnView,
  PageUp: (picture) => stepLabel(picture, -1),
  PageDown: (picture) => stepLabel(picture, 1),
  Enter: (picture) => (state.tool ? insertAt(middleInSight(picture)) : select(state.selected, true)),
  Escape: () =>
    cancelDrag() || update(state.tool ? { tool: undefined } : { selected: [], refusal: undefined, isTyping: false }),
  "Ctrl+a": ({ fields }) => select(fields.map((_, index) => index)),
};

const EDITING_KEYS: Bindings = {
  Delete: deleteSelection,
  Backspace: deleteSelection,
  F2: editWords,
  "[": () => rotateSelection("left"),
  "]": () => rotateSelection("right"),
  "Ctrl+c": () => copySelection("copy"),
  "Ctrl+x": () => copySelection("cut"),
  "Ctrl+v": () => paste(),
  "Ctrl+d": duplicateSelection,
  ContextMenu: openMenuAtSelection,
  "Shift+F10": openMenuAtSelection,
  a: () => document.getElementById("align")?.click(),
  i: () => document.getElementById("insert")?.click(),
  p: () => document.querySelector<HTMLElement>("#properties :is(input, select):enabled")?.focus(),
};

const KEYS = { ...VIEWING_KEYS, ...(isEditable ? EDITING_KEYS : {}) };

export function listenToKeys(): void {
  stage.addEventListener("keydown", (event) => {
    if (state.picture && event.target === stage && onStageKey(state.picture, event)) consume(event);
  });
  // The page comes back from the editor, as after an undo, with nothing focused.
  window.addEventListener("focus", () => {
    if (document.activeElement === document.body) stage.focus({ preventScroll: true });
  });
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!isEditable || !holdsControl(event) || event.altKey) return;
    const input = event.target instanceof HTMLInputElement && event.target.type === "text" ? event.target : undefined;
    if (key === "s" && !event.shiftKey) {
      // What is half typed is saved too.
      input?.dispatchEvent(new Event("change"));
      host.postMessage({ type: "save" });
    } else if (["z", "y"].includes(key) && input?.value === input?.defaultValue) {
      host.postMessage({ type: "history", step: key === "y" || event.shiftKey ? "redo" : "undo" });
    } else return;
    consume(event);
  });
}

/** Whether the key was one of ours. */
function onStageKey(picture: Picture, event: KeyboardEvent): boolean {
  const { key } = event;
  // Many keyboards need AltGr for the brackets, and Windows reports that as Control and Alt.
  const isAltGraph = event.getModifierState("AltGraph");
  if (event.altKey && !isAltGraph) return false;
  // Keys that come before the in-place editor has opened were meant for it, and must not delete the field.
  if (state.isTyping && key !== "Escape") return !holdsControl(event);
  if (key in ARROWS) return isEditable && onArrow(picture, turned(ARROWS[key]!, -state.turns), event);
  const control = holdsControl(event) && !isAltGraph ? "Ctrl+" : "";
  if (key === "Tab") return !control && selectNext(picture, event.shiftKey ? -1 : 1);
  // Caps Lock makes no difference, and Shift is how some keyboards type + and the brackets.
  const shift = event.shiftKey && /^(?:[a-z]|..+)$/i.test(key) ? "Shift+" : "";
  const run = KEYS[control + shift + (key.length === 1 ? key.toLowerCase() : key)];
  run?.(picture);
  return run !== undefined;
}

function openMenuAtSelection(): void {
  const [field] = selectedFields();
  const at = field && plus(sheet.getBoundingClientRect(), toView(state.viewport!, farCorner(field.box)));
  openFieldMenu(at ?? middleOfPane());
}

function onArrow(picture: Picture, direction: Point, event: KeyboardEvent): boolean {
  const fields = selectedFields();
  const [first] = fields;
  if (!first) return false;
  // A held key goes only as fast as the pictures come, so that the field stops when the key is let go.
  if (event.repeat && state.isWaiting) return true;

  const unit = unitFor(picture);
  const toGrid = state.preferences.showsGrid && state.preferences.snaps && !state.isWaiting && !holdsControl(event);
  const stride = (axis: "x" | "y"): number => {
    const [from, sign] = [first.origin[axis], direction[axis]];
    if (!event.shiftKey || sign === 0) return sign;
    return toGrid
      ? nearestGridLine(from + sign * (unit.gridDots / 2 + 0.6), unit) - from
      : sign * Math.round(unit.gridDots);
  };
  const wanted = { x: stride("x"), y: stride("y") };
  if (!holdsControl(event)) {
    const by = withinReach(fields, wanted);
    if (by) send(moveOf(fields, by), seenNow(), true);
  } else if (fields.length > 1) update({ refusal: "Select one field to resize it." });
  else {
    // The edges that move are those at the right and the bottom of the view.
    const far = turned({ x: 1, y: 1 }, -state.turns);
    const { id, stretches } = first;
    const atLeastAStep = (dots: number, stretch?: Stretch): number =>
      Math.sign(dots) * Math.max(Math.abs(dots), Math.round(stretch?.stepDots ?? 1));
    const [left, right] = onEdge(atLeastAStep(wanted.x, stretches.across), far.x);
    const [top, bottom] = onEdge(atLeastAStep(wanted.y, stretches.down), far.y);
    send({ kind: "resize", field: id, by: { left, top, right, bottom }, stretches }, seenNow(), true);
  }
  return true;
}

function onEdge(dots: number, side: number): [near: number, far: number] {
  return side > 0 ? [0, dots] : [dots, 0];
}

/** Past the last field or the first, Tab leaves the label. The selection stays, for the panel and the Align menu. */
function selectNext({ fields }: Picture, step: 1 | -1): boolean {
  const next = (state.selected.at(-1) ?? -1) + step;
  if (!fields[next]) return false;
  select([next]);
  scrollToSelection();
  return true;
}

function stepLabel({ label, labelCount }: Picture, step: 1 | -1): void {
  host.postMessage({ type: "turn-to", label: clamp((label ?? 0) + step, 1, labelCount) });
}

function middleInSight({ size }: Picture): Point {
  const { x, y } =
    state.zoom === "fit"
      ? { x: size.width / 2, y: size.height / 2 }
      : toLabel(state.viewport!, onSheet(middleOfPane()));
  return { x: clamp(Math.round(x), 0, size.width - 1), y: clamp(Math.round(y), 0, size.height - 1) };
}

function holdsControl({ ctrlKey, metaKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey;
}
