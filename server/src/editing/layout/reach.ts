import { Refusal } from "../../base/refusal";
import type { Field } from "../../label/printer/field";
import { turnedAbout } from "../../label/printer/placement";
import type { Box, Point } from "../../label/shape";
import { horizontalPosition, verticalPosition } from "../../language/commands/position";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf } from "../../language/grammar/limits";
import { parametersOf, type Range } from "../../language/grammar/parameters";
import type { Model } from "../../language/models/model";
import { quoted } from "../../language/source/spell";
import type { Edges } from "../../messages/preview";
import { draftOf, withLasting, withValue, type Draft, type Wording } from "./draft";
import { fieldRunsOf, type FieldRun } from "./field-runs";
import type { WrittenField } from "./find-field";

const AXES = [
  { name: "horizontal", spec: horizontalPosition, coordinate: "x" },
  { name: "vertical", spec: verticalPosition, coordinate: "y" },
] as const;

/** The least and the most that a field can move across and down the label, or why it cannot move. */
export function reachOf({ analysis: { model }, job, run }: WrittenField): Edges | string {
  const { field } = run;
  if (!field) return "The printer drops it.";
  if (field.content.isAtCorner) return "It always lies at the label's corner.";
  const draft = draftOf(run, model);
  const why = whyFixed(draft);
  if (why) return why;
  const { origin, axisTurns } = field.placement;
  const ranOn = alongAxes(distanceTo(origin, ownOriginOf(field)), axisTurns);
  const [h, v] = [dotOf(draft.lasting.horizontal) + ranOn.x, dotOf(draft.lasting.vertical) + ranOn.y];
  const [across, along] = [rangeOf(horizontalPosition, model), rangeOf(verticalPosition, model)];
  const onAxes = { x: across[0] - h, y: along[0] - v, width: across[1] - across[0], height: along[1] - along[0] };
  const { x, y, width, height } = turnedAbout({ x: 0, y: 0 }, onAxes, axisTurns);
  if (!field.content.mustStartInside) return { left: x, top: y, right: x + width, bottom: y + height };
  return {
    left: Math.max(x, 0 - origin.x),
    top: Math.max(y, 0 - origin.y),
    right: Math.min(x + width, job.printArea.width - origin.x),
    bottom: Math.min(y + height, job.printArea.height - origin.y),
  };
}

/** The field with its `H` and `V` changed, so that it moves this far on the label. */
export function shifted(draft: Draft, by: Point, axisTurns: number, model: Model): Draft {
  const along = alongAxes(by, axisTurns);
  return AXES.reduce((moved, { name, spec, coordinate }) => {
    if (along[coordinate] === 0) return moved;
    const position = draft.lasting[name]!;
    const why = whyFixed({ ...draft, lasting: { [name]: position } });
    if (why) throw new Refusal(`A field would have to move, and cannot. ${why}`);
    const [value, [least, most]] = [dotOf(position) + along[coordinate], rangeOf(spec, model)];
    if (value < least || value > most) {
      throw new Refusal(`That would start at ${spec.code} ${value}, outside the print area (${least}–${most} dots).`);
    }
    return withLasting(moved, name, withValue(position, "position", value, model));
  }, draft);
}

/** Where H1,V1 lies and how `R` has turned the axes, as far as the drawn field nearest to `near` shows. */
export function axesOf(
  job: WrittenField["job"],
  near?: FieldRun,
): { readonly start: Point; readonly axisTurns: number } {
  const runs = fieldRunsOf(job);
  const shows = ({ field }: FieldRun): boolean => field !== undefined && !field.content.isAtCorner;
  const run = runs.slice(0, near && runs.indexOf(near)).findLast(shows) ?? runs.find(shows);
  if (!run) return { start: { x: 0, y: 0 }, axisTurns: 0 };
  const { axisTurns } = run.field!.placement;
  return { start: distanceTo(ownOriginOf(run.field!), offsetOf(run, axisTurns)), axisTurns };
}

/** How far on the label a field's H,V is from H1,V1. */
export function offsetOf({ inForce }: FieldRun, axisTurns: number): Point {
  const [x, y] = [dotOf(inForce.horizontal?.reading) - 1, dotOf(inForce.vertical?.reading) - 1];
  return turnedAbout({ x: 0, y: 0 }, { x, y, width: 0, height: 0 }, axisTurns);
}

export function distanceTo(goal: Point, from: Point): Point {
  return { x: goal.x - from.x, y: goal.y - from.y };
}

export function movedBy<T extends Point>(point: T, by: Point): T {
  return { ...point, x: point.x + by.x, y: point.y + by.y };
}

/** The least box around some, of which there must be one. */
export function hullOf(boxes: readonly Box[]): Box {
  return boxes.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    return {
      x,
      y,
      width: Math.max(a.x + a.width, b.x + b.width) - x,
      height: Math.max(a.y + a.height, b.y + b.height) - y,
    };
  });
}

/** Where its H,V alone would put a field that runs on after another. */
function ownOriginOf({ runOn, placement }: Field): Point {
  return (runOn?.from ?? placement).origin;
}

function whyFixed({ lasting: { horizontal, vertical } }: Draft): string | undefined {
  for (const position of [horizontal, vertical]) {
    if (position?.args[0]?.hasPlaceholder) return `Its position is a placeholder: ${quoted(position.body)}.`;
    if (position && !position.args[0]) return "The printer supplies its position.";
  }
  return undefined;
}

/** No `H` at all, and `H0`, act as `H1`. */
function dotOf(position: Wording | undefined): number {
  return Math.max(1, position?.args[0]?.value || 1);
}

function rangeOf(position: CommandSpec, model: Model): Range {
  return limitsOf(position, parametersOf(position.forms[0]!.parts)[0]!, model).range!;
}

/** A distance on the label, as the changes to H and V that make it once `R` has turned the axes. */
function alongAxes(by: Point, axisTurns: number): Point {
  return turnedAbout({ x: 0, y: 0 }, { ...by, width: 0, height: 0 }, (4 - axisTurns) % 4);
}
