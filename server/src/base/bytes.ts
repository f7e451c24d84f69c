import { platform } from "./platform";

/** Bytes held as a string, one character (0–255) a byte, so that they slice, compare and match patterns cheaply. */
export type Bytes = string;

export const ESC = "\x1b";
export const STX = "\x02";
export const ETX = "\x03";

export function toBytes(buffer: Uint8Array): Bytes {
  return platform().toLatin1(buffer);
}

export function toBuffer(bytes: Bytes): Uint8Array {
  return platform().fromLatin1(bytes);
}

/** For reading and writing numbers of several bytes. */
export function viewOf(buffer: Uint8Array): DataView {
  return new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
}

export function joinBuffers(buffers: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(buffers.reduce((sum, { length }) => sum + length, 0));
  buffers.reduce((at, buffer) => (joined.set(buffer, at), at + buffer.length), 0);
  return joined;
}

const NIBBLES = Uint8Array.from({ length: 128 }, (_, code) => (code & 15) + 9 * (code >> 6));

/** Reads pairs of hex digits, up to the first that is not one. */
export function fromHex(digits: string): Uint8Array {
  const end = digits.search(/[^0-9A-Fa-f]/);
  const codes = toBuffer(end < 0 ? digits : digits.slice(0, end));
  const buffer = new Uint8Array(codes.length >> 1);
  for (let at = 0; at < buffer.length; at++)
    buffer[at] = (NIBBLES[codes[2 * at]!]! << 4) | NIBBLES[codes[2 * at + 1]!]!;
  return buffer;
}

/** In capitals. */
export function toHex(buffer: Uint8Array): string {
  const digits = new Uint8Array(2 * buffer.length);
  const digit = (nibble: number): number => nibble + (nibble < 10 ? 0x30 : 0x37);
  buffer.forEach((byte, at) => {
    digits[2 * at] = digit(byte >> 4);
    digits[2 * at + 1] = digit(byte & 15);
  });
  return toBytes(digits);
}

export function toBase64(buffer: Uint8Array): string {
  return btoa(toBytes(buffer));
}

export function fromBase64(text: string): Uint8Array {
  return toBuffer(atob(text));
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

/** Line breaks outside counted data do not print and are not part of a barcode. */
export function withoutLineBreaks(bytes: Bytes): Bytes {
  return bytes.replace(/[\r\n]+/g, "");
}

export function isDigitCode(code: number | undefined): code is number {
  return code !== undefined && code >= 0x30 && code <= 0x39;
}

/** In capitals, with at least so many digits. */
export function inHex(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}
