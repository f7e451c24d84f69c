import { endJob, partialEdit, startJob } from "../../language/commands/job";
import { twoColourArea } from "../../language/commands/settings/media";
import * as commands from "../../language/commands/shapes";
import { restrictsMirroring } from "../../language/models/behaviour";
import { spanOf, type Command } from "../../language/parser/command";
import type { Content, Note } from "../printer/field";
import { labelSizeInForce, printAreaInForce } from "../printer/media";
import { boxOf, turnedAbout } from "../printer/placement";
import { placementInForce, pointOnLabel } from "../printer/position";
import { on, type Handler, type Printer } from "../printer/printer";
import { notDrawn } from "../printer/rules/not-drawn";
import { blankShape, partOn, type Shape, type Size } from "../shape";
import { copyFrom, mirror, mirrorAll, reverse } from "./areas";
import { circleShape, triangleShape } from "./curves";
import { boxShape, lineShape } from "./lines";
import { copyIntoItself, flatTriangle } from "./rules/impossible-shape";
import { copyOutside, mirrorOutside, nothingToMirror, reverseOutside } from "./rules/oversize-area";

export const shapeHandlers: readonly Handler[] = [
  on(commands.lineOrBox, (command, printer) => {
    const { values } = command;
    const dashes = values["dash pattern"] ?? "";
    if (values.direction !== undefined) {
      const line = lineShape(values.length, values.thickness, values.direction === "V", dashes);
      return placeShape(command, printer, { kind: "line", name: "Line" }, line);
    }
    const box = boxShape(values, values["left and right thickness"], values["top and bottom thickness"], dashes);
    placeShape(command, printer, { kind: "box", name: "Box" }, box);
  }),

  on(commands.circle, (command, printer) => {
    const { radius, thickness, section = 0, fill = 0 } = command.values;
    if (section >= 1 && section <= 8) {
      const message = `No source shows which arc section ${section} is, so the preview's may differ from the printer's.`;
      printer.report({ rule: notDrawn, at: spanOf(command, "section"), message });
    }
    placeShape(command, printer, { kind: "shape", name: "Circle" }, circleShape(radius, thickness, section, fill));
  }),

  on(commands.triangle, (command, printer) => {
    const { side, thickness, base = side, fill = 0 } = command.values;
    const flat = flatTriangle(command, side, base);
    if (flat) return printer.report(flat);
    placeShape(command, printer, { kind: "shape", name: "Triangle" }, triangleShape(side, base, thickness, fill));
  }),

  on(commands.reverseArea, (command, printer) => {
    if (fitsPrintArea(command, printer, reverseOutside))
      placeArea(command, printer, "Reverse area", command.values, reverse);
  }),

  on(commands.mirrorArea, (command, printer) => {
    const refusal = restrictsMirroring(printer.model) && refusalToMirror(command, printer);
    if (refusal) return printer.report(refusal);
    const { width, height = 0 } = command.values;
    placeArea(command, printer, "Mirror", { width: width ?? 0, height }, width === undefined ? mirrorAll : mirror);
  }),

  on(commands.copyArea, (command, printer) => {
    const { width, height, "source H": sourceH, "source V": sourceV } = command.values;
    const { origin, turns } = placementInForce(printer);
    const from = pointOnLabel(printer, sourceH, sourceV);
    const overlap = copyIntoItself(
      command,
      turnedAbout(origin, { x: 0, y: 0, width: 1, height: 1 }, turns),
      turnedAbout(from, { x: 0, y: 0, width, height }, turns),
    );
    if (overlap) printer.report(overlap);
    const copy = copyFrom({ x: from.x - origin.x, y: from.y - origin.y });
    if (fitsPrintArea(command, printer, copyOutside))
      placeArea(command, printer, "Copied area", { width, height }, copy);
  }),

  on(twoColourArea, (at, printer) => {
    printer.report({
      rule: notDrawn,
      at,
      message: "The preview shows this band in black, not in the paper's second colour.",
    });
  }),
];

function fitsPrintArea(command: Command<Size>, printer: Printer, judge: typeof copyOutside): boolean {
  const { model } = printer;
  const box = boxOf(blankShape(command.values.width, command.values.height), placementInForce(printer));
  const misfit = judge(command, box, { width: model.widthDots, height: printAreaInForce(printer).height }, model);
  if (misfit) printer.report(misfit);
  return !misfit?.drops;
}

function refusalToMirror(command: Command, printer: Printer): Note | undefined {
  const { model, job } = printer;
  const size = labelSizeInForce(printer);
  if (job.drawn.length === 0 && !hasField(printer, -1) && !hasField(printer, 1)) return nothingToMirror(command, model);
  const outside = size?.from === "job" && job.drawn.find(({ box }) => box.width > 0 && !partOn(size, box));
  return outside ? mirrorOutside(command, outside.content.name, model) : undefined;
}

/** Looks one way through the job, since a field that is dropped, or only in the printer, is not among those drawn. */
function hasField(printer: Printer, step: 1 | -1): boolean {
  for (let distance = step; ; distance += step) {
    const other = printer.neighbour(distance);
    if (!other || other.spec === startJob || other.spec === endJob) return false;
    if (other.spec?.role === "field" || other.spec === partialEdit) return true;
  }
}

function placeShape(
  command: Command,
  printer: Printer,
  { kind, name, effect }: Pick<Content, "kind" | "name" | "effect">,
  shape: Shape,
): void {
  printer.place(command, { kind, name, effect, mustStartInside: true, compose: () => shape });
}

function placeArea(command: Command, printer: Printer, name: string, size: Size, effect: Content["effect"]): void {
  placeShape(command, printer, { kind: "area", name, effect }, blankShape(size.width, size.height));
}
