import * as commands from "../../language/commands/memory";
import { restrictsStoredForms } from "../../language/models/behaviour";
import type { CommandOf } from "../../language/parser/command";
import type { Field } from "../printer/field";
import { pendingCounter, pendingSlot } from "../printer/modifiers";
import { composeFrom, withShape } from "../printer/place";
import { on, type Handler, type Printer } from "../printer/printer";
import { state } from "../printer/state";
import { noSuchField, surplusData } from "./rules/format-field";
import { graphicInFormat } from "./rules/partly-stored";
import { mayStore, recallItem, storedFormats, storeItem } from "./stores";

/** Where each numbered field of the recalled format lies among the label's fields. */
type Recalled = "none" | "not in this file" | ReadonlyMap<number, readonly number[]>;
const recalled = state<Recalled>("job", () => "none");

export const formatHandlers: readonly Handler[] = [
  on(commands.storeFormat, (command, printer) => {
    const { job } = printer;
    job.isStored = true;
    if (!mayStore(printer, storedFormats, command)) return;
    job.onEnd = () => {
      const isLeftOut = ({ content }: Field): boolean =>
        content.kind === "graphic" && restrictsStoredForms(printer.model);
      for (const field of job.fields.filter(isLeftOut)) printer.report(graphicInFormat(field.command, printer.model));
      storeItem(
        printer,
        storedFormats,
        command,
        job.drawn.filter((field) => !isLeftOut(field)),
      );
      job.drawn = [];
    };
  }),

  on(commands.formatField, ({ values }, printer) => {
    printer.set(pendingSlot, { number: values.field, length: values.length });
  }),

  on(commands.recallFormat, (command, printer) => {
    const fields = recallItem(printer, storedFormats, command);
    if (!fields) return printer.set(recalled, "not in this file");
    const { drawn } = printer.job;
    const first = drawn.length;
    printer.recall(command, fields);
    const slots = new Map<number, number[]>();
    for (let index = first; index < drawn.length; index++) {
      const number = drawn[index]!.slot?.number;
      if (number !== undefined && !slots.get(number)?.push(index)) slots.set(number, [index]);
    }
    printer.set(recalled, slots);
  }),

  on(commands.formatData, fillField),
];

function fillField(command: CommandOf<typeof commands.formatData>, printer: Printer): void {
  const slots = printer.get(recalled);
  if (slots === "not in this file") return;
  const indexes = slots === "none" ? undefined : slots.get(command.values.field);
  if (!indexes) return printer.report(noSuchField(command, slots !== "none"));
  const { drawn } = printer.job;
  // A field number is meant for one field. Where a format gives it to many, only the first few are redrawn.
  for (const index of indexes.slice(0, 99)) {
    const field = drawn[index];
    if (!field?.slot) continue;
    const surplus = surplusData(command, field.slot);
    if (surplus) printer.report(surplus);
    const { data, shape } = composeFrom(printer, command, "data", field.content, field.slot.length);
    const counter = printer.get(pendingCounter) ?? field.counter;
    drawn[index] = withShape({ ...field, counter, filledBy: command }, data, shape);
    printer.job.fields.push(drawn[index]);
  }
  printer.set(pendingCounter, undefined);
}
