import { readDecimal, rounded, type Decimal } from "../../data/numbers";
import { quotedValue, type Format } from "./types";

interface Style {
  readonly isGrouped?: boolean;
  readonly hasPlus?: boolean;
}

/** With at least so many digits. It is in hex if `hex` is X or x. */
export function integer({ digits, hex, ...style }: Style & { digits: number; hex: string }): Format {
  return ofNumber(({ sign, whole, fraction }, text) => {
    // 1.000 may well be a thousand.
    if (!/^0*$/.test(fraction) || fraction.length === 3) {
      return { problem: `The format needs a whole number, not ${quotedValue(text)}.` };
    }
    const written = /x/i.test(hex) ? BigInt(whole).toString(16) : whole;
    const padded = (hex === "X" ? written.toUpperCase() : written).padStart(digits, "0");
    return write({ sign: whole === "0" ? "" : sign, whole: padded, fraction: "" }, style);
  });
}

export function fixedPoint({ places, ...style }: Style & { places: number }): Format {
  return ofNumber((number) => write(rounded(number, places), style));
}

/** C#'s own formats of zeros: 00000, #,##0.00, 0.0#, 000-0000. */
export function digitMask(mask: string): Format | undefined {
  const [, before, after = ""] = /^([0#](?:[0#,/ -]*[0#])?)(?:\.(0*#*))?$/.exec(mask) ?? [];
  if (before === undefined) return undefined;
  const slots = before.replace(/[^0#]/g, "");
  const isGrouped = before.includes(",");
  const hasMarks = /[/ -]/.test(before);
  if (isGrouped && hasMarks) return undefined;
  return ofNumber((number) => {
    const { sign, whole, fraction } = rounded(number, after.length);
    const digits = [...whole.replace(/^0$/, "").padStart(slots.replace(/^#*/, "").length, "0")];
    const marks = hasMarks ? [...before].reverse() : [];
    const marked = marks.map((mark) => (/[0#]/.test(mark) ? (digits.pop() ?? "") : mark)).reverse();
    const places = fraction.replace(/0+$/, "").padEnd(after.replaceAll("#", "").length, "0");
    return write({ sign, whole: digits.join("") + marked.join(""), fraction: places }, { isGrouped });
  });
}

function ofNumber(format: (number: Decimal, text: string) => ReturnType<Format>): Format {
  return ({ text, stored }) => {
    if (text.trim() === "") return "";
    const number = readDecimal(stored ?? text);
    if (typeof number === "object") return format(number, text);
    const quoted = quotedValue(text);
    if (!number) return { problem: `The format needs a number, not ${quoted}.` };
    return { problem: `The comma in ${quoted} may mark thousands or decimals. Write the number without it.` };
  };
}

function write({ sign, whole, fraction }: Decimal, { isGrouped, hasPlus }: Style): string {
  const digits = isGrouped ? whole.replace(/\B(?=(?:\d{3})+$)/g, ",") : whole;
  return `${sign || (hasPlus ? "+" : "")}${digits}${fraction && "."}${fraction}`;
}
