import type { Bytes } from "../bytes";
import type { Span } from "../span";
import { STANDARD_CODES, type ControlCodes } from "./control-codes";

/** Bytes that are not part of a command. "padding" is line breaks, blanks and NULs; "stray" is anything else. */
export interface Gap extends Span {
  readonly kind: "stx" | "etx" | "status-request" | "spool-record" | "padding" | "stray";
}

const PADDING = /[\0\t\n\f\r\x1a ]+/y;
/** ENQ, CAN, DLE and DC1; their forms after SOH; and the two-letter queries after SOH or DC2. */
const STATUS_REQUEST = /\x01\x05[\d*]{5}|\x01?[\x05\x10\x11\x18\x1a]|[\x01\x12][A-Z][A-Z\d]/y;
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
