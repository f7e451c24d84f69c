import type { Bytes } from "../../base/bytes";
import type { Reading } from "./command";

/** Line breaks, framing and status requests, which may follow a command without being part of it. */
export function isTrailer(code: number): boolean {
  return code === 0x0a || code === 0x0d || code === 0x02 || code === 0x03 || code === 0x05 || code === 0x18;
}

/** Where a command with no counted data ends: at the next ESC, less the trailer before it. */
export function plainEnd(bytes: Bytes, from: number, esc: Bytes): number {
  const next = bytes.indexOf(esc, from);
  let end = next < 0 ? bytes.length : next;
  for (let at = end; at > from; at--) {
    const code = bytes.charCodeAt(at - 1);
    // Blanks belong to the trailer only as indentation, after a line break.
    if (isLineBreak(code) || (at === end && isTrailer(code))) end = at - 1;
    else if (!isBlank(code)) break;
  }
  return end;
}

function endOfTrailer(bytes: Bytes, from: number): number {
  let at = from;
  for (let isIndented = false; ; at++) {
    const code = bytes.charCodeAt(at);
    if (isTrailer(code)) isIndented = isLineBreak(code);
    else if (!isIndented || !isBlank(code)) return at;
  }
}

const isLineBreak = (code: number): boolean => code === 0x0a || code === 0x0d;
const isBlank = (code: number): boolean => code === 0x20 || code === 0x09;

/** Where counted data would end by its count, if the command's plain end cuts it short. */
export function declaredEnd(start: number, { faults }: Reading): number | undefined {
  for (const fault of faults) {
    if (fault.kind !== "wrong-count" || fault.actual > fault.declared) continue;
    const { parameter } = fault.argument;
    if (parameter.kind === "counted" && parameter.content !== "hex")
      return start + fault.argument.start + fault.declared;
  }
  return undefined;
}

export function isCommandBoundary(bytes: Bytes, at: number, esc: Bytes): boolean {
  const next = endOfTrailer(bytes, at);
  return next === bytes.length || bytes[next] === esc;
}

/** Whether data that ends here ends in a `Z`, and no more of its job follows. */
export function swallowsEndOfJob(bytes: Bytes, end: number, esc: Bytes): boolean {
  let last = end;
  while (isTrailer(bytes.charCodeAt(last - 1))) last--;
  const next = endOfTrailer(bytes, end);
  const startsJob = bytes.startsWith(`${esc}A`, next) && isCommandBoundary(bytes, next + 2, esc);
  return bytes.endsWith(`${esc}Z`, last) && (next === bytes.length || startsJob);
}

/** Where text ends that may hold ESC 1 (FNC1) and ESC ESC, as GS1 Data Matrix data does. */
export function endOfEscapedText(bytes: Bytes, from: number, esc: Bytes): number {
  let end = plainEnd(bytes, from, esc);
  while (bytes[end] === esc && (bytes[end + 1] === "1" || bytes[end + 1] === esc)) end = plainEnd(bytes, end + 2, esc);
  return end;
}

/** Where binary data with a wrong count most likely ends: at the first ESC that starts a common command. */
export function likelyEndOfBinary(bytes: Bytes, from: number, esc: Bytes): number {
  let at = bytes.indexOf(esc, from);
  while (at >= 0 && !/^(?:(?:[HVQLP%]\d+|[AZ&/])(?:[\r\n\x03\x1b^]|$))/.test(bytes.slice(at + 1, at + 10))) {
    at = bytes.indexOf(esc, at + 1);
  }
  return at < 0 ? bytes.length : at;
}
