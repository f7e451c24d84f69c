import type { Bytes } from "../../language/bytes";
import { hexName } from "../../language/source/names";
import type { Span } from "../../language/span";
import { counted, listed } from "../../messages/wording";
import type { DataProblem, Repair } from "../printer/field";
import type { Report } from "./symbology";

export const NOT_PRINTED = "The barcode will not print.";

/** The characters that some data may hold. */
export interface Alphabet {
  /** Matches a run of any others. */
  readonly others: RegExp;
  /** Finishes "It takes …". */
  readonly description: string;
}

export const DIGITS: Alphabet = { others: /\D+/, description: "only digits" };
export const ASCII: Alphabet = { others: /[\x80-\xff]+/, description: "only ASCII" };

export function isWrittenIn({ others, description }: Alphabet, name: string, data: Bytes, report: Report): boolean {
  const found = others.exec(data);
  if (!found) return true;
  const capitals = data.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  const trimmed = data.trim();
  const whole = spanFrom(0, data.length);
  let repair: Repair | undefined;
  if (!others.test(capitals)) repair = replacement("Write it in capitals", whole, capitals);
  else if (trimmed !== "" && !others.test(trimmed)) repair = replacement("Remove the blanks", whole, trimmed);
  report({
    code: "barcode-character",
    at: spanFrom(found.index, found[0].length),
    message: `${name} cannot encode ${quoted(found[0])}: it takes ${description}. ${NOT_PRINTED}`,
    repair,
  });
  return false;
}

export function isDigitsOfLength(lengths: readonly number[], name: string, data: Bytes, report: Report): boolean {
  if (!isWrittenIn(DIGITS, name, data, report)) return false;
  if (lengths.includes(data.length)) return true;
  report({
    code: "barcode-length",
    message: `${name} takes ${listed(lengths, "or")} digits, and this data has ${data.length}. ${NOT_PRINTED}`,
  });
  return false;
}

/** `symbol` says what is too small: "a version 2 QR Code at level H". */
export function overCapacity(data: { length: number }, symbol: string, advice = ""): DataProblem {
  const message = `${counted(data.length, "byte")} of this data will not fit in ${symbol}. ${NOT_PRINTED} ${advice}`;
  return { code: "barcode-capacity", message: message.trimEnd() };
}

export function replacement(title: string, at: Span, bytes: Bytes, isSafe = false): Repair {
  return { title, edits: [{ at, bytes }], isSafe };
}

export function spanFrom(start: number, length: number): Span {
  return { start, end: start + length };
}

/** A short piece of data for a message, with what cannot be seen as hex. */
export function quoted(bytes: Bytes): string {
  const shown = bytes.slice(0, 20).replace(/[^ -~]/g, (byte) => `<${hexName(byte)}>`);
  return `"${shown}${bytes.length > 20 ? "…" : ""}"`;
}
