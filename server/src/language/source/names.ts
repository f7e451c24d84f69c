import type { Bytes } from "../bytes";

/** The ASCII names of the bytes 0x00 to 0x20. */
// prettier-ignore
const NAMES = [
  "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI",
  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP",
];

export const NAMED_BYTES: ReadonlyMap<string, Bytes> = new Map([
  ...NAMES.map((name, code): [string, Bytes] => [name, String.fromCharCode(code)]),
  ["DEL", "\x7f"],
]);

/** The byte that `ESC`, `esc` or `0x1B` stands for. */
export function byteNamed(name: string): Bytes | undefined {
  if (/^0x[0-9a-f]{2}$/i.test(name)) return String.fromCharCode(parseInt(name.slice(2), 16));
  return NAMED_BYTES.get(name.toUpperCase());
}

export function hexName(byte: Bytes): string {
  return `0x${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

/** `ESC` for a byte that has a name, else `0x80`. */
export function nameOfByte(byte: Bytes): string {
  return NAMES[byte.charCodeAt(0)] ?? hexName(byte);
}
