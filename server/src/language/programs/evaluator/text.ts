import { ESC } from "../../../base/bytes";
import type { Characters } from "../syntax/literals";
import {
  HOLE,
  OverBudget,
  type Hole,
  type Known,
  type Num,
  type Piece,
  type Place,
  type Text,
  type Trail,
  type Unknown,
  type Value,
} from "./values";

const LONGEST_TEXT = 4_000_000;
const MOST_PIECES = 20_000;

export const EMPTY: Text = { kind: "text", pieces: [], flat: "" };

export function textOf(pieces: readonly Piece[], isBytes?: boolean): Text {
  let flat = "";
  for (const piece of pieces) flat += piece.kind === "hole" ? HOLE : piece.text;
  return checked({ kind: "text", pieces, flat, isBytes });
}

export function join(texts: readonly Text[]): Text {
  const pieces: Piece[] = [];
  let [flat, isBytes] = ["", texts.length > 0];
  for (const text of texts) {
    for (const piece of text.pieces) pieces.push(piece);
    flat += text.flat;
    isBytes &&= text.isBytes === true || text.flat === "";
    if (pieces.length > MOST_PIECES) break;
  }
  return checked({ kind: "text", pieces, flat, isBytes: isBytes && flat !== "" });
}

function checked(text: Text): Text {
  if (text.flat.length > LONGEST_TEXT || text.pieces.length > MOST_PIECES) throw new OverBudget();
  return text;
}

/** Every property is named: spreading takes several times as long, and each edit makes every piece again. */
export function placed(
  from: Characters & Partial<Known>,
  site: number,
  trail: Trail | undefined,
  encoding = from.encoding,
): Known {
  const { text, start, end, literal, isCode, meant, number, standIn, given, isUnfollowed } = from;
  return {
    kind: "characters",
    text,
    start,
    end,
    site,
    trail,
    encoding,
    literal,
    isCode,
    meant,
    number,
    standIn,
    given,
    isUnfollowed,
  };
}

/** Text that is worked out at a place, rather than written in a literal. */
export function made(
  text: string,
  here: Place,
  { start = here.start, end = here.end, isCode, encoding, number, given, isUnfollowed }: Partial<Known> = {},
): Text {
  return textOf([
    placed(
      { kind: "characters", text, start, end, isCode, number, given, isUnfollowed },
      here.start,
      here.trail,
      encoding,
    ),
  ]);
}

/** The same text, with a piece of no characters that shows what was done to it, and where. */
export function withMark(text: Text, here: Place, details?: Partial<Known>): Text {
  return { ...join([text, made("", here, details)]), isBytes: text.isBytes };
}

export function digitsOf(number: Num): Partial<Known> {
  return { start: number.at.start, end: number.at.end, number, given: number.given };
}

export function holeFor(value: Unknown, { start, end, trail }: Place, details?: Partial<Hole>): Text {
  return textOf([{ kind: "hole", value, start, end, site: start, trail, ...details }]);
}

/** A value as it reads when it is joined to a string. */
export function toText(value: Value, here: Place): Text {
  switch (value.kind) {
    case "text":
      return value;
    case "number":
      return made(value.spelling ?? String(value.value), here, digitsOf(value));
    case "constant":
      return value.value === null ? EMPTY : made(value.spelling ?? String(value.value), here);
    case "unknown":
      return value.asText ?? holeFor(value, value.at ?? here);
    case "list":
      return value.joiner
        ? joinedBy(
            value.joiner,
            value.items.map((item) => toText(item, here)),
          )
        : toData(value, here);
    default:
      return holeFor({ kind: "unknown", name: "object", inputs: [], isGap: true }, here);
  }
}

export function joinedBy([before, between, after]: readonly [Text, Text, Text], texts: readonly Text[]): Text {
  return join([before, ...texts.flatMap((text, index) => (index > 0 ? [between, text] : [text])), after]);
}

/** A value as it is when it is written to a stream: a number is one byte, and a list is its items. */
export function toData(value: Value, here: Place, depth = 0): Text {
  if (depth > 20) throw new OverBudget();
  if (value.kind === "list") return join(value.items.map((item) => toData(item, here, depth + 1)));
  if (value.kind !== "number") return toText(value, here);
  const byte = made(String.fromCharCode(value.value & 0xff), here, { ...value.at, isCode: true, encoding: "latin1" });
  return { ...byte, isBytes: true };
}

/** The characters of a value, if it is text with no hole. */
export function known(value: Value | undefined): string | undefined {
  return value?.kind === "text" && !value.flat.includes(HOLE) ? value.flat : undefined;
}

export function holesIn({ pieces }: Text): Hole[] {
  return pieces.filter((piece) => piece.kind === "hole");
}

export function lengthOf(piece: Piece): number {
  return piece.kind === "hole" ? 1 : piece.text.length;
}

/** Whether its characters map one for one onto its span. */
export function isLinear(piece: Known): boolean {
  return piece.literal !== undefined && piece.standIn === undefined && piece.text.length === piece.end - piece.start;
}

/** Cuts parts out of a text. It is quickest when they are asked for in order. */
export function slicer(text: Text): (from: number, to?: number) => Text {
  const { pieces, flat, isBytes } = text;
  let [index, offset] = [0, 0];
  return (from, to = flat.length) => {
    if (from <= 0 && to >= flat.length) return text;
    if (from < offset) [index, offset] = [0, 0];
    while (index < pieces.length && offset + lengthOf(pieces[index]!) <= from) offset += lengthOf(pieces[index++]!);
    const kept: Piece[] = [];
    for (let [next, at] = [index, offset]; next < pieces.length && at < to && from < to; next++) {
      const piece = pieces[next]!;
      kept.push(partOf(piece, Math.max(0, from - at), Math.min(lengthOf(piece), to - at)));
      at += lengthOf(piece);
    }
    return textOf(kept, isBytes);
  };
}

function partOf(piece: Piece, from: number, to: number): Piece {
  if (piece.kind === "hole" || (from === 0 && to === piece.text.length)) return piece;
  const span = isLinear(piece) ? { start: piece.start + from, end: piece.start + to } : piece;
  const site = piece.site === piece.start ? span.start : piece.site;
  const number = piece.number && {
    ...piece.number,
    isWritten: Number(piece.text.slice(from, to)) === piece.number.value && piece.number.isWritten,
  };
  return {
    ...piece,
    start: span.start,
    end: span.end,
    site,
    number,
    text: piece.text.slice(from, to),
    meant: undefined,
  };
}

/** Gives each match of a global pattern the text that `replacement` returns, if any. */
export function replaceMatches(
  text: Text,
  pattern: RegExp,
  replacement: (match: RegExpExecArray, matched: Text) => Text | undefined,
): Text {
  const [slice, parts] = [slicer(text), [] as Text[]];
  let at = 0;
  for (const match of text.flat.matchAll(pattern)) {
    const before = slice(at, match.index);
    const end = match.index + match[0].length;
    const matched = slice(match.index, end);
    parts.push(before, replacement(match, matched) ?? matched);
    at = end;
  }
  return parts.length === 0 ? text : { ...join([...parts, slice(at)]), isBytes: text.isBytes };
}

/** A control code in the place of its stand-in, to which it still maps. */
export function standingIn(code: string, matched: Text): Text {
  const [first, last] = [matched.pieces[0], matched.pieces.at(-1)];
  if (first?.kind !== "characters" || !last) return matched;
  const end = Math.max(first.end, last.kind === "characters" && last.literal === first.literal ? last.end : 0);
  return textOf([{ ...first, end, text: code, standIn: matched.flat, meant: undefined }]);
}

export function mapCharacters(text: Text, change: (characters: string) => string): Text {
  const pieces = text.pieces.map((piece): Piece => {
    const changed = piece.kind === "hole" ? "" : change(piece.text);
    return piece.kind === "hole" || changed === piece.text ? piece : { ...piece, text: changed, literal: undefined };
  });
  return { ...textOf(pieces, text.isBytes), sampleOf: text.sampleOf };
}

export function encoded(text: Text, encoding: string | undefined): Text {
  const pieces = text.pieces.map((piece) =>
    piece.encoding || !encoding
      ? piece
      : piece.kind === "hole"
        ? { ...piece, encoding }
        : placed(piece, piece.site, piece.trail, encoding),
  );
  return { kind: "text", pieces, flat: text.flat, isBytes: true };
}

/** The same text, as it comes into a job by a constant's name. */
export function usedAt(text: Text, { start, trail }: Place): Text {
  const { flat, isBytes, isCharacter, sampleOf, regExpFlags, enumerator } = text;
  const pieces = text.pieces.map((piece) =>
    piece.kind === "hole" ? { ...piece, site: start, trail } : placed(piece, start, trail),
  );
  return { kind: "text", pieces, flat, isBytes, isCharacter, sampleOf, regExpFlags, enumerator };
}

export const ESCAPE_STAND_IN = /<(?:ESC|0x1B)>|\[ESC\]|\$?\{ESC\}/i;

/** It holds ESC, or something that was meant as ESC. */
export function bearsEscape({ flat, pieces }: Text): boolean {
  return (
    flat.includes(ESC) || ESCAPE_STAND_IN.test(flat) || pieces.some((piece) => piece.kind !== "hole" && piece.meant)
  );
}

export function endsJob({ flat }: Text): boolean {
  return /(?:\x1b|ESC[>\]}])Z(?![^\r\n\x02\x03\x1b<[{\ufffc])/i.test(flat);
}

export function patternFor(text: string): RegExp {
  return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "g");
}
