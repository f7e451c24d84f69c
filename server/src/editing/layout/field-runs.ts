import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { isBitmapText } from "../../label/text/bitmap-text";
import { dataMatrixCounter } from "../../language/commands/barcodes/older-matrix";
import * as memory from "../../language/commands/memory";
import { counter, horizontalPosition, verticalPosition } from "../../language/commands/position";
import { calendarField } from "../../language/commands/text/calendar";
import { characterPitch } from "../../language/commands/text/layout";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Command } from "../../language/parser/command";
import { lastingNameOf, type LastingName } from "./lasting";

/** The commands of one field in a job. A field with a fault has them too, and must keep its place for when it is mended. */
export interface FieldRun {
  /** From the first of the modifiers that lead up to it. */
  readonly commands: readonly Command[];
  /** Those that draw it: a set-up and its data, or one command. */
  readonly drawing: readonly Command[];
  /** Missing if it draws nothing. */
  readonly field: Field | undefined;
  readonly inForce: Readonly<Partial<Record<LastingName, Command>>>;
}

/** These take no notice of H,V unless they place an image. */
const RECALLS = new Set<CommandSpec>([
  memory.recallOverlay,
  memory.recallNumberedOverlay,
  memory.recallFormat,
  memory.formatData,
]);
const FOR_ONE_FIELD = new Set<CommandSpec | undefined>([
  characterPitch,
  counter,
  dataMatrixCounter,
  memory.formatField,
]);

const known = new WeakMap<Job, readonly FieldRun[]>();

export function fieldRunsOf(job: Job): readonly FieldRun[] {
  if (!known.has(job)) known.set(job, findRuns(job));
  return known.get(job)!;
}

function findRuns({ commands, fields }: Job): FieldRun[] {
  const drawn = new Map(fields.map((field) => [field.command, field]));
  const runs: FieldRun[] = [];
  let inForce: FieldRun["inForce"] = {};
  let prelude: Command[] = [];
  for (const command of commands) {
    const { spec, reading } = command;
    const field = drawn.get(command);
    if (field || (spec?.role === "field" && !RECALLS.has(spec))) {
      const open = runs.at(-1);
      if (open && prelude.length === 0 && continues(open, command, field)) {
        const [all, drawing] = [
          [...open.commands, command],
          [...open.drawing, command],
        ];
        runs[runs.length - 1] = { ...open, commands: all, drawing, field: open.field ?? field };
      } else runs.push({ commands: [...prelude, command], drawing: [...setUpIn(prelude), command], field, inForce });
      prelude = [];
    } else if (spec?.role === "modifier" || spec?.role === "set-up" || spec?.suppliesNextCommand) {
      const name = lastingNameOf(spec);
      if (name && !reading.isDropped) inForce = { ...inForce, [name]: command };
      prelude.push(command);
    } else if (!prelude.some((each) => isPosition(each) || isForOneField(each))) prelude = [];
  }
  return runs;
}

export function firstOf(run: FieldRun): Command {
  return run.commands[0]!;
}

export function lastOf(run: FieldRun): Command {
  return run.commands.at(-1)!;
}

/** The command that the field is known by. */
export function mainOf(run: FieldRun): Command {
  return run.field?.command ?? lastOf(run);
}

export function isPosition({ spec }: Command): boolean {
  return spec === horizontalPosition || spec === verticalPosition;
}

export function isForOneField({ spec }: Command): boolean {
  return FOR_ONE_FIELD.has(spec);
}

/** More data for a symbol, the font of a barcode's own digits, or the date that an empty font command leads up to. */
function continues(open: FieldRun, command: Command, field: Field | undefined): boolean {
  const [start] = open.drawing;
  if (start!.spec?.role === "set-up") return field ? field.content.setUp === start : command.spec!.code.startsWith("D");
  if (command.spec === calendarField) return !open.field;
  return !field && open.field?.content.kind === "barcode" && isBitmapText(command) && command.values.text !== "";
}

function setUpIn(prelude: readonly Command[]): Command[] {
  const start = prelude.findLastIndex(({ spec }) => spec?.role === "set-up");
  return start < 0 ? [] : prelude.slice(start).filter((each) => !lastingNameOf(each.spec) && !isForOneField(each));
}
