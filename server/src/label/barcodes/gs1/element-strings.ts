import type { Bytes } from "../../../base/bytes";
import { hasPredefinedLength, identifierAt, type Identifier } from "./identifiers";

/** What a scanner sends for an FNC1 between two values. */
export const SEPARATOR = "\x1d";

/** What a scanner reads, with the place in the job's data of each character. */
export interface Decoded {
  readonly text: Bytes;
  readonly offsets: readonly number[];
}

export interface Element {
  readonly identifier: Identifier;
  readonly value: Bytes;
  /** Where the value starts in the text. */
  readonly start: number;
}

/** Reads as far as the identifiers are known. `rest` is the text from the first that is not. */
export function readElements(text: Bytes): { elements: Element[]; rest: Bytes } {
  const elements: Element[] = [];
  let at = 0;
  for (let identifier; at < text.length && (identifier = identifierAt(text.slice(at, at + 4)));) {
    const start = at + identifier.digits.length;
    const separator = text.indexOf(SEPARATOR, start);
    const end = separator < 0 ? text.length : separator;
    at = hasPredefinedLength(identifier.digits) ? Math.min(end, start + identifier.parts[0]!.most) : end;
    elements.push({ identifier, value: text.slice(start, at), start });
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
