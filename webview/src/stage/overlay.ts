import type { Box, Picture, Point } from "../../../server/src/messages/preview";
import { element, icon, place } from "../dom";
import { atCorner, grown, holds, outlineOf } from "../geometry/boxes";
import { gripsOf } from "../geometry/grips";
import { ZERO } from "../geometry/units";
import { boxToView, toView, type Viewport } from "../geometry/viewport";
import { isEditable } from "../host";
import { selectedFields, soleField, state, unitFor, watch, type State } from "../state";
import { sheet } from "./stage";

const SVG = "http://www.w3.org/2000/svg";
const LEAST_GRID_PX = 8;
/** How far the head's limit and the guides run past the label. */
const OVERHANG_PX = 14;
const GRIP_PX = 7;
const MARK_PX = 16;

type Draw<T> = (picture: Picture, viewport: Viewport) => T;

/** All that is drawn over the label and does not print. */
export function createOverlay(): Element[] {
  const lines = document.createElementNS(SVG, "svg");
  lines.setAttribute("aria-hidden", "true");
  const path = (id: string, keys: (keyof State)[], draw: Draw<string>): void => {
    const made = lines.appendChild(document.createElementNS(SVG, "path"));
    made.id = id;
    redraw(keys, (picture, viewport) => made.setAttribute("d", draw(picture, viewport)));
  };
  const outlines = (viewport: Viewport, boxes: readonly Box[], gapPx = 1.5): string =>
    boxes.map((box) => outlineOf(grown(boxToView(viewport, box), gapPx))).join("");

  path("grid", ["preferences"], gridLines);
  path("edge", [], ({ size }, viewport) => outlineOf(grown(boxToView(viewport, atCorner(size)), 0.5)));
  path("head", [], (picture, viewport) => rules(picture, viewport, { x: picture.headWidth }));
  path("dropped", [], ({ fields }, viewport) => {
    const boxes = fields.flatMap(({ box, isDropped }) => (isDropped ? [box] : []));
    return outlines(viewport, boxes, 0);
  });
  path("hovered", ["hovered"], ({ fields }, viewport) => {
    const field = fields[state.hovered ?? -1];
    return outlines(viewport, field ? [field.box] : []);
  });
  path("selected", ["selected"], (_, viewport) => {
    const boxes = selectedFields().map(({ box }) => box);
    return outlines(viewport, boxes, 2);
  });
  path("draft", ["draft"], (_, viewport) => outlines(viewport, state.draft?.boxes ?? []));
  path("guides", ["draft"], (picture, viewport) => rules(picture, viewport, state.draft?.guides ?? {}));
  redraw([], ({ size }) => {
    lines.classList.toggle("guessed", size.from === "guess");
    lines.style.setProperty("--screen-pixel", `${1 / devicePixelRatio}px`);
  });

  const [marks, grips] = [element("div", { id: "marks" }), element("div", { id: "grips" })];
  redraw([], (picture, viewport) =>
    marks.replaceChildren(...marksOf(picture, viewport), ...headCaption(picture, viewport)),
  );
  redraw(["selected", "draft", "isTyping"], (_, viewport) => grips.replaceChildren(...gripSquares(viewport)));
  return [lines, marks, grips];
}

/** A new picture always brings a new viewport. */
function redraw(keys: (keyof State)[], draw: Draw<unknown>): void {
  watch(["viewport", ...keys], () => state.picture && state.viewport && draw(state.picture, state.viewport));
}

/** Lines across the whole label, at some x or some y. */
function rules({ size }: Picture, viewport: Viewport, { x, y }: Partial<Point>, overhangPx = OVERHANG_PX): string {
  const area = grown(atCorner(size), overhangPx / viewport.scale);
  const line = (box: Box): string => {
    const { x, y, width, height } = boxToView(viewport, box);
    return `M${x} ${y}l${width} ${height}`;
  };
  return (
    (x === undefined ? "" : line({ ...area, x, width: 0 })) + (y === undefined ? "" : line({ ...area, y, height: 0 }))
  );
}

function gridLines(picture: Picture, viewport: Viewport): string {
  if (!state.preferences.showsGrid) return "";
  const { gridDots, name } = unitFor(picture);
  const multiples = name === "in" ? [1, 2, 4, 8, 16] : [1, 2, 5, 10, 50];
  const step =
    gridDots * (multiples.find((each) => each * gridDots * viewport.scale >= LEAST_GRID_PX) ?? multiples.at(-1)!);
  const linesUpTo = (end: number): number[] =>
    Array.from({ length: Math.floor((end - ZERO) / step) }, (_, index) => Math.round(ZERO + (index + 1) * step));
  const { width, height } = picture.size;
  const all = [...linesUpTo(width).map((x) => ({ x })), ...linesUpTo(height).map((y) => ({ y }))];
  return all.map((at) => rules(picture, viewport, at, 0)).join("");
}

function headCaption({ headWidth }: Picture, viewport: Viewport): HTMLElement[] {
  if (headWidth === undefined) return [];
  const { x, y } = toView(viewport, { x: headWidth, y: 0 });
  if (!holds(atCorner({ width: sheet.offsetWidth, height: sheet.offsetHeight }), { x, y })) return [];
  const caption = element("span", { id: "head-caption", class: `turns-${viewport.turns}` }, "head limit");
  Object.assign(caption.style, { left: `${x}px`, top: `${y}px` });
  return [caption];
}

function marksOf({ fields }: Picture, viewport: Viewport): HTMLElement[] {
  return fields.flatMap(({ box, diagnostics: [gravest] }) => {
    if (!gravest) return [];
    const { severity, message } = gravest;
    const mark = element("span", { class: `mark ${severity}`, role: "img", "aria-label": message }, icon(severity));
    place(mark, squareAt(boxToView(viewport, box), MARK_PX));
    return [mark];
  });
}

function gripSquares(viewport: Viewport): HTMLElement[] {
  const field = soleField();
  if (!field || !isEditable || state.draft || state.isTyping) return [];
  return gripsOf(field, viewport.scale).map(({ at }) => {
    const square = element("span", { class: "grip" });
    place(square, squareAt(toView(viewport, at), GRIP_PX));
    return square;
  });
}

function squareAt({ x, y }: Point, side: number): Box {
  return grown({ x, y, width: 0, height: 0 }, side / 2);
}
