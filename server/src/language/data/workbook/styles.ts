import { library } from "../../../base/platform";
import { readDecimal, writeDecimal } from "../numbers";
import { elementsIn } from "./xml";
import type { Part } from "./zip";

interface Numfmt {
  format(pattern: string, value: number | string, options?: { nbsp: boolean }): string;
  getFormatFromId(id: number): string;
  isDateFormat(pattern: string): boolean;
  isValidFormat(pattern: string): boolean;
}

/** A cell as Excel shows it, and the number or the ISO date behind that. */
export interface Shown {
  readonly text: string;
  readonly stored?: string;
  /** Why Excel may show something else. */
  readonly caveat?: "local date" | "unknown format";
}

export interface Styles {
  /** `written` is the number as the file has it. */
  showNumber(written: string, style: number): Shown;
  showDate(iso: string, style: number): Shown;
  showText(text: string, style: number): Shown;
}

interface Style {
  readonly pattern: string;
  readonly isDate?: boolean;
  readonly caveat?: Shown["caveat"];
}

const GENERAL: Style = { pattern: "General" };
const DAYS_TO_1904 = 1462;
const DAYS_TO_1970 = 25569;
const DAY_MS = 86_400_000;

export function readStyles(part: Part | undefined, countsFrom1904: boolean): Styles {
  const numfmt = library<Numfmt>("numfmt");
  const patterns = new Map<number, string>();
  const ids: number[] = [];
  let section = "";
  const isWanted = (name: string): boolean => /^(?:numFmts?|xf|cellXfs|cellStyleXfs|dxfs)$/.test(name);
  for (const { name, attributes } of part ? elementsIn(part, isWanted) : []) {
    const id = Number(attributes.numFmtId ?? 0);
    if (name.endsWith("s")) section = name;
    else if (section === "numFmts") patterns.set(id, attributes.formatCode ?? "");
    else if (section === "cellXfs") ids.push(id);
  }

  const known = new Map<number, Style>();
  const styleAt = (index: number): Style => {
    const id = ids[index] ?? 0;
    return known.get(id) ?? known.set(id, styleOf(id, patterns.get(id), numfmt)).get(id)!;
  };
  const formatted = ({ pattern, caveat }: Style, value: number | string, stored?: string): Shown => {
    try {
      return { text: numfmt.format(pattern, value, { nbsp: false }), stored, caveat };
    } catch {
      return { text: stored ?? String(value), caveat: "unknown format" };
    }
  };
  const dated = (style: Style, days: number): Shown => {
    const date = new Date(Math.round(((days - DAYS_TO_1970) * DAY_MS) / 1000) * 1000);
    const isInRange = days >= 0 && date.getUTCFullYear() <= 9999;
    return isInRange ? formatted(style, days, date.toISOString().slice(0, 19)) : { text: "########" };
  };

  return {
    showNumber(written, index) {
      const [style, value] = [styleAt(index), Number(written)];
      if (!Number.isFinite(value)) return { text: written };
      if (style.isDate) return dated(style, value + (countsFrom1904 && /[dy]/i.test(style.pattern) ? DAYS_TO_1904 : 0));
      const stored = inFull(written, value);
      const isWhole = /^\d+$/.test(stored);
      // Every formatter rounds to 15 digits, and General turns 12 into an exponent.
      if (isWhole && /^0+$/.test(style.pattern)) return { text: stored.padStart(style.pattern.length, "0"), stored };
      if (style.pattern !== GENERAL.pattern) return formatted(style, value, stored);
      const isShownInFull = isWhole || Math.abs(value) >= 1e9 || Math.abs(value) < 1e-4;
      return isShownInFull ? { text: stored, stored, caveat: style.caveat } : formatted(style, value, stored);
    },
    showDate(iso, index) {
      const days = Date.parse(/T[\d:.]+$/.test(iso) ? `${iso}Z` : iso) / DAY_MS + DAYS_TO_1970;
      return styleAt(index).isDate && !Number.isNaN(days) ? dated(styleAt(index), days) : { text: iso };
    },
    showText: (text, index) => (styleAt(index).pattern.includes("@") ? formatted(styleAt(index), text) : { text }),
  };
}

function styleOf(id: number, written: string | undefined, numfmt: Numfmt): Style {
  // These follow the regional settings of whoever opens the file. A label must not, so they get the one plain order.
  const isLocalDate = written
    ? /^\[\$-(?:F800|x-sysdate)\]/i.test(written)
    : /^(?:14|2[27-9]|3[016]|5[0-8])$/.test(`${id}`);
  if (isLocalDate)
    return { pattern: id === 22 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd", isDate: true, caveat: "local date" };
  const pattern = written ?? (id >= 0 && id <= 81 ? numfmt.getFormatFromId(id) : undefined);
  if (!pattern || /^(?:General|@)$/i.test(pattern)) return GENERAL;
  if (pattern.length > 255 || !numfmt.isValidFormat(pattern)) return { ...GENERAL, caveat: "unknown format" };
  const isDate = numfmt.isDateFormat(pattern);
  // The library has no Japanese eras and no Buddhist years, and writes the western year for them.
  const hasEra = isDate && /[geb]/i.test(pattern.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));
  return { pattern, isDate, caveat: hasEra ? "unknown format" : undefined };
}

/** With no exponent. A whole number keeps every digit; a fraction loses the noise past Excel's 15. */
function inFull(written: string, value: number): string {
  if (/^[1-9]\d*$/.test(written)) return written;
  const decimal = readDecimal(Number.isInteger(value) ? written : value.toPrecision(15));
  if (typeof decimal !== "object") return String(value);
  return writeDecimal({ ...decimal, fraction: decimal.fraction.replace(/0+$/, "") });
}
