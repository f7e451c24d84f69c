// What the rules' messages and fixes are made of.
import type { Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import { hexName } from "../../../language/source/names";
import type { DataProblem, Repair } from "../../printer/field";

export type Report = (problem: DataProblem) => void;

export const NOT_PRINTED = "The barcode will not print.";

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
