import { ESC, ETX, STX, type Bytes } from "../../base/bytes";
import type { downloadControlCodes } from "../commands/protocol";
import type { CommandOf, Reading } from "./command";

/** The bytes that frame jobs and start commands. */
export interface ControlCodes {
  readonly stx: Bytes;
  readonly etx: Bytes;
  readonly esc: Bytes;
  readonly enq: Bytes;
  readonly can: Bytes;
  readonly nul: Bytes;
  readonly offline: Bytes;
}

export const STANDARD_CODES: ControlCodes = {
  stx: STX,
  etx: ETX,
  esc: ESC,
  enq: "\x05",
  can: "\x18",
  nul: "\0",
  offline: "@",
};

/** The printable set, for hosts that cannot send control characters. */
export const NON_STANDARD_CODES: ControlCodes = {
  stx: "{",
  etx: "}",
  esc: "^",
  enq: "@",
  can: "!",
  nul: "~",
  offline: "]",
};

export function usesNonStandardCodes(bytes: Bytes): boolean {
  return !bytes.includes(ESC) && !bytes.includes("^XA") && /\^A\s*\^|\{\s*\^A|\^Q\d+\s*\^Z/.test(bytes);
}

/** The codes that an `LD` sets. Each is a character or two hex digits; one left out is the non-standard one. */
export function downloadedCodes({ values }: CommandOf<typeof downloadControlCodes>): ControlCodes {
  const code = (written: Bytes | undefined, usual: Bytes): Bytes =>
    written?.length === 2 ? String.fromCharCode(parseInt(written, 16)) : written || usual;
  const { stx, etx, esc, enq, can, nul, offline } = NON_STANDARD_CODES;
  return {
    stx: code(values.STX, stx),
    etx: code(values.ETX, etx),
    esc: code(values.ESC, esc),
    enq: code(values.ENQ, enq),
    can: code(values.CAN, can),
    nul: code(values.NUL, nul),
    offline: code(values.offline, offline),
  };
}

/** Off-Line and NUL are commands whose code is itself a control code, so other control codes spell them otherwise. */
export function underCodes(reading: Reading, codes: ControlCodes, read: (body: Bytes) => Reading): Reading {
  const { body } = reading;
  const name = (["offline", "nul"] as const).find((each) => codes[each] === body[0]);
  const standard = name && read(STANDARD_CODES[name] + body.slice(1));
  return standard && (!reading.spec || !standard.isDropped) ? { ...standard, body } : reading;
}
