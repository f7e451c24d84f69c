import type { Bytes } from "../../../language/bytes";
import type { Span } from "../../../language/span";
import type { DataProblem } from "../../printer/field";
import { quoted, spanFrom } from "../problems";
import type { Details, Report } from "../symbology";
import { wrongCheckDigit } from "./check-digit";
import { hasPredefinedLength, identifierAt, type Format } from "./identifiers";

/** What a scanner sends for an FNC1 between two values. */
export const SEPARATOR = "\x1d";

/** What a scanner reads, with the place in the job's data of each character. */
export interface Decoded {
  readonly text: Bytes;
  readonly offsets: readonly number[];
}

export interface Element {
  readonly identifier: string;
  readonly format: Format;
  readonly value: Bytes;
  /** Where the value starts in the text. */
  readonly start: number;
}

/** Reads as far as the identifiers are known. `rest` is the text from the first that is not. */
export function readElements(text: Bytes): { elements: Element[]; rest: Bytes } {
  const elements: Element[] = [];
  let at = 0;
  for (let found; at < text.length && (found = identifierAt(text.slice(at, at + 4)));) {
    const start = at + found.identifier.length;
    const separator = text.indexOf(SEPARATOR, start);
    const end = separator < 0 ? text.length : separator;
    at = hasPredefinedLength(found.identifier) ? Math.min(end, start + found.format.most) : end;
    elements.push({ ...found, value: text.slice(start, at), start });
    if (at === separator) at++;
  }
  return { elements, rest: text.slice(at) };
}

/** Reads data that is written as `[01]…[10]…` or `(01)…(10)…`, with a separator after each value that needs one. */
export function fromBrackets(data: Bytes): Decoded | undefined {
  const found = [...data.matchAll(data[0] === "[" ? /\[(\d{2,4})\]/g : /\((\d{2,4})\)/g)];
  if (found[0]?.index !== 0) return undefined;
  const offsets: number[] = [];
  let text = "";
  found.forEach(({ 0: brackets, 1: identifier, index }, order) => {
    const end = found[order + 1]?.index ?? data.length;
    for (let at = index + 1; at < end; at++) if (at !== index + brackets.length - 1) offsets.push(at);
    text += identifier + data.slice(index + brackets.length, end);
    if (end === data.length || hasPredefinedLength(identifier!)) return;
    text += SEPARATOR;
    offsets.push(end);
  });
  return { text, offsets };
}

/** Reports the first fault, since one wrong length shifts all that follows. Gives the data as a person writes it. */
export function checkGs1Data({ text, offsets }: Decoded, report: Report): Details[number] {
  const { elements, rest } = readElements(text);
  const written = ({ start, end }: Span): Span => ({ start: offsets[start]!, end: offsets[end - 1]! + 1 });
  let problem: DataProblem | undefined;
  for (const element of elements) problem ??= problemWith(element, written);
  if (rest !== "")
    problem ??= unknownIdentifier(rest, written(spanFrom(text.length - rest.length, Math.min(rest.length, 4))));
  if (problem) report(problem);
  return ["GS1 data", elements.map(({ identifier, value }) => `(${identifier})${value}`).join("") + rest];
}

const REJECTED = "It prints, but a GS1 system will reject it.";
/** The characters outside GS1's set of 82. One identifier also takes `#`. */
const NOT_GS1 = /[^!"#%-?A-Z_a-z]+/;

function problemWith(
  { identifier, format, value, start }: Element,
  written: (span: Span) => Span,
): DataProblem | undefined {
  const fault = (at: Span, what: string): DataProblem => ({
    code: "gs1-data",
    at: written(at),
    message: `GS1 identifier (${identifier}) ${what} ${REJECTED}`,
  });
  const { fewest, most, digits, checked, isDated } = format;
  if (value.length < fewest || value.length > most) {
    const wanted = `${fewest === most ? most : `${fewest}–${most}`} ${digits === most ? "digits" : "characters"}`;
    const advice = value.length > most ? " An FNC1 must end it before the next identifier." : "";
    const whole = { start: start - identifier.length, end: start + value.length };
    return fault(whole, `takes ${wanted}, and this has ${value.length}.${advice}`);
  }
  const letter = /\D+/.exec(value.slice(0, digits));
  if (letter)
    return fault(spanFrom(start + letter.index, letter[0].length), `needs digits here, not ${quoted(letter[0])}.`);
  const other = NOT_GS1.exec(value);
  if (other) return fault(spanFrom(start + other.index, other[0].length), `cannot hold ${quoted(other[0])}.`);
  if (isDated && !isDate(value))
    return fault(spanFrom(start, 6), `needs a date as YYMMDD, and ${value.slice(0, 6)} is none.`);
  if (!checked) return undefined;
  return wrongCheckDigit(
    value.slice(0, checked),
    `GS1 (${identifier}) number`,
    written(spanFrom(start + checked - 1, 1)),
  );
}

/** Day 00 stands for the end of the month. */
function isDate(value: Bytes): boolean {
  const [year, month, day] = [0, 2, 4].map((at) => Number(value.slice(at, at + 2))) as [number, number, number];
  return month >= 1 && month <= 12 && day <= new Date(2000 + year, month, 0).getDate();
}

function unknownIdentifier(rest: Bytes, at: Span): DataProblem {
  const cause = /^[([]/.test(rest)
    ? "The brackets round a GS1 identifier belong in the caption, not in the barcode."
    : `No GS1 application identifier starts ${quoted(rest.slice(0, 4))}.`;
  return { code: "gs1-data", at, message: `${cause} ${REJECTED}` };
}
