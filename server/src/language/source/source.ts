import { isAscii, toBytes, type Bytes } from "../../base/bytes";
import { refuseIfTooLarge } from "../../base/limits";
import { isUtf8 } from "../../base/unicode";
import { decodeText } from "./encoding";
import { headerEntry, readDirectives } from "./header";
import { legacyEncodingOf, wideEncodingOf } from "./legacy-encoding";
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
  const wide = wideEncodingOf(toBytes(content.subarray(0, 16)));
  if (wide) return { text: decodeText(toBytes(content), wide).replace(/^\ufeff/, "") };
  const bytes = toBytes(content).replace(/^\xef\xbb\xbf/, "");
  if (isAscii(bytes)) return { text: bytes, bytes };
  if (isUtf8(bytes) || !isCompiled(detectNotation(bytes))) return { text: decodeText(bytes, "utf-8"), bytes };
  return decodeLegacy(bytes, encoding ?? headerEntry(readDirectives(bytes), "encoding")?.value);
}

export function describeGuess(file: string, guessedEncoding: string): string {
  return `${file} is not UTF-8, so it was read as ${guessedEncoding}. Save it as UTF-8 to be sure.`;
}

function decodeLegacy(bytes: Bytes, sentIn: string | undefined): Source {
  const { name, isGuess } = legacyEncodingOf(bytes, sentIn);
  return { text: decodeText(bytes, name), guessedEncoding: isGuess ? name : undefined };
}
