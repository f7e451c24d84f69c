import type { Bytes } from "../../base/bytes";
import type { Span } from "../../base/span";
import { STANDARD_CODES, type ControlCodes } from "./control-codes";

/** Bytes that are not part of a command. "padding" is line breaks, blanks and NULs; "stray" is anything else. */
export interface Gap extends Span {
  readonly kind: "stx" | "etx" | "status-request" | "dc2-command" | "spool-record" | "padding" | "stray";
}

const PADDING = /[\0\t\n\f\r\x1a ]+/y;
/** ENQ, CAN, DLE and DC1; their forms after SOH; and the two-letter queries after SOH or DC2. */
const STATUS_REQUEST = /\x01\x05[\d*]{5}|\x01?[\x05\x10\x11\x18\x1a]|[\x01\x12][A-Z][A-Z\d]/y;
/** Today's printers take these between jobs, in any of their languages. EOT ends some. */
const DC2_COMMAND = /\x12[A-Z][A-Z\d](?:,[^\0-\x1f]*\x04?|\x04)/y;
const STRAY = /[^][^\x01-\x03\x05\x12\x18\r\n]*/y;

/** Splits the bytes between two commands into gaps. */
export function addGaps(gaps: Gap[], bytes: Bytes, start: number, end: number, codes: ControlCodes): void {
  const between = bytes.slice(start, end);
  for (let at = 0; at < between.length;) {
    const [kind, length] = nextGap(between, at, codes);
    const last = gaps.at(-1);
    // Text of several lines is one stray, and a run of one control byte is one gap, so that junk costs little.
    const beforePadding = kind === "stray" && last?.kind === "padding" ? gaps.at(-2) : undefined;
    if (beforePadding?.kind === "stray" && beforePadding.start >= start) gaps.pop();
    const previous = gaps.at(-1);
    const joins = previous?.kind === kind && previous.start >= start;
    if (joins) gaps.pop();
    gaps.push({ kind, start: joins ? previous.start : start + at, end: start + at + length });
    at += length;
  }
}

function nextGap(bytes: Bytes, at: number, codes: ControlCodes): [Gap["kind"], number] {
  const byte = bytes[at];
  if (byte === codes.stx || byte === STANDARD_CODES.stx) return ["stx", 1];
  if (byte === codes.etx || byte === STANDARD_CODES.etx) return ["etx", 1];
  if (byte === codes.enq || byte === codes.can) return ["status-request", 1];
  const padding = lengthOf(PADDING, bytes, at);
  if (padding > 0) return ["padding", padding];
  const command = lengthOf(DC2_COMMAND, bytes, at);
  if (command > 0) return ["dc2-command", command];
  const request = lengthOf(STATUS_REQUEST, bytes, at);
  return request > 0 ? ["status-request", request] : ["stray", lengthOf(STRAY, bytes, at)];
}

function lengthOf(pattern: RegExp, bytes: Bytes, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(bytes) ? pattern.lastIndex - at : 0;
}

/** Where the driver's spool record at `start` ends: `ESC ##`, a type byte, a little-endian length and a payload. */
export function endOfSpoolRecord(bytes: Bytes, start: number): number | undefined {
  if (!bytes.startsWith("\x1b##", start)) return undefined;
  const end = start + 6 + bytes.charCodeAt(start + 4) + 256 * bytes.charCodeAt(start + 5);
  return end <= bytes.length ? end : undefined;
}

export const DC2 = "\x12";
/** The DC2 commands that store settings and files. Their data is counted, and may hold any byte. */
export const DC2_WITH_DATA = [`${DC2}PA,`, `${DC2}DE,`];
const UP_TO_DATA = /\x12(?:PA,|DE,\w\w,\d,(?:\d+,(?=[^,\x1b]*,\d+,))?[^,\x1b]*,)(\d+),/y;
const UP_TO_CONTROL_CODE = /\x12[^\x02\x03\x12\x1b]*/y;

/** A count that does not end where something else can start is wrong, and must not hide the job after it. */
export function endOfDc2Data(bytes: Bytes, start: number): number {
  UP_TO_DATA.lastIndex = start;
  const end = Number(UP_TO_DATA.exec(bytes)?.[1]) + UP_TO_DATA.lastIndex;
  const isRight = end === bytes.length || (end < bytes.length && bytes.charCodeAt(end) < 0x20);
  return isRight ? end : start + lengthOf(UP_TO_CONTROL_CODE, bytes, start);
}
