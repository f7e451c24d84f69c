import type { Command } from "../../../language/parser/command";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";
import type { Box, Point } from "../../shape";

const impossibleShape = rule({
  code: "impossible-shape",
  severity: "warning",
  summary: "A shape whose sizes or positions contradict each other.",
  explanation:
    "A triangle's two sides must together be longer than its base, and a copied area must not be copied into itself.",
});

export function flatTriangle(at: Command, side: number, base: number): Note | undefined {
  if (base < 2 * side) return undefined;
  const message = `Two sides of ${side} dots cannot meet over a base of ${base}. The triangle will not print.`;
  return { rule: impossibleShape, at, message };
}

export function copyIntoItself(at: Command, { x, y }: Point, source: Box): Note | undefined {
  if (x < source.x || x >= source.x + source.width || y < source.y || y >= source.y + source.height) return undefined;
  const message = "The copy starts inside the area that it copies, which the manuals forbid.";
  return { rule: impossibleShape, at, message };
}
