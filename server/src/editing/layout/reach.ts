import { turnedAbout } from "../../label/printer/placement";
import type { Point } from "../../label/shape";
import { horizontalPosition, verticalPosition } from "../../language/commands/position";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf } from "../../language/grammar/limits";
import { parametersOf, type Range } from "../../language/grammar/parameters";
import type { Model } from "../../language/models/model";
import { argumentOf, isTemplate, numberOf, type Command } from "../../language/parser/command";
import { quoted } from "../../language/source/spell";
import type { Edges } from "../../messages/preview";
import type { WrittenField } from "./find-field";

/** The least and the most that a field can move across and down the label, or why it cannot move. */
export function reachOf({ job, run, field }: WrittenField, model: Model): Edges | string {
  if (field.content.isAtCorner) return "It always lies at the label's corner.";
  for (const command of [run.horizontal, run.vertical]) {
    if (command && isTemplate(command)) return `Its position is a placeholder: ${quoted(command.reading.body)}.`;
    if (command && !argumentOf(command, "position")) return "The printer supplies its position.";
  }
  const [h, v] = [dotOf(run.horizontal), dotOf(run.vertical)];
  const [across, along] = [rangeOf(horizontalPosition, model), rangeOf(verticalPosition, model)];
  const onAxes = { x: across[0] - h, y: along[0] - v, width: across[1] - across[0], height: along[1] - along[0] };
  const { origin, axisTurns } = field.placement;
  const { x, y, width, height } = turnedAbout({ x: 0, y: 0 }, onAxes, axisTurns);
  if (!field.content.mustStartInside) return { left: x, top: y, right: x + width, bottom: y + height };
  return {
    left: Math.max(x, 0 - origin.x),
    top: Math.max(y, 0 - origin.y),
    right: Math.min(x + width, job.printArea.width - origin.x),
    bottom: Math.min(y + height, job.printArea.height - origin.y),
  };
}

/** No `H` at all, and `H0`, act as `H1`. */
export function dotOf(command: Command | undefined): number {
  return command ? Math.max(1, numberOf(command, "position")) : 1;
}

export function rangeOf(position: CommandSpec, model: Model): Range {
  return limitsOf(position, parametersOf(position.forms[0]!.parts)[0]!, model).range!;
}

/** A distance on the label, as the changes to H and V that make it once `R` has turned the axes. */
export function alongAxes(by: Point, axisTurns: number): Point {
  return turnedAbout({ x: 0, y: 0 }, { ...by, width: 0, height: 0 }, (4 - axisTurns) % 4);
}
