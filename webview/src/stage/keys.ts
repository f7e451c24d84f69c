import type { Picture, Point } from "../../../server/src/messages/preview";
import { consume } from "../dom";
import { clamp, turned } from "../geometry/boxes";
import { nearestGridLine } from "../geometry/units";
import { toLabel } from "../geometry/viewport";
import { insertAt, moveOf, seenNow, select, send, withinReach } from "../gestures";
import { host } from "../host";
import { selectedFields, state, unitFor, update } from "../state";
import { cancelDrag } from "./mouse";
import { middleOfPane, onSheet, scrollToSelection, stage, turnView, zoomStep, zoomTo } from "./stage";

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const PLAIN_KEYS: Readonly<Record<string, (picture: Picture) => void>> = {
  "+": () => zoomStep(1),
  "=": () => zoomStep(1),
  "-": () => zoomStep(-1),
  "0": () => zoomTo("fit"),
  "1": () => zoomTo(1),
  r: turnView,
  PageUp: (picture) => stepLabel(picture, -1),
  PageDown: (picture) => stepLabel(picture, 1),
  Enter: (picture) => (state.tool ? insertAt(middleInSight(picture)) : select(state.selected, true)),
  Escape: () => cancelDrag() || update(state.tool ? { tool: undefined } : { selected: [], refusal: undefined }),
};

export function listenToKeys(): void {
  stage.addEventListener("keydown", (event) => {
    if (state.picture && !event.altKey && onStageKey(state.picture, event)) consume(event);
  });
  // The page comes back from the editor, as after an undo, with nothing focused.
  window.addEventListener("focus", () => {
    if (document.activeElement === document.body) stage.focus({ preventScroll: true });
  });
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!holdsControl(event) || !["z", "y"].includes(key) || event.target instanceof HTMLInputElement) return;
    consume(event);
    host.postMessage({ type: "history", step: key === "y" || event.shiftKey ? "redo" : "undo" });
  });
}

/** Whether the key was one of ours. */
function onStageKey(picture: Picture, event: KeyboardEvent): boolean {
  const { key } = event;
  if (key in ARROWS) return onArrow(picture, turned(ARROWS[key]!, -state.turns), event);
  if (holdsControl(event)) {
    if (key === "a") select(picture.fields.map((_, index) => index));
    return key === "a";
  }
  if (key === "Tab") return selectNext(picture, event.shiftKey ? -1 : 1);
  PLAIN_KEYS[key]?.(picture);
  return key in PLAIN_KEYS;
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
  } else if (fields.length > 1) update({ refusal: "Select one line or box to resize it." });
  else {
    // The edges that move are those at the right and the bottom of the view.
    const far = turned({ x: 1, y: 1 }, -state.turns);
    const [[left, right], [top, bottom]] = [onEdge(wanted.x, far.x), onEdge(wanted.y, far.y)];
    send({ kind: "resize", field: first.id, by: { left, top, right, bottom } }, seenNow(), true);
  }
  return true;
}

function onEdge(dots: number, side: number): [near: number, far: number] {
  return side > 0 ? [0, dots] : [dots, 0];
}

/** Past the last field or the first, Tab leaves the label. */
function selectNext({ fields }: Picture, step: 1 | -1): boolean {
  const next = (state.selected.at(-1) ?? -1) + step;
  select(fields[next] ? [next] : []);
  scrollToSelection();
  return state.selected.length > 0;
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
