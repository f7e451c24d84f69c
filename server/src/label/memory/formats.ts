import * as commands from "../../language/commands/memory";
import { isTemplate, numberOf, spanOf, textOf, type Command } from "../../language/parser/command";
import { pendingCounter, pendingSlot } from "../printer/modifiers";
import { composeFrom, withShape } from "../printer/place";
import { on, type Handler, type Printer } from "../printer/printer";
import { state } from "../printer/state";
import { recallItem, storedFormats, storeItem } from "./stores";

/** Where each numbered field of the recalled format lies among the label's fields. */
type Recalled = "none" | "not in this file" | ReadonlyMap<number, readonly number[]>;
const recalled = state<Recalled>("job", () => "none");

export const formatHandlers: readonly Handler[] = [
  on(commands.storeFormat, (command, printer) => {
    const { job } = printer;
    job.isStored = true;
    job.onEnd = () => {
      storeItem(printer, storedFormats, command, job.drawn);
      job.drawn = [];
    };
  }),

  on(commands.formatField, (command, printer) => {
    printer.set(pendingSlot, { number: numberOf(command, "field"), length: numberOf(command, "length") });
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

function fillField(command: Command, printer: Printer): void {
  const slots = printer.get(recalled);
  if (slots === "not in this file") return;
  const number = numberOf(command, "field");
  const report = (parameter: string, message: string): void =>
    printer.report({ code: "format-field", at: spanOf(command, parameter), message });
  const indexes = slots === "none" ? undefined : slots.get(number);
  if (!indexes) {
    const cause =
      slots === "none" ? "No YR in this job recalls a format" : `The recalled format has no field ${number}`;
    return report("field", `${cause}, so this data will not print.`);
  }
  const { drawn } = printer.job;
  // A field number is meant for one field. Where a format gives it to many, only the first few are redrawn.
  for (const index of indexes.slice(0, 99)) {
    const field = drawn[index];
    if (!field?.slot) continue;
    const [{ length }, given] = [field.slot, textOf(command, "data").length];
    if (given > length && !isTemplate(command)) {
      report("data", `Field ${number} holds ${length} characters, and this data has ${given}. The rest is cut off.`);
    }
    const { data, shape } = composeFrom(printer, command, "data", field.content, length);
    const counter = printer.get(pendingCounter) ?? field.counter;
    drawn[index] = withShape({ ...field, counter, filledBy: command }, data, shape);
    printer.job.fields.push(drawn[index]);
  }
  printer.set(pendingCounter, undefined);
}
