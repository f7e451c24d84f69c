import * as commands from "../../language/commands/position";
import type { Point, Size } from "../shape";
import { labelSizeInForce } from "./media";
import { expansion } from "./modifiers";
import { onTurnedAxes, type Placement, type Position } from "./placement";
import { on, type Handler, type Printer } from "./printer";
import { state } from "./state";

const horizontal = state<Position | undefined>("job", () => undefined);
const vertical = state<Position | undefined>("job", () => undefined);
const fieldTurns = state("job", () => 0);
const axisTurns = state("job", () => 0);
const alignment = state("job", () => 1);
const offset = state<Point>("printer", () => ({ x: 0, y: 0 }));
export const isRed = state("job", () => false);

export const positionHandlers: readonly Handler[] = [
  on(commands.horizontalPosition, (command, printer) => printer.set(horizontal, command)),
  on(commands.verticalPosition, (command, printer) => printer.set(vertical, command)),
  on(commands.rotation, (command, printer) => printer.set(fieldTurns, Number(command.values.angle) % 4)),
  on(commands.rotateAxes, (_, printer) => printer.set(axisTurns, (printer.get(axisTurns) + 1) % 4)),
  on(commands.normalAxes, (_, printer) => printer.set(axisTurns, 0)),
  on(commands.alignment, (command, printer) => printer.set(alignment, Number(command.values.point))),
  on(commands.inkColour, (command, printer) => printer.set(isRed, command.values.colour === "1")),
  on(commands.baseOffset, ({ values }, printer) => {
    const y = values["vertical offset"] ?? 0 - values["upward offset"];
    printer.set(offset, { x: values["horizontal offset"], y });
  }),
];

export function placementInForce(printer: Printer, staysUpright = false): Placement {
  const [h, v] = [printer.get(horizontal), printer.get(vertical)];
  const axes = staysUpright ? 0 : printer.get(axisTurns);
  return {
    horizontal: h,
    vertical: v,
    origin: pointOnLabel(printer, h?.values.position ?? 1, v?.values.position ?? 1, axes),
    turns: staysUpright ? 0 : (printer.get(fieldTurns) + axes) % 4,
    axisTurns: axes,
    alignment: printer.get(alignment),
    expansion: printer.get(expansion),
  };
}

/** H1,V1 is the label's first dot, and H0 and V0 act as 1. */
export function pointOnLabel(printer: Printer, h: number, v: number, axes = printer.get(axisTurns)): Point {
  const shift = printer.get(offset);
  const point = { x: Math.max(h, 1) - 1 + shift.x, y: Math.max(v, 1) - 1 + shift.y };
  return axes === 0 ? point : onTurnedAxes(point, axes, areaOfAxes(printer));
}

/** With no label size, `R` works from the corners of the standard print area, seven inches long. */
function areaOfAxes(printer: Printer): Size {
  const { widthDots, lengthDots, dotsPerMm } = printer.model;
  return labelSizeInForce(printer) ?? { width: widthDots, height: Math.min(lengthDots, 178 * dotsPerMm) };
}
