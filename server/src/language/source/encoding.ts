import { isAscii, toBuffer, toBytes, type Bytes } from "../../base/bytes";
import { library } from "../../base/platform";
import { fromUtf8, toUtf8 } from "../../base/unicode";

interface Iconv {
  encodingExists(encoding: string): boolean;
  encode(text: string, encoding: string): Uint8Array;
  decode(bytes: Uint8Array, encoding: string, options: { stripBOM: boolean }): string;
}

const iconv = (): Iconv => library("iconv-lite");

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
  const bytes = isUtf8Name(encoding) ? toUtf8(text) : toBytes(iconv().encode(inKnownForms(text, encoding), encoding));
  // The library writes "?" for what it lacks.
  const isLost = isUtf8Name(encoding) ? fromUtf8(bytes) !== text : count("?", bytes) > count("?", text);
  return isLost ? undefined : bytes;
}

/** Bytes that are not valid in the encoding become U+FFFD. */
export function decodeText(bytes: Bytes, encoding: string): string {
  if (isUtf8Name(encoding)) return fromUtf8(bytes);
  return iconv().decode(toBuffer(bytes), encoding, { stripBOM: false });
}

/** JIS and Windows give these Shift_JIS characters different code points, and the library knows those of Windows. */
const IN_WINDOWS_JAPANESE: Readonly<Record<string, string>> = {
  "\u301c": "\uff5e",
  "\u2212": "\uff0d",
  "\u2016": "\u2225",
  "\u2014": "\u2015",
  "¢": "\uffe0",
  "£": "\uffe1",
  "¬": "\uffe2",
  // NFC turns the ångström sign into this letter.
  "\u00c5": "\u212b",
};

function inKnownForms(text: string, encoding: string): string {
  if (!/jis|932|31j|kanji|euc-?jp/i.test(encoding)) return text;
  return text.replace(/[^\0-\x7f]/g, (character) => IN_WINDOWS_JAPANESE[character] ?? character);
}

function count(character: string, text: string): number {
  return text.split(character).length - 1;
}
