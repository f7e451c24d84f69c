import { lazy } from "../../base/cache";
import * as commands from "../../language/commands/job";
import type { Command, CommandOf } from "../../language/parser/command";
import type { Box } from "../shape";
import type { Field } from "./field";
import type { Job } from "./job";
import { fieldsOnLabel } from "./labels";
import { on, type Handler, type Printer } from "./printer";
import { notStored } from "./rules/not-stored";
import { state } from "./state";

const lastLabel = state<(() => readonly Field[]) | undefined>("printer", () => undefined);

/** Keeps a job's last label for `C` and `0`, with its counters stopped. */
export function rememberLastLabel(printer: Printer, job: Job): void {
  const stopped = (): Field[] =>
    fieldsOnLabel(job, job.labelCount - 1).map((field) => (field.counter ? { ...field, counter: undefined } : field));
  printer.set(
    lastLabel,
    lazy(() => withoutWiped(stopped())),
  );
}

function setCutMultiple({ values }: CommandOf<typeof commands.cutMultiple>, { job }: Printer): void {
  job.cutMultiple = Math.max(1, values["labels between cuts"]);
}

export const jobHandlers: readonly Handler[] = [
  on(commands.startJob, (command, { job }) => void (job.opening = command)),
  on(commands.quantity, (command, { job }) => void (job.quantity = command)),
  on(commands.cutMultiple, setCutMultiple),
  on(commands.cutMultipleByNul, setCutMultiple),
  on(commands.repeatLabel, (command, printer) => {
    printer.job.isRepeat = true;
    recallLastLabel(command, printer);
  }),
  on(commands.partialEdit, (command, printer) => {
    printer.job.isPartialEdit = true;
    recallLastLabel(command, printer);
  }),
];

function recallLastLabel(command: Command, printer: Printer): void {
  const fields = printer.get(lastLabel)?.();
  if (fields) return printer.recall(command, fields);
  printer.report({
    rule: notStored,
    at: command,
    message: "No earlier job in this file prints a label, so the preview cannot show the one that the printer holds.",
  });
}

/** Leaves out fields that a later one wipes wholly, so that a long run of partial edits does not pile up. */
function withoutWiped(fields: readonly Field[]): readonly Field[] {
  if (!fields.some(({ wipes }) => wipes) || fields.some(({ content }) => content.effect)) return fields;
  const wiped = new Map<string, Box>();
  return fields
    .toReversed()
    .filter(({ box, wipes }) => {
      const corner = `${box.x},${box.y}`;
      const later = wiped.get(corner);
      if (later && later.width >= box.width && later.height >= box.height) return false;
      if (wipes) wiped.set(corner, box);
      return true;
    })
    .reverse();
}
