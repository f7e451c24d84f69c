import { ESC, isAscii, type Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import { encodeText } from "../../source/encoding";
import { loopOf } from "../evaluator/loops";
import { holesIn, isLinear, slicer } from "../evaluator/text";
import type { Hole, Known, Piece, Text } from "../evaluator/values";
import { placeholderFor, settle, TOKEN } from "./holes";
import type { Sending } from "./sendings";

/** The bytes of one variant of a job, with the way back to the program. Its own spans count in the bytes. */
export interface JobBytes {
  readonly sending: Sending;
  readonly bytes: Bytes;
  /** In order. Bytes that we add, to open or close a job that other code does, have none. */
  readonly segments: readonly Segment[];
  readonly encoding: string;
  /** The program, a header or a flag names it. */
  readonly isEncodingKnown: boolean;
  readonly gaps: readonly Gap[];
  readonly offsets: readonly Hole[];
  /** Commands that hold something that is guessed, so that a fault in them may be ours. */
  readonly doubtful: readonly Span[];
  readonly hasUnknownSetting: boolean;
  readonly addsStart: boolean;
  readonly addsEnd: boolean;
  /** Nothing more will be done to its text. */
  readonly isFinal: boolean;
  readonly unencodable: readonly Known[];
}

export interface Segment extends Span {
  readonly piece: Piece;
}

export interface Gap {
  /** In the bytes. */
  readonly at: number;
  readonly piece: Piece;
}

/** The encoding for text that we do not see turned into bytes. */
export interface UsualEncoding {
  readonly name: string;
  readonly isKnown: boolean;
}

export function bytesOf(sending: Sending, usual: UsualEncoding): JobBytes {
  const { text, shape, how, way } = sending;
  const named =
    text.pieces.find(({ encoding }) => encoding && encoding !== "latin1")?.encoding ??
    (text.pieces.every(({ encoding }) => encoding) ? "latin1" : undefined);
  const isFinal = how === "sent" || named !== undefined;
  const hasSlip = text.pieces.some((piece) => piece.kind !== "hole" && piece.meant);
  const isCut = way.run.stoppedAt !== undefined || way.run.brokenAt !== undefined;
  // A helper may build just the start or just the end of a job. One that has all else has lost its A or its Z.
  const addsStart =
    !shape.starts &&
    !hasSlip &&
    !/^(?:\x02|\x02?A|\x1bA(?![13RXL]))/.test(text.flat) &&
    !(
      how === "sent" &&
      shape.ends &&
      shape.hasPosition &&
      text.flat.startsWith(ESC) &&
      way.run.stack.length === 0 &&
      !way.root.owner
    );
  const addsEnd = !shape.ends && !hasSlip && (isCut || !shape.hasQuantity || !shape.starts);

  const [segments, gaps, offsets, doubtful, unencodable] = [
    [] as Segment[],
    [] as Gap[],
    [] as Hole[],
    [] as Span[],
    [] as Known[],
  ];
  const offsetNames = new Set(holesIn(text).flatMap(({ value }) => (value.assumed === undefined ? [] : value.inputs)));
  const hasLoops = loopsIn(text.pieces) > 1;
  let [bytes, hasUnknownSetting] = [addsStart ? `${ESC}A` : "", false];
  const add = (piece: Piece, added: Bytes): void => {
    if (added !== "") segments.push({ piece, start: bytes.length, end: (bytes += added).length });
  };
  for (const command of commandsOf(text)) {
    const settled = settle(command, offsetNames, isFinal);
    const { pieces, gap, offset } = settled;
    const start = bytes.length;
    for (const piece of pieces) {
      if (piece.kind === "hole") add(piece, offset ? offset[1] : afterDollar(bytes, placeholderFor(piece)));
      else {
        for (const part of isAscii(piece.text) ? [piece] : charactersOf(piece)) {
          const encoded = encodedPart(part, usual);
          if (encoded === undefined) unencodable.push(part);
          add(part, encoded ?? "?");
        }
      }
    }
    if (gap) gaps.push({ at: bytes.length, piece: gap });
    if (offset) offsets.push(offset[0]);
    hasUnknownSetting ||=
      settled.hasUnknownSetting === true ||
      pieces.some((piece) => piece.kind !== "hole" && piece.given?.by === "default");
    const isEncodingGuessed =
      !usual.isKnown && pieces.some((piece) => piece.kind !== "hole" && !piece.encoding && !isAscii(piece.text));
    const isPartlyRepeated = hasLoops && loopsIn(pieces) > 1;
    if (
      gap ||
      offset ||
      isEncodingGuessed ||
      isPartlyRepeated ||
      (!isFinal && TOKEN.test(command.flat) && mayBeTemplate(text, command))
    ) {
      doubtful.push({ start, end: bytes.length });
    }
  }
  if (addsEnd) bytes += `${ESC}Z`;
  const [encoding, isEncodingKnown] = [named ?? usual.name, named !== undefined || usual.isKnown];
  return {
    sending,
    bytes,
    segments,
    encoding,
    isEncodingKnown,
    gaps,
    offsets,
    doubtful,
    hasUnknownSetting,
    addsStart,
    addsEnd,
    isFinal,
    unencodable,
  };
}

/** How many loops that are read once give these pieces, with one more if some lie outside any. */
function loopsIn(pieces: readonly Piece[]): number {
  const loops = new Set<unknown>();
  for (const piece of pieces)
    if (piece.kind === "hole" || /[^\x1b\r\n]/.test(piece.text)) loops.add(loopOf(piece.trail));
  return loops.size;
}

/** A price's `$` would be read as part of `${name}`. */
function afterDollar(before: Bytes, placeholder: Bytes): Bytes {
  return before.endsWith("$") ? `{${placeholder}}` : placeholder;
}

/** A plain word may be a token only in a text that the program joins nothing into. */
function mayBeTemplate(job: Text, command: Text): boolean {
  return (
    /[#%$@[<{~_]/.test(command.flat.slice(2)) ||
    (holesIn(job).length === 0 && /^\x1b(?:[QHV]|DN)[a-z]/i.test(command.flat))
  );
}

function* commandsOf(text: Text): Iterable<Text> {
  const [slice, { flat }] = [slicer(text), text];
  for (let at = 0, next; at < flat.length; at = next) {
    next = flat.indexOf(ESC, at + 1);
    yield slice(at, next < 0 ? (next = flat.length) : next);
  }
}

/** Each character past ASCII is a segment of its own, since it may be several bytes. */
function charactersOf(piece: Known): Known[] {
  return Array.from(piece.text.matchAll(/[\0-\x7f]+|[^]/gu), ({ 0: text, index }) => {
    const span = isLinear(piece) ? { start: piece.start + index, end: piece.start + index + text.length } : {};
    return { ...piece, ...span, text, meant: index === 0 ? piece.meant : undefined };
  });
}

function encodedPart({ text, isCode, literal, encoding }: Known, usual: UsualEncoding): Bytes | undefined {
  if (isAscii(text)) return text;
  const isByte = isCode && text <= "\xff" && (literal?.quoting.hasBytes || (!encoding && (!usual.isKnown || !literal)));
  return isByte ? text : encodeText(text, encoding ?? usual.name);
}
