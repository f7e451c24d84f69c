const MS_PER_DAY = 86_400_000;

const twoDigits = (value: number): string => String(value).padStart(2, "0");

/** A longer element comes before one that it starts with. Unlike most languages, `HH` is the 12-hour clock. */
const ELEMENTS: Readonly<Record<string, (date: Date) => string>> = {
  YYYY: (date) => String(date.getFullYear()),
  YY: (date) => twoDigits(date.getFullYear() % 100),
  MM: (date) => twoDigits(date.getMonth() + 1),
  DD: (date) => twoDigits(date.getDate()),
  HH: (date) => twoDigits(date.getHours() % 12),
  hh: (date) => twoDigits(date.getHours()),
  mm: (date) => twoDigits(date.getMinutes()),
  ss: (date) => twoDigits(date.getSeconds()),
  TT: (date) => (date.getHours() < 12 ? "AM" : "PM"),
  JJJ: (date) => String(daysIntoYear(date) + 1).padStart(3, "0"),
  WW: (date) => twoDigits(weeksIntoYear(date)),
  ww: (date) => twoDigits(weeksIntoYear(date) + 1),
};
const ELEMENT = new RegExp(Object.keys(ELEMENTS).join("|"), "g");

/** Fills in the pattern of a `WA`. */
export function formatDate(date: Date, pattern: string): string {
  return pattern.replace(ELEMENT, (element) => ELEMENTS[element]!(date));
}

/** `unit` is the letter that `WP` takes. A day that the new month lacks becomes its last. */
export function laterBy(date: Date, amount: number, unit: string): Date {
  const later = new Date(date);
  if (unit === "h") later.setHours(date.getHours() + amount);
  else if (unit === "D" || unit === "W") later.setDate(date.getDate() + amount * (unit === "W" ? 7 : 1));
  else {
    later.setMonth(date.getMonth() + amount * (unit === "Y" ? 12 : 1) + 1, 0);
    later.setDate(Math.min(date.getDate(), later.getDate()));
  }
  return later;
}

function daysIntoYear(date: Date): number {
  const year = date.getFullYear();
  return (Date.UTC(year, date.getMonth(), date.getDate()) - Date.UTC(year, 0, 1)) / MS_PER_DAY;
}

/** The week of 1 January is week 0, and each Sunday starts another. */
function weeksIntoYear(date: Date): number {
  return Math.floor((daysIntoYear(date) + new Date(date.getFullYear(), 0, 1).getDay()) / 7);
}
