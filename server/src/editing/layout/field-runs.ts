import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import * as memory from "../../language/commands/memory";
import { horizontalPosition, verticalPosition } from "../../language/commands/position";
import type { Command } from "../../language/parser/command";

/** The commands of one field in a job. A field with a fault has them too, and must keep its place for when it is mended. */
export interface FieldRun {
  /** The first of the modifiers that lead up to it. */
  readonly first: Command;
  /** A new `H` or `V` goes before this, where it parts no command from one that must follow it directly. */
  readonly lead: Command;
  last: Command;
  /** Missing if it draws nothing. */
  field: Field | undefined;
  /** The `H` and the `V` in force. */
  readonly horizontal: Command | undefined;
  readonly vertical: Command | undefined;
}

/** These take no notice of H,V unless they place an image. */
const RECALLS = new Set([memory.recallOverlay, memory.recallNumberedOverlay, memory.recallFormat]);

const known = new WeakMap<Job, readonly FieldRun[]>();

export function fieldRunsOf(job: Job): readonly FieldRun[] {
  if (!known.has(job)) known.set(job, findRuns(job));
  return known.get(job)!;
}

function findRuns({ commands, fields }: Job): FieldRun[] {
  const drawn = new Map(fields.map((field) => [field.command, field]));
  const runs: FieldRun[] = [];
  let horizontal: Command | undefined, vertical: Command | undefined;
  let prelude: Command[] = [];
  /** The set-up command whose data commands may still follow. */
  let setUp: Command | undefined;
  for (const command of commands) {
    const { spec, reading } = command;
    const field = drawn.get(command);
    if (field || (spec?.role === "field" && !RECALLS.has(spec) && spec !== memory.formatData)) {
      if (field && field.content.setUp !== setUp) setUp = undefined;
      const open = setUp && prelude.length === 0 ? runs.at(-1) : undefined;
      if (open) Object.assign(open, { last: command, field: open.field ?? field });
      else {
        const lead = leadOf(prelude) ?? command;
        runs.push({ first: prelude[0] ?? command, lead, last: command, field, horizontal, vertical });
      }
      prelude = [];
    } else if (spec?.role === "modifier" || spec?.role === "set-up") {
      if (spec === horizontalPosition && !reading.isDropped) horizontal = command;
      if (spec === verticalPosition && !reading.isDropped) vertical = command;
      if (spec.role === "set-up") setUp = command;
      else if (prelude.length === 0) setUp = undefined;
      prelude.push(command);
    } else if (!prelude.some(isPosition)) prelude = [];
  }
  return runs;
}

function leadOf(prelude: readonly Command[]): Command | undefined {
  const index = prelude.findIndex(isPosition);
  if (index < 0) return prelude.find(({ spec }) => spec !== memory.formatField);
  const before = prelude[index - 1];
  return before?.spec?.suppliesNextCommand ? before : prelude[index];
}

function isPosition({ spec }: Command): boolean {
  return spec === horizontalPosition || spec === verticalPosition;
}
