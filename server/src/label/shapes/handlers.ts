import * as commands from "../../language/commands/shapes";
import { argumentOf, numberOf, spanOf, textOf, type Command } from "../../language/parser/command";
import type { Content } from "../printer/field";
import { turnedAbout } from "../printer/placement";
import { placementInForce, pointOnLabel } from "../printer/position";
import { on, type Handler, type Printer } from "../printer/printer";
import { blankShape, type Shape, type Size } from "../shape";
import { copyFrom, mirror, mirrorAll, reverse } from "./areas";
import { circleShape, triangleShape } from "./curves";
import { boxShape, lineShape } from "./rules";

export const shapeHandlers: readonly Handler[] = [
  on(commands.lineOrBox, (command, printer) => {
    const dashes = textOf(command, "dash pattern");
    if (argumentOf(command, "direction")) {
      const isVertical = textOf(command, "direction") === "V";
      const line = lineShape(numberOf(command, "length"), numberOf(command, "thickness"), isVertical, dashes);
      return placeShape(command, printer, { kind: "line", name: "Line" }, line);
    }
    const sides = numberOf(command, "left and right thickness");
    const box = boxShape(sizeOf(command), sides, numberOf(command, "top and bottom thickness"), dashes);
    placeShape(command, printer, { kind: "box", name: "Box" }, box);
  }),

  on(commands.circle, (command, printer) => {
    const [radius, section] = [numberOf(command, "radius"), numberOf(command, "section")];
    const shape = circleShape(radius, numberOf(command, "thickness"), section, numberOf(command, "fill"));
    if (section >= 1 && section <= 8) {
      const message = `No source shows which arc section ${section} is, so the preview's may differ from the printer's.`;
      printer.report({ code: "not-drawn", at: spanOf(command, "section"), message });
    }
    placeShape(command, printer, { kind: "shape", name: "Circle" }, shape);
  }),

  on(commands.triangle, (command, printer) => {
    const side = numberOf(command, "side");
    const base = numberOf(command, "base", side);
    if (base >= 2 * side) {
      const message = `Two sides of ${side} dots cannot meet over a base of ${base}. The triangle will not print.`;
      return printer.report({ code: "impossible-shape", at: command, message });
    }
    const shape = triangleShape(side, base, numberOf(command, "thickness"), numberOf(command, "fill"));
    placeShape(command, printer, { kind: "shape", name: "Triangle" }, shape);
  }),

  on(commands.reverseArea, (command, printer) => placeArea(command, printer, "Reverse area", reverse)),

  on(commands.mirrorArea, (command, printer) => {
    placeArea(command, printer, "Mirror", argumentOf(command, "width") ? mirror : mirrorAll);
  }),

  on(commands.copyArea, (command, printer) => {
    const { origin, turns } = placementInForce(printer);
    const from = pointOnLabel(printer, numberOf(command, "source H"), numberOf(command, "source V"));
    const source = turnedAbout(from, { x: 0, y: 0, ...sizeOf(command) }, turns);
    const isInside = (at: number, start: number, length: number): boolean => at >= start && at < start + length;
    if (turns === 0 && isInside(origin.x, source.x, source.width) && isInside(origin.y, source.y, source.height)) {
      const message = "The copy starts inside the area that it copies, which the manuals forbid.";
      printer.report({ code: "impossible-shape", at: command, message });
    }
    placeArea(command, printer, "Copied area", copyFrom({ x: from.x - origin.x, y: from.y - origin.y }));
  }),
];

function sizeOf(command: Command): Size {
  return { width: numberOf(command, "width"), height: numberOf(command, "height") };
}

function placeShape(command: Command, printer: Printer, content: Omit<Content, "compose">, shape: Shape): void {
  printer.place(command, { ...content, mustStartInside: true, compose: () => shape });
}

function placeArea(command: Command, printer: Printer, name: string, effect: Content["effect"]): void {
  const { width, height } = sizeOf(command);
  placeShape(command, printer, { kind: "area", name, effect }, blankShape(width, height));
}
