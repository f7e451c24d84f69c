import { isAscii, joinBuffers, toBuffer, toBytes, type Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { isUtf8, toUtf8 } from "../../base/unicode";
import { decodeText, isKnownEncoding, isUtf8Name } from "../source/encoding";
import { legacyEncodingOf, wideEncodingOf } from "../source/legacy-encoding";

export interface Encodings {
  /** What the user says the file is in, if it is not Unicode. */
  readonly encoding?: string;
  /** What the job's text is sent in, which is a hint. */
  readonly sentIn?: string;
}

const PIECE_BYTES = 1 << 20;

/** A text file as UTF-8 bytes, with no BOM. It is decoded in pieces, so that its text is never all on the heap. */
export function asUtf8(content: Uint8Array, { encoding, sentIn }: Encodings): { bytes: Bytes; guess?: string } {
  if (encoding !== undefined && !isKnownEncoding(encoding) && !/^utf-?(?:16|32)/i.test(encoding)) {
    throw new Refusal(`"${encoding}" is not an encoding that a data file can be read in. Try cp850 or windows-1252.`);
  }
  const bytes = toBytes(content);
  const wide = wideEncodingOf(bytes.slice(0, 16));
  if (wide) return { bytes: withoutBom(recoded(evenPieces(bytes, wide), wide)) };

  const pieces = piecesAtPunctuation(withoutBom(bytes));
  const sample = pieces.find((piece) => !isUtf8(piece));
  if (sample === undefined) return { bytes: withoutBom(bytes) };
  if (encoding !== undefined && isUtf8Name(encoding)) throw new Refusal("The data file is not valid UTF-8.");
  const { name, isGuess } = encoding ? { name: encoding, isGuess: false } : legacyEncodingOf(sample, sentIn);
  return { bytes: recoded(pieces, name), guess: isGuess ? name : undefined };
}

/** Composes accents, as macOS does not. Compatibility ideographs stay: in a name, their other form is a mistake. */
export function composed(text: string): string {
  return isAscii(text) ? text : text.replace(/[^\uf900-\ufaff\u{2f800}-\u{2fa1f}]+/gu, (run) => run.normalize());
}

function withoutBom(bytes: Bytes): Bytes {
  return bytes.startsWith("\xef\xbb\xbf") ? bytes.slice(3) : bytes;
}

function recoded(pieces: readonly Bytes[], encoding: string): Bytes {
  return toBytes(joinBuffers(pieces.map((piece) => toBuffer(toUtf8(decodeText(piece, encoding))))));
}

/** No encoding of several bytes has one below "0" inside a character. */
function piecesAtPunctuation(bytes: Bytes): Bytes[] {
  return piecesOf(bytes, 1, (at) => bytes.charCodeAt(at) < 0x30);
}

function evenPieces(bytes: Bytes, encoding: string): Bytes[] {
  const isSecondOfPair = (at: number): boolean =>
    (bytes.charCodeAt(at + Number(encoding.endsWith("le"))) & 0xfc) === 0xdc;
  return piecesOf(bytes, 4, (at) => !isSecondOfPair(at));
}

function piecesOf(bytes: Bytes, step: number, mayCutAt: (at: number) => boolean): Bytes[] {
  const pieces: Bytes[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    for (end = start + PIECE_BYTES; end < bytes.length && !mayCutAt(end);) end += step;
    pieces.push(bytes.slice(start, end));
  }
  return pieces;
}
