import { quotedValue, type Format } from "./types";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

const two = (number: number): string => String(number).padStart(2, "0");

/** Each part of a date, by its names in C# or Java and in strftime. The dates are in UTC, so no zone moves them. */
const PARTS: readonly (readonly [names: string, write: (date: Date) => string | number])[] = [
  ["yyyy YYYY %Y", (date) => date.getUTCFullYear()],
  ["yy YY %y", (date) => two(date.getUTCFullYear() % 100)],
  ["MMMM %B", (date) => MONTHS[date.getUTCMonth()]!],
  ["MMM %b", (date) => MONTHS[date.getUTCMonth()]!.slice(0, 3)],
  ["MM %m", (date) => two(date.getUTCMonth() + 1)],
  ["M", (date) => date.getUTCMonth() + 1],
  ["dddd EEEE %A", (date) => DAYS[date.getUTCDay()]!],
  ["ddd EEE %a", (date) => DAYS[date.getUTCDay()]!.slice(0, 3)],
  ["dd DD %d", (date) => two(date.getUTCDate())],
  ["d", (date) => date.getUTCDate()],
  ["%j", (date) => String(Math.floor((+date - Date.UTC(date.getUTCFullYear(), 0, 0)) / 86_400_000)).padStart(3, "0")],
  ["HH %H", (date) => two(date.getUTCHours())],
  ["H", (date) => date.getUTCHours()],
  ["hh %I", (date) => two(date.getUTCHours() % 12 || 12)],
  ["h", (date) => date.getUTCHours() % 12 || 12],
  ["mm %M", (date) => two(date.getUTCMinutes())],
  ["ss %S", (date) => two(date.getUTCSeconds())],
  ["tt %p", (date) => (date.getUTCHours() < 12 ? "AM" : "PM")],
];

const WRITERS = new Map(PARTS.flatMap(([names, write]) => names.split(" ").map((name) => [name, write] as const)));

export function readDateFormat(pattern: string): Format | undefined {
  const isStrftime = pattern.includes("%");
  const tokens: readonly string[] = pattern.match(isStrftime ? /%.?|[^%]+/g : /([A-Za-z])\1*|[^A-Za-z]+/g) ?? [];
  const parts = tokens.filter((token) => (isStrftime ? /^%/ : /^(?!T$)[A-Za-z]/).test(token));
  // A single letter is one of C#'s regional formats, and mm with no hour is a month to those who know Excel.
  const isMisleading = pattern.length === 1 || (parts.includes("mm") && !/h/i.test(pattern));
  if (isMisleading || parts.length === 0 || !parts.every((part) => WRITERS.has(part))) return undefined;
  const needsDay = parts.some((part) => !/^(?:[Hhmst]|%[HIMSp])/.test(part));

  return ({ text, stored }) => {
    if (text.trim() === "") return "";
    const written = (stored?.includes("T") ? stored : text).normalize("NFKC").trim();
    const date = readDate(!needsDay && /^\d+:/.test(written) ? `2000-01-01 ${written}` : written);
    if (date instanceof Date) return tokens.map((token) => WRITERS.get(token)?.(date) ?? token).join("");
    const cause = date ? "may have its day or its month first" : "is not a date that can be read";
    return { problem: `${quotedValue(text)} ${cause}. Write it as in 2026-03-31.` };
  };
}

const TIME = /(?:T| +)(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([AP]M)?(?:Z|[+-]\d\d:?\d\d)?$/i;

function readDate(text: string): Date | "ambiguous" | undefined {
  if (text.length > 60) return undefined;
  const [time = "", hour = "0", minute = "0", second = "0", half] = TIME.exec(text) ?? [];
  const parts = readDay(text.slice(0, text.length - time.length));
  if (!Array.isArray(parts)) return parts;
  const [year, month, day] = parts;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const date = new Date(Date.UTC(year, month - 1, day, hours, Number(minute), Number(second)));
  const isReal = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal && Number(minute) < 60 && Number(second) < 60 ? date : undefined;
}

function readDay(text: string): [year: number, month: number, day: number] | "ambiguous" | undefined {
  const yearFirst = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return [Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])];

  const [, first = "", mark, second = "", year] = /^(\w+)([-/. ])(\w+),?\2(\d{4})$/.exec(text) ?? [];
  const monthOf = (name: string): number =>
    1 + MONTHS.findIndex((month) => name.length >= 3 && month.toLowerCase().startsWith(name.toLowerCase()));
  if (!year) return undefined;
  const [a, b] = [Number(first), Number(second)];
  if (monthOf(first)) return [Number(year), monthOf(first), b];
  if (monthOf(second)) return [Number(year), monthOf(second), a];
  // Nobody who writes points puts the month first.
  if (mark === "." || a > 12 || a === b) return [Number(year), b, a];
  return b > 12 ? [Number(year), a, b] : a + b > 0 ? "ambiguous" : undefined;
}
