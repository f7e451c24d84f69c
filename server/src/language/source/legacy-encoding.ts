import type { Bytes } from "../../base/bytes";
import { decodeText, isKnownEncoding, isUtf8Name } from "./encoding";

/** UTF-16 or UTF-32, known by its BOM, or UTF-16 by a NUL in every other byte. `head` is a file's first bytes. */
export function wideEncodingOf(head: Bytes): "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be" | undefined {
  if (head.startsWith("\xff\xfe\0\0")) return "utf-32le";
  if (head.startsWith("\0\0\xfe\xff")) return "utf-32be";
  if (/^(?:\xff\xfe|(?:[\x01-\x7f]\0){4})/.test(head)) return "utf-16le";
  if (/^(?:\xfe\xff|(?:\0[\x01-\x7f]){4})/.test(head)) return "utf-16be";
  return undefined;
}

/** What to read bytes in that are not Unicode. `sentIn` is the encoding that the job's text goes to the printer in. */
export function legacyEncodingOf(bytes: Bytes, sentIn: string | undefined): { name: string; isGuess: boolean } {
  if (sentIn && !isUtf8Name(sentIn) && isKnownEncoding(sentIn)) {
    // Printers use the DOS code pages, but few programs save in them, so one of those says little about a file.
    if (!/^(?:cp|ibm)?-?[478]\d\d$/i.test(sentIn)) return { name: sentIn, isGuess: false };
    if (oddities(bytes, sentIn) < oddities(bytes, "windows-1252")) return { name: sentIn, isGuess: true };
  }
  return { name: looksJapanese(bytes) ? "Shift_JIS" : "Windows-1252", isGuess: true };
}

function looksJapanese(bytes: Bytes): boolean {
  const hasWidePair = /[\x81-\x9f][\x40-\xfc][\x81-\x9f\xe0-\xea]|[\x81-\x9f][\x80-\xfc]/.test(bytes);
  return hasWidePair && !decodeText(bytes, "shift_jis").includes("\ufffd");
}

/** What text read in the wrong code page is full of: lost bytes, box drawing, and signs or capitals inside words. */
const ODD = /[\ufffd\u2500-\u259f]|(?<=\p{L})[‚„†‡ˆ‰‹›˜ƒ¤¥”]|(?<=\p{L})[“•…™¡¢£](?=\p{L})|(?<=\p{Ll})(?![A-Z])\p{Lu}/gu;

function oddities(bytes: Bytes, encoding: string): number {
  return decodeText(bytes, encoding).match(ODD)?.length ?? 0;
}
