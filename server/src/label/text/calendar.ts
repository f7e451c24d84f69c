import { fontXM } from "../../language/commands/text/bitmap-fonts";
import { calendarField, calendarOffset, setClock } from "../../language/commands/text/calendar";
import { isTemplate, type CommandOf } from "../../language/parser/command";
import { on, type Handler, type Printer } from "../printer/printer";
import { state } from "../printer/state";
import { bitmapStyle } from "./bitmap-text";
import { formatDate, laterBy } from "./dates";
import { lastStyle, withFeedsAfter } from "./place-text";
import { dateWithoutFont } from "./rules/font-not-chosen";
import { textContent } from "./text-content";

/** The time that a `WT` in this file set, which stands in for the clock that was handed in. */
const clockAsSet = state<Date | undefined>("printer", () => undefined);
const offset = state<{ readonly amount: number; readonly unit: string } | undefined>("job", () => undefined);

export const calendarHandlers: readonly Handler[] = [
  on(setClock, (command, printer) => {
    if (isTemplate(command)) return;
    const [year = 0, month = 1, day, hour, minute] = command.values["date and time"].match(/../g)!.map(Number);
    printer.set(clockAsSet, new Date(year + (year > LAST_YEAR % 100 ? 1900 : 2000), month - 1, day, hour, minute));
  }),
  on(calendarOffset, ({ values }, printer) => {
    const amount = values.days ?? values.weeks ?? values.months ?? values.years ?? values.hours;
    printer.set(offset, { amount, unit: values.unit });
  }),
  on(calendarField, printDate),
];

/** The calendar runs from 1981. */
const LAST_YEAR = 2080;
const LONGEST_PATTERN = 16;

function printDate(command: CommandOf<typeof calendarField>, printer: Printer): void {
  const chosen = printer.get(lastStyle);
  if (!chosen) printer.report(dateWithoutFont(command));
  const now = printer.get(clockAsSet) ?? printer.clock;
  const later = printer.get(offset);
  const date = later ? laterBy(now, later.amount, later.unit) : now;
  const content = textContent(printer, withFeedsAfter(printer, chosen ?? bitmapStyle(printer, fontXM)));
  const pattern = command.values.pattern.slice(0, LONGEST_PATTERN);
  const text = isTemplate(command) ? pattern : formatDate(date, pattern);
  printer.place(command, {
    kind: "text",
    name: "Date and time",
    compose: (_, report) => content.compose(text, ({ rule, message }) => report({ rule, message })),
  });
}
