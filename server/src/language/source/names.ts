import { CONTROL_NAMES } from "../../messages/control-names";
import { inHex, type Bytes } from "../../base/bytes";

export const NAMED_BYTES: ReadonlyMap<string, Bytes> = new Map([
  ...CONTROL_NAMES.map((name, code): [string, Bytes] => [name, String.fromCharCode(code)]),
  ["DEL", "\x7f"],
]);

/** The byte that `ESC`, `esc` or `0x1B` stands for. */
export function byteNamed(name: string): Bytes | undefined {
  if (/^0x[0-9a-f]{2}$/i.test(name)) return String.fromCharCode(parseInt(name.slice(2), 16));
  return NAMED_BYTES.get(name.toUpperCase());
}

export function hexName(byte: Bytes): string {
  return `0x${inHex(byte.charCodeAt(0))}`;
}

/** `ESC` for a byte that has a name, else `0x80`. */
export function nameOfByte(byte: Bytes): string {
  return CONTROL_NAMES[byte.charCodeAt(0)] ?? hexName(byte);
}
