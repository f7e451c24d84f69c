/** Bytes held as a string, one character (0–255) a byte, so that they slice, compare and match patterns cheaply. */
export type Bytes = string;

export const ESC = "\x1b";
export const STX = "\x02";
export const ETX = "\x03";

export function toBytes(buffer: Uint8Array): Bytes {
  return Buffer.from(buffer.buffer, buffer.byteOffset, buffer.length).toString("latin1");
}

export function toBuffer(bytes: Bytes): Buffer {
  return Buffer.from(bytes, "latin1");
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
