import type { Point } from "../../../server/src/messages/preview";
import { element } from "../dom";
import { farCorner, minus } from "../geometry/boxes";
import { boxToView, nextZoom, toLabel, toView, viewportFor, type Zoom } from "../geometry/viewport";
import { isEditable } from "../host";
import { selectedFields, state, update, watch } from "../state";

/** Everything that scrolls. */
export const sheet = element("div", { id: "sheet" });

export const stage = element(
  "div",
  {
    id: "stage",
    tabindex: "0",
    role: "application",
    "aria-label": isEditable
      ? "Label. Tab selects the next field, arrow keys move it, Control and arrow keys resize it, F2 edits its words, P goes to its properties, and Shift F10 opens its menu."
      : "Label. Tab selects the next field, and Page Down goes to the next label.",
  },
  sheet,
);

/** Keeps the viewport right for the picture and the pane. */
export function layOutStage(): void {
  const layOut = (): void => {
    const { picture, zoom, turns } = state;
    sheet.hidden = !picture;
    stage.classList.toggle("fitted", zoom === "fit");
    const pane = { width: stage.clientWidth, height: stage.clientHeight };
    const viewport = picture && viewportFor(picture, pane, zoom, turns, devicePixelRatio);
    if (viewport)
      Object.assign(sheet.style, { width: `${viewport.sheet.width}px`, height: `${viewport.sheet.height}px` });
    update({ viewport });
  };
  watch(["picture", "zoom", "turns"], layOut);
  new ResizeObserver(layOut).observe(stage);
}

/** Where a point of the window is on the sheet. */
export function onSheet(point: Point): Point {
  return minus(point, sheet.getBoundingClientRect());
}

/** Keeps still the dot at `about`, a point of the window, or else the one in the middle of the pane. */
export function zoomTo(zoom: Zoom, about = middleOfPane()): void {
  const dot = state.viewport && toLabel(state.viewport, onSheet(about));
  update({ zoom });
  if (zoom === "fit" || !dot || !state.viewport) return stage.scrollTo(0, 0);
  const { x, y } = minus(toView(state.viewport, dot), onSheet(about));
  stage.scrollBy(x, y);
}

export function zoomStep(direction: 1 | -1, about?: Point): void {
  zoomTo(nextZoom(state.zoom === "fit" ? (state.viewport?.scale ?? 1) : state.zoom, direction), about);
}

export function turnView(): void {
  update({ turns: (state.turns + 1) % 4 });
}

export function middleOfPane(): Point {
  const { x, y, width, height } = stage.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Scrolls only if none of the field is in sight. */
export function scrollToSelection(): void {
  const [field] = selectedFields();
  if (!field || !state.viewport || state.zoom === "fit") return;
  const box = boxToView(state.viewport, field.box);
  const end = farCorner(box);
  const { scrollLeft, scrollTop, clientWidth, clientHeight } = stage;
  if (end.x < scrollLeft || box.x > scrollLeft + clientWidth) stage.scrollLeft = box.x - clientWidth / 4;
  if (end.y < scrollTop || box.y > scrollTop + clientHeight) stage.scrollTop = box.y - clientHeight / 4;
}
