import { ESC } from "../../language/bytes";
import { fontXM } from "../../language/commands/text/bitmap-fonts";
import { calendarField, calendarOffset, setClock } from "../../language/commands/text/calendar";
import { isTemplate, textOf, type Command } from "../../language/parser/command";
import { on, type Handler, type Printer } from "../printer/printer";
import { state } from "../printer/state";
import { bitmapStyle } from "./bitmap-text";
import { formatDate, laterBy } from "./dates";
import { lastStyle } from "./place-text";
import { textContent } from "./text-content";

/** The time that a `WT` in this file set, which stands in for the clock that was handed in. */
const clockAsSet = state<Date | undefined>("printer", () => undefined);
const offset = state<Command | undefined>("job", () => undefined);

export const calendarHandlers: readonly Handler[] = [
  on(setClock, (command, printer) => {
    if (isTemplate(command)) return;
    const [year = 0, month = 1, day, hour, minute] = textOf(command, "date and time").match(/../g)!.map(Number);
    printer.set(clockAsSet, new Date(year + (year > LAST_YEAR % 100 ? 1900 : 2000), month - 1, day, hour, minute));
  }),
  on(calendarOffset, (command, printer) => printer.set(offset, command)),
  on(calendarField, printDate),
];

/** The calendar runs from 1981. */
const LAST_YEAR = 2080;
const LONGEST_PATTERN = 16;

function printDate(command: Command, printer: Printer): void {
  const chosen = printer.get(lastStyle);
  if (!chosen) {
    printer.report({
      code: "font-not-chosen",
      at: command,
      message: "No font command comes before WA in this job, so the date may not print. The preview shows it in XM.",
      repair: { title: "Add XM", edits: [{ at: { start: command.start, end: command.start }, bytes: `${ESC}XM` }] },
    });
  }
  const now = printer.get(clockAsSet) ?? printer.clock;
  const [unit, amount] = printer.get(offset)?.reading.args ?? [];
  const date = unit && amount ? laterBy(now, amount.value, unit.text) : now;
  const content = textContent(printer, chosen ?? bitmapStyle(printer, fontXM));
  const pattern = textOf(command, "pattern").slice(0, LONGEST_PATTERN);
  const text = isTemplate(command) ? pattern : formatDate(date, pattern);
  printer.place(command, {
    kind: "text",
    name: "Date and time",
    compose: (_, report) => content.compose(text, ({ code, message }) => report({ code, message })),
  });
}
