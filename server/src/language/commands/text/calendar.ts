import { command, type Form } from "../../grammar/command-spec";
import { choice, number, pattern, text, type ChoiceParameter, type NumberParameter } from "../../grammar/parameters";
import { bySeries, CURRENT, E_SERIES, type Series } from "../../models/model";
import { fieldExample } from "./example";

const WITH_CALENDAR: readonly Series[] = ["GT", ...E_SERIES, ...CURRENT];

export const calendarField = command({
  code: "WA",
  title: "Date and time",
  help: "Prints the printer's clock in the font of the command before it, which is sent with no text. A label may have six. The printer needs its calendar option.",
  keywords: ["calendar", "clock", "today", "timestamp"],
  role: "field",
  on: WITH_CALENDAR,
  parameters: [
    text("pattern", {
      help: "YYYY or YY year, MM month, DD day, hh hour (0–23), HH hour (0–11), TT AM or PM, mm minute, ss second, JJJ day of the year, WW week from 0, ww week from 1. Other characters print as they are.",
      length: [1, 16],
      otherwise: "The printer prints at most the first 16.",
    }),
  ],
  example: fieldExample("XM<ESC>WAYYYY/MM/DD"),
});

interface Offset<Unit extends string> extends Form {
  readonly parts: readonly [ChoiceParameter<"unit">, NumberParameter<Unit>];
}

const offsetIn = <Unit extends string>(
  letter: string,
  unit: Unit,
  most: number,
  on?: readonly Series[],
): Offset<Unit> => ({
  parts: [
    choice("unit", { [letter]: unit }),
    number(unit, {
      digits: [1, 3],
      range: bySeries([0, most], [["GT"], [letter === "W" ? 0 : 1, most]]),
      unit,
      otherwise: (digits) =>
        Number(digits) === 0 ? "At worst the printer drops it. The preview adds nothing to the date." : undefined,
    }),
  ],
  on,
});

export const calendarOffset = command({
  code: "WP",
  title: "Add to the date",
  help: "Moves the date that `WA` prints forward, as for an expiry date, and leaves the clock alone. Offsets do not add up: the last one counts.",
  keywords: ["calendar", "expiry", "best before", "increment"],
  role: "modifier",
  on: WITH_CALENDAR,
  forms: [
    offsetIn("D", "days", 999),
    offsetIn("Y", "years", 9),
    offsetIn("M", "months", 99),
    offsetIn("h", "hours", 999),
    offsetIn("W", "weeks", 99, ["GT", ...CURRENT]),
  ],
  example: `<ESC>WPD030${fieldExample("XM<ESC>WAYYYY/MM/DD")}`,
});

/** The manuals allow days up to 31 in any month. */
const IN_RANGE = /^..(0[1-9]|1[0-2])(0[1-9]|[12].|3[01])([01].|2[0-3])[0-5]/;

function objectionToTime(digits: string): string | undefined {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0] = digits.match(/../g)!.map(Number);
  if (month < 1 || month > 12) return `there is no month ${month}`;
  if (day < 1 || day > new Date(2000 + year, month, 0).getDate()) return `month ${month} has no day ${day}`;
  if (hour > 23) return `there is no hour ${hour}`;
  return minute > 59 ? `there is no minute ${minute}` : undefined;
}

export const setClock = command({
  code: "WT",
  title: "Set the clock",
  help: "Sets the date and the time that `WA` prints. The printer needs its calendar option.",
  keywords: ["calendar", "date", "time"],
  role: "setting",
  placement: bySeries<"alone" | undefined>(undefined, [E_SERIES, "alone"]),
  on: WITH_CALENDAR,
  parameters: [
    pattern("date and time", {
      pattern: /\d{10}/,
      expected: "10 digits, two each for the year, month, day, hour and minute",
      objection: objectionToTime,
      otherwise: (digits) =>
        IN_RANGE.test(digits) ? "No manual says what the printer makes of such a day." : undefined,
      describe: (digits) => digits.replace(/(..)(..)(..)(..)(..)/, "year $1, month $2, day $3, at $4:$5"),
    }),
  ],
  example: "<ESC>A<ESC>WT2601311200<ESC>Z",
});
