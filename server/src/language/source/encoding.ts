import type * as Iconv from "iconv-lite";
import { isAscii, toBuffer, toBytes, type Bytes } from "../bytes";
import { lazy } from "../cache";

const iconv = lazy(() => require("iconv-lite") as typeof Iconv);

export function isUtf8Name(encoding: string): boolean {
  return /^utf-?8$/i.test(encoding);
}

/** Whether text can be sent in this encoding. Commands are ASCII, so it must leave ASCII as it is. */
export function isKnownEncoding(encoding: string): boolean {
  if (isUtf8Name(encoding)) return true;
  if (/^(base64|hex|binary)$/i.test(encoding) || !iconv().encodingExists(encoding)) return false;
  return toBytes(iconv().encode("A0+&", encoding)) === "A0+&";
}

/** Undefined if the encoding cannot hold the text. */
export function encodeText(text: string, encoding: string): Bytes | undefined {
  if (isAscii(text)) return text;
  const encoded = isUtf8Name(encoding) ? Buffer.from(text) : iconv().encode(text, encoding);
  const bytes = toBytes(encoded);
  // The library writes "?" for what it lacks.
  const isLost = isUtf8Name(encoding) ? encoded.toString() !== text : count("?", bytes) > count("?", text);
  return isLost ? undefined : bytes;
}

/** Bytes that are not valid in the encoding become U+FFFD. */
export function decodeText(bytes: Bytes, encoding: string): string {
  if (isUtf8Name(encoding)) return isAscii(bytes) ? bytes : toBuffer(bytes).toString();
  return iconv().decode(toBuffer(bytes), encoding, { stripBOM: false });
}

function count(character: string, text: string): number {
  return text.split(character).length - 1;
}
