import { isUtf8 } from "node:buffer";
import { toBytes, type Bytes } from "../bytes";
import { refuseIfTooLarge } from "../limits";
import { decodeText, isKnownEncoding, isUtf8Name } from "./encoding";
import { headerEntry, readDirectives } from "./header";
import { detectNotation, isCompiled } from "./notation";

/** What the user wrote. */
export interface Source {
  readonly text: string;
  /** The file's bytes, less a BOM. A raw job is sent from these, since text cannot hold every byte. */
  readonly bytes?: Bytes;
  /** The encoding that the file was read in, if that was a guess. */
  readonly guessedEncoding?: string;
}

/** Reads a file's content. `encoding` is the one that the user chose, if any. */
export function decodeSource(content: Uint8Array, encoding?: string): Source {
  refuseIfTooLarge(content.length, "The file is");
  const wide = decodeWide(content);
  if (wide !== undefined) return { text: wide };
  const bytes = toBytes(content).replace(/^\xef\xbb\xbf/, "");
  if (isUtf8(content) || !isCompiled(detectNotation(bytes))) return { text: decodeText(bytes, "utf-8"), bytes };
  return decodeLegacy(bytes, encoding ?? headerEntry(readDirectives(bytes), "encoding")?.value);
}

/** Reads a file that is only text, such as a data file. */
export function decodeTextFile(content: Uint8Array, encoding?: string): Source {
  const source = decodeSource(content, encoding);
  return source.bytes === undefined || isUtf8(content) ? source : decodeLegacy(source.bytes, encoding);
}

export function describeGuess(file: string, guessedEncoding: string): string {
  return `${file} is not UTF-8, so it was read as ${guessedEncoding}. Save it as UTF-8 to be sure.`;
}

/** UTF-16 or UTF-32, known by its BOM, or UTF-16 by a NUL in every other byte. */
function decodeWide(content: Uint8Array): string | undefined {
  const head = toBytes(content.subarray(0, 16));
  const decoded = (encoding: string): string => decodeText(toBytes(content), encoding).replace(/^\ufeff/, "");
  if (head.startsWith("\xff\xfe\0\0")) return decoded("utf-32le");
  if (head.startsWith("\0\0\xfe\xff")) return decoded("utf-32be");
  if (/^(?:\xff\xfe|(?:[\x01-\x7f]\0){4})/.test(head)) return decoded("utf-16le");
  if (/^(?:\xfe\xff|(?:\0[\x01-\x7f]){4})/.test(head)) return decoded("utf-16be");
  return undefined;
}

function decodeLegacy(bytes: Bytes, chosen: string | undefined): Source {
  // Editors do not save in the DOS code pages that printers use, so one of those says nothing about the file.
  const isFileEncoding = chosen && !isUtf8Name(chosen) && !/^(?:cp|ibm)?-?[478]\d\d$/i.test(chosen);
  if (isFileEncoding && isKnownEncoding(chosen)) return { text: decodeText(bytes, chosen) };
  const japanese = decodeText(bytes, "shift_jis");
  const hasWidePair = /[\x81-\x9f][\x40-\xfc][\x81-\x9f\xe0-\xea]|[\x81-\x9f][\x80-\xfc]/.test(bytes);
  if (hasWidePair && !japanese.includes("\ufffd")) return { text: japanese, guessedEncoding: "Shift_JIS" };
  return { text: decodeText(bytes, "windows-1252"), guessedEncoding: "Windows-1252" };
}
