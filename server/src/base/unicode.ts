import { isAscii, toBuffer, toBytes, viewOf, type Bytes } from "./bytes";

const encoder = new TextEncoder();
const lenient = new TextDecoder("utf-8", { ignoreBOM: true });
const strict = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });

export function toUtf8(text: string): Bytes {
  return isAscii(text) ? text : toBytes(encoder.encode(text));
}

/** Bytes that are not UTF-8 become U+FFFD. */
export function fromUtf8(bytes: Bytes): string {
  return isAscii(bytes) ? bytes : lenient.decode(toBuffer(bytes));
}

export function isUtf8(bytes: Bytes): boolean {
  try {
    if (!isAscii(bytes)) strict.decode(toBuffer(bytes));
    return true;
  } catch {
    return false;
  }
}

export function toUtf16(text: string, order: "le" | "be"): Bytes {
  const units = new Uint8Array(2 * text.length);
  const view = viewOf(units);
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), order === "le");
  return toBytes(units);
}
