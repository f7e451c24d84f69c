import type { Bytes } from "../../base/bytes";
import { STANDARD_CODES, type ControlCodes } from "../../language/parser/control-codes";
import { EOT } from "../queries/frames";
import { DC1, DLE, SOH } from "../status/requests";

/** ENQ, CAN, DLE or DC1. */
export interface Control {
  readonly request: "status" | "cancel" | "pause" | "resume";
  /** In the STATUS5 form only: the number of the job that is meant, or stars. */
  readonly item?: Bytes;
}

/** A named query or command. */
export interface Query {
  readonly request: "DC2" | "SOH";
  readonly name: Bytes;
  /** What follows the name, less its first comma. */
  readonly argument: Bytes;
}

export const ANY_ITEM = "*****";
const SUB = "\x1a";

/** Reads what starts with SOH or DC2. A length past the end of the bytes means that more are needed. */
export function readQuery(bytes: Bytes, other: ControlCodes): { request?: Control | Query; length: number } {
  const isSoh = bytes[0] === SOH;
  if (isSoh && bytes[1] === DLE) return { request: { request: "pause", item: ANY_ITEM }, length: 2 };
  if (isSoh && bytes[1] === DC1) return { request: { request: "resume", item: ANY_ITEM }, length: 2 };
  if (isSoh && bytes[1] === SUB) return { request: { request: "SOH", name: "SUB", argument: "" }, length: 3 };
  if (isSoh && (bytes[1] === STANDARD_CODES.enq || bytes[1] === other.enq)) return readNumbered("status", bytes);
  if (isSoh && (bytes[1] === STANDARD_CODES.can || bytes[1] === other.can)) return readNumbered("cancel", bytes);

  const name = /^(?:[A-Z][A-Z\d]?)?/.exec(bytes.slice(1, 3))![0];
  if (name.length < 2) return { length: 1 + name.length === bytes.length ? bytes.length + 1 : 1 };
  const length = isSoh ? 0 : argumentLength(name, bytes.slice(3, 3 + LONGEST_HEAD));
  const argument = bytes.slice(4, 3 + length);
  return { request: { request: isSoh ? "SOH" : "DC2", name, argument }, length: 3 + length };
}

function readNumbered(request: Control["request"], bytes: Bytes): { request?: Control; length: number } {
  const item = /^[\d*]*/.exec(bytes.slice(2, 7))![0];
  if (item.length < 5 && 2 + item.length === bytes.length) return { length: bytes.length + 1 };
  return { request: { request, item: item === "" ? ANY_ITEM : item }, length: 2 + item.length };
}

const LONGEST_HEAD = 300;

/** What follows each DC2 command that takes anything. A captured number counts the bytes after the match. */
const ARGUMENTS: Readonly<Record<string, RegExp>> = {
  PA: /^,(\d{1,9}),/,
  PB: new RegExp(`^[ -~]*${EOT}`),
  PI: /^,\w\w/,
  PJ: /^,\w\w,\w\w/,
  DB: /^,\w\w/,
  DE: /^,\w\w,\d,[ -+\--~]+,(\d{1,9}),/,
  DF: /^,\w\w,\d/,
  DG: /^,\w\w,\d,(\d{1,3}),/,
  DH: /^,\w\w,\d,(?:1|0,(\d{1,3}),)/,
};

function argumentLength(name: Bytes, head: Bytes): number {
  const pattern = ARGUMENTS[name];
  if (!pattern) return 0;
  const match = pattern.exec(head);
  if (match) return match[0].length + Number(match[1] ?? 0);
  // One that is malformed ends at the next control byte.
  const end = head.search(/[^ -~]/);
  return end >= 0 ? end : Math.min(head.length + 1, LONGEST_HEAD);
}
