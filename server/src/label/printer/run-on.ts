// Text with no new H or V carries on from the text before it.
import { isTemplate, type Command } from "../../language/parser/command";
import type { Box, Point } from "../shape";
import type { Field } from "./field";
import type { Job, OpenJob } from "./job";
import { boxOf, turnedAbout, uprightBox } from "./placement";
import type { Printer } from "./printer";
import { state } from "./state";

const lastText = state<Field | undefined>("job", () => undefined);

/** A new field, moved on past the job's last text if it is text too. A new `V` goes back to H,V. */
export function afterLastText(printer: Printer, field: Field): Field {
  if (field.content.kind !== "text" || field.content.isAtCorner) return field;
  const before = printer.get(lastText);
  const placed = before && carriesOn(before, field) ? placedAfter(before, field) : field;
  printer.set(lastText, placed);
  return placed;
}

/** The same fields, with each that runs on moved to suit a counter or a format's data in the text before it. */
export function reflowed(fields: readonly Field[]): readonly Field[] {
  if (!fields.some(({ runOn }) => runOn)) return fields;
  const latest = new Map<Command, Field>();
  return fields.map((field) => {
    const before = field.runOn && latest.get(field.runOn.after);
    const placed = before ? placedAfter(before, field) : field;
    latest.set(placed.command, placed);
    return placed;
  });
}

/** Moves text on past the data that `/D` has given a recalled format. */
export function reflowFilledFields(job: OpenJob): void {
  if (!job.fields.some(({ filledBy }) => filledBy)) return;
  const moved = reflowed(job.drawn);
  if (moved === job.drawn) return;
  const byField = new Map(job.drawn.map((field, index) => [field, moved[index]!]));
  job.fields.forEach((field, index) => (job.fields[index] = byField.get(field) ?? field));
  job.drawn = [...moved];
}

/** A recalled format's fixed texts that run on after its data, each with the `/D` that moved it as its `filledBy`. */
export function movedByData({ fields, drawn }: Job): Field[] {
  if (!fields.some(({ filledBy }) => filledBy)) return [];
  const fills = new Map<Command, Command | undefined>();
  return drawn.flatMap((field) => {
    const filledBy = field.filledBy ?? (field.runOn && fills.get(field.runOn.after));
    fills.set(field.command, filledBy);
    return filledBy && !field.filledBy ? [{ ...field, filledBy }] : [];
  });
}

/** Where a field's `ink` would lie if its text, and any that it follows, printed as narrow as their fonts may be. */
export function atNarrowest({ shape, placement, runOn, box }: Field, ink: Box): Box {
  const origin = sum(placement.origin, turned({ x: -(runOn?.startError ?? 0), y: 0 }, placement.turns));
  const narrow = boxOf({ ...shape, width: shape.width - (shape.widthError ?? 0) }, { ...placement, origin });
  return {
    ...sum(ink, between(box, narrow)),
    width: Math.max(1, ink.width + narrow.width - box.width),
    height: Math.max(1, ink.height + narrow.height - box.height),
  };
}

/** The values of `H` and `V` that would start a field where it starts now. */
export function ownPosition({ placement, runOn }: Field): { h: number; v: number } {
  const { horizontal, vertical, origin, axisTurns } = placement;
  const by = turned(between((runOn?.from ?? placement).origin, origin), -axisTurns);
  const [h, v] = [horizontal?.values.position ?? 1, vertical?.values.position ?? 1];
  return { h: Math.max(h, 1) + by.x, v: Math.max(v, 1) + by.y };
}

/** A new `H` alone keeps only the lines that CRs have fed. */
function carriesOn(before: Field, { placement, page }: Field): boolean {
  const { horizontal, vertical, axisTurns } = before.placement;
  if (vertical !== placement.vertical || axisTurns !== placement.axisTurns || before.page !== page) return false;
  const { x, y } = feedAfter(before);
  return horizontal === placement.horizontal || x !== 0 || y !== 0;
}

function placedAfter(before: Field, field: Field): Field {
  const from = field.runOn?.from ?? field.placement;
  const feed = feedAfter(before);
  const lineStart = sum(from.origin, turned(feed, from.turns));
  const pen = before.placement.horizontal === from.horizontal ? penOf(before) : undefined;
  const placement = pen ? { ...from, origin: pen, alignment: 1 } : { ...from, origin: lineStart };
  const shape = field.shape.flow?.indented?.(turned(between(lineStart, placement.origin), -from.turns)) ?? field.shape;
  const startError = pen ? endErrorOf(before) : 0;
  const runOn = { after: before.command, from, isOnSameLine: pen !== undefined, feed, startError };
  return { ...field, placement, shape, box: boxOf(shape, placement), runOn };
}

/** Where another character would start, on the label. A format's field that has no data yet takes no room. */
function penOf({ shape, placement }: Field): Point | undefined {
  if (!shape.flow) return placement.origin;
  const corner = uprightBox(shape, placement.alignment);
  return shape.flow.pen && sum(placement.origin, turned(sum(corner, shape.flow.pen), placement.turns));
}

function feedAfter({ runOn, shape }: Field): Point {
  return sum(runOn?.feed ?? ZERO, shape.flow?.feed ?? ZERO);
}

/** A placeholder's sample says nothing of its value's width. */
function endErrorOf({ command, filledBy, runOn, shape }: Field): number {
  return (runOn?.startError ?? 0) + (isTemplate(filledBy ?? command) ? shape.width : (shape.widthError ?? 0));
}

const ZERO: Point = { x: 0, y: 0 };

function turned({ x, y }: Point, turns: number): Point {
  const box = turnedAbout(ZERO, { x, y, width: 0, height: 0 }, turns & 3);
  return { x: box.x, y: box.y };
}

function sum(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y };
}

function between(from: Point, to: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}
