import { element } from "../dom";
import { atCorner, hullOf } from "../geometry/boxes";
import { ZERO } from "../geometry/units";
import { boxToView, toLabel, toView } from "../geometry/viewport";
import { selectedFields, state, unitFor, watch } from "../state";
import { stage } from "./stage";

const THICKNESS_PX = 20;
const LEAST_NUMBER_GAP_PX = 48;

export function createRulers(): HTMLElement[] {
  const corner = element("div", { id: "ruler-unit", "aria-hidden": "true" });
  const top = element("canvas", { id: "ruler-top", "aria-hidden": "true" });
  const left = element("canvas", { id: "ruler-left", "aria-hidden": "true" });
  const draw = (): void => {
    const { showsRulers, unit } = state.preferences;
    corner.textContent = unit;
    for (const part of [corner, top, left]) part.hidden = !showsRulers || !state.picture;
    drawRuler(top, "x");
    drawRuler(left, "y");
  };
  watch(["viewport", "preferences", "pointer", "selected"], draw);
  stage.addEventListener("scroll", draw);
  // A change of theme shows only as new variables on the root element.
  new MutationObserver(draw).observe(document.documentElement, { attributes: true });
  return [corner, top, left];
}

function drawRuler(canvas: HTMLCanvasElement, axis: "x" | "y"): void {
  const { picture, viewport, pointer } = state;
  if (!picture || !viewport || canvas.hidden) return;
  const isTop = axis === "x";
  const [length, scroll] = isTop ? [stage.offsetWidth, stage.scrollLeft] : [stage.offsetHeight, stage.scrollTop];
  const [width, height] = isTop ? [length, THICKNESS_PX] : [THICKNESS_PX, length];
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const pen = canvas.getContext("2d")!;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const style = getComputedStyle(canvas);
  /** Fills from `at` along the ruler, and `depth` in from its inner side. */
  const bar = (at: number, along: number, depth: number): void => {
    const [from, inner] = [Math.round(at - scroll), THICKNESS_PX - depth];
    if (isTop) pen.fillRect(from, inner, along, depth);
    else pen.fillRect(inner, from, depth, along);
  };

  const boxes = selectedFields().map(({ box }) => box);
  const bands = [
    ["--label-band", atCorner(picture.size)] as const,
    ...(boxes.length > 0 ? [["--selection-band", hullOf(boxes)] as const] : []),
  ];
  for (const [colour, box] of bands) {
    const seen = boxToView(viewport, box);
    pen.fillStyle = style.getPropertyValue(colour);
    bar(seen[axis], Math.max(1, isTop ? seen.width : seen.height), THICKNESS_PX);
  }

  const unit = unitFor(picture);
  const [units, ticks] =
    unit.divisions.find(([each]) => each * unit.dots * viewport.scale >= LEAST_NUMBER_GAP_PX) ?? unit.divisions.at(-1)!;
  const tickDots = (units * unit.dots) / ticks;
  const labelAxis = isTop === (viewport.turns % 2 === 0) ? "x" : "y";
  const ends = [scroll, scroll + length].map(
    (at) => (toLabel(viewport, { x: at, y: at })[labelAxis] - ZERO) / tickDots,
  );
  pen.fillStyle = style.color;
  pen.font = `9px ${style.fontFamily}`;
  for (let tick = Math.floor(Math.min(...ends)) - ticks; tick <= Math.max(...ends) + ticks; tick++) {
    const dots = ZERO + tick * tickDots;
    const at = toView(viewport, { x: dots, y: dots })[axis];
    const isNumbered = tick % ticks === 0;
    bar(at, 1, isNumbered ? 12 : (2 * tick) % ticks === 0 ? 6 : 3);
    if (isNumbered) writeNumber(pen, (tick / ticks) * units, at - scroll, isTop);
  }

  pen.fillStyle = style.getPropertyValue("--accent");
  if (pointer) bar(toView(viewport, pointer)[axis], 1, THICKNESS_PX);
}

function writeNumber(pen: CanvasRenderingContext2D, value: number, at: number, isTop: boolean): void {
  pen.save();
  if (isTop) pen.translate(at + 3, 11);
  else {
    pen.translate(11, at + 3);
    pen.rotate(-Math.PI / 2);
    pen.textAlign = "right";
  }
  pen.fillText(String(value), 0, 0);
  pen.restore();
}
