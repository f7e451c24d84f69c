import type { SourceEdit } from "../../checks/check";
import type { Analysis } from "../../label/analysis";
import type { Field } from "../../label/printer/field";
import { boxOf } from "../../label/printer/placement";
import { blankShape, type Size } from "../../label/shape";
import { allows, limitsOf } from "../../language/grammar/limits";
import { argumentOf, textOf, type Argument } from "../../language/parser/command";
import { Refusal } from "../../language/refusal";
import type { Edges } from "../../messages/preview";
import type { WrittenField } from "./find-field";
import { moveFields } from "./move";
import { rewriteNumber } from "./write";

/** Moves each edge of a line, a box or an area by so many dots. */
export function resizeField(analysis: Analysis, written: WrittenField, by: Edges): SourceEdit[] {
  const { field } = written;
  const { box, placement } = field;
  const size = { width: box.width + by.right - by.left, height: box.height + by.bottom - by.top };
  const parameters = sizeArguments(field);
  const edits = (["width", "height"] as const)
    .filter((side) => size[side] !== box[side])
    .map((side) => rewriteSide(analysis, field, parameters[side], size[side]));

  const { width, height } = turned(size, placement.turns);
  const unmoved = boxOf(blankShape(width, height), placement);
  const shift = { x: box.x + by.left - unmoved.x, y: box.y + by.top - unmoved.y };
  return [...edits, ...moveFields(analysis, [{ written, by: shift }])];
}

/** The parameters that set a field's width and height as it lies on the label, where they can be rewritten. */
export function sizeArguments({ command, content, placement }: Field): Record<keyof Size, Argument | undefined> {
  const named = (name: string): Argument | undefined => {
    const argument = ["line", "box", "area"].includes(content.kind) ? argumentOf(command, name) : undefined;
    return argument?.hasPlaceholder ? undefined : argument;
  };
  const isVertical = textOf(command, "direction") === "V";
  const width = named("width") ?? (isVertical ? undefined : named("length"));
  const height = named("height") ?? (isVertical ? named("length") : undefined);
  return turned({ width, height }, placement.turns);
}

function turned<T>({ width, height }: Record<keyof Size, T>, turns: number): Record<keyof Size, T> {
  return turns % 2 === 0 ? { width, height } : { width: height, height: width };
}

function rewriteSide(analysis: Analysis, field: Field, argument: Argument | undefined, dots: number): SourceEdit {
  const { command, content } = field;
  if (!argument) throw new Refusal(`${content.name} cannot be resized that way.`);
  const limits = limitsOf(command.spec!, argument.parameter, analysis.model);
  if (!allows(limits, dots)) {
    throw new Refusal(`The ${argument.parameter.name} would be ${dots} dots. It can be ${limits.range?.join("–")}.`);
  }
  return rewriteNumber(analysis, command, argument, dots);
}
