import { ESC, ETX, STX, type Bytes } from "../bytes";
import { textOf, type Command } from "./command";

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
export function downloadedCodes(download: Command): ControlCodes {
  const code = (name: string, usual: Bytes): Bytes => {
    const written = textOf(download, name) || usual;
    return written.length === 2 ? String.fromCharCode(parseInt(written, 16)) : written;
  };
  const { stx, etx, esc, enq, can, nul, offline } = NON_STANDARD_CODES;
  return {
    stx: code("STX", stx),
    etx: code("ETX", etx),
    esc: code("ESC", esc),
    enq: code("ENQ", enq),
    can: code("CAN", can),
    nul: code("NUL", nul),
    offline: code("offline", offline),
  };
}
