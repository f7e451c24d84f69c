// Turns a change of a job's bytes into edits of the program's literals, in each one's own escapes.
import { ESC, isAscii, type Bytes } from "../../../base/bytes";
import { Refusal } from "../../../base/refusal";
import type { Span } from "../../../base/span";
import { decodeText, encodeText } from "../../source/encoding";
import { Lines } from "../../source/lines";
import type { Known } from "../evaluator/values";
import { spellInLiteral } from "../syntax/literals";
import type { ByteChange } from "./byte-changes";
import type { JobBytes, Segment } from "./job-bytes";
import { isExact, segmentsIn, sourceOf } from "./places";

export interface ProgramEdit extends Span {
  readonly text: string;
}

/** Throws a `Refusal` with the reason if the bytes are not written in a literal. */
export function respell(job: JobBytes, change: ByteChange): ProgramEdit[] {
  const { start, end, bytes } = change;
  if (start === end) return [insertion(job, change)];
  const segments = segmentsIn(job, change);
  if (segments.length === 0) throw new Refusal("That part of the job is built by code that is not in this file.");
  const isSameLength = bytes.length === end - start;
  return segments.flatMap((segment, index) => {
    const part = { start: Math.max(start, segment.start), end: Math.min(end, segment.end) };
    const own = isSameLength
      ? bytes.slice(part.start - start, part.end - start)
      : index === segments.length - 1
        ? bytes
        : "";
    return own === job.bytes.slice(part.start, part.end) ? [] : [replacement(job, segment, { ...part, bytes: own })];
  });
}

function replacement(job: JobBytes, segment: Segment, change: ByteChange): ProgramEdit {
  const { piece } = segment;
  const whole = job.bytes.slice(segment.start, change.start) + change.bytes + job.bytes.slice(change.end, segment.end);
  if (
    piece.kind === "characters" &&
    piece.number?.isWritten &&
    !piece.given &&
    /^\d+$/.test(whole) &&
    Number(whole) !== piece.number.value
  ) {
    return { ...piece.number.at, text: String(Number(whole)) };
  }
  if (
    !isEditable(segment) ||
    (piece.site !== piece.start && job.bytes[segment.start] === ESC && segment.end - segment.start === 1)
  )
    throw refusalFor(job, segment);
  const span = sourceOf(segment, change);
  return { ...span, text: spelt(job, segment.piece, isExact(segment) ? change.bytes : whole, span.start) };
}

function isEditable(segment: Segment): segment is Segment & { readonly piece: Known } {
  return segment.piece.kind === "characters" && segment.piece.literal !== undefined && !segment.piece.given;
}

/** New commands may go into the literal of the next command, or after its ESC, or at the end of the command before. */
function insertion(job: JobBytes, { start, bytes }: ByteChange): ProgramEdit {
  const [before, after, next] = [start - 1, start, start + 1].map((at) =>
    at < 0 ? undefined : segmentsIn(job, { start: at, end: at + 1 })[0],
  );
  const isOwn = (segment: Segment | undefined): segment is Segment & { readonly piece: Known } =>
    segment !== undefined &&
    isEditable(segment) &&
    job.segments.every((other) => other === segment || other.piece.start !== segment.piece.start);
  const at = (segment: Segment & { readonly piece: Known }, offset: number, added: Bytes): ProgramEdit => {
    const { piece } = segment;
    const place = isExact(segment)
      ? piece.start + offset - segment.start
      : offset > segment.start
        ? piece.end
        : piece.start;
    return { start: place, end: place, text: spelt(job, piece, added, place) };
  };
  if (bytes.startsWith(ESC) && job.bytes[start] === ESC) {
    if (isOwn(after) && next?.piece.kind === "characters" && next.piece.literal === after.piece.literal)
      return at(after, start, bytes);
    if (isOwn(next)) return at(next, start + 1, bytes.slice(1) + ESC);
  }
  if (before?.piece.kind === "characters" && before.piece.number && /^\d+$/.test(bytes))
    return replacement(job, before, { start, end: start, bytes });
  if (after?.piece.kind === "characters" && after.piece.number && /^\d+$/.test(bytes))
    return replacement(job, after, { start, end: start, bytes });
  if (isOwn(before) && job.bytes[start - 1] !== ESC) return at(before, start, bytes);
  if (
    isOwn(after) &&
    (job.bytes[start] !== ESC || (next?.piece.kind === "characters" && next.piece.literal === after.piece.literal))
  )
    return at(after, start, bytes);
  throw new Refusal("There is no literal of the job's own at that place to write it in.");
}

/** Bytes as a literal writes them at an offset of the program. */
export function spelt(job: JobBytes, { literal, encoding = job.encoding }: Known, bytes: Bytes, at: number): string {
  const { source } = job.sending.way.run.outline;
  const { quoting, end } = literal!;
  const text = isAscii(bytes) ? bytes : decodeText(bytes, encoding);
  if (encodeText(text, encoding) !== bytes) throw new Refusal(`Those bytes cannot be written as ${encoding} text.`);
  const standIn = job.segments
    .map(({ piece }) => (piece.kind === "characters" && piece.text === ESC ? piece.standIn : undefined))
    .find(Boolean);
  const written = standIn ? text.replaceAll(ESC, standIn) : text;
  // A method that is called on the literal would be called on only the last part of a sum.
  const usable =
    /^\.\w/.test(source.slice(end, end + 2)) && /^["']/.test(quoting.splice?.(0) ?? "")
      ? { ...quoting, splice: undefined }
      : quoting;
  const codes = quoting.hasBytes && encoding === "latin1" ? /[^ -~]/ : undefined;
  const result = spellInLiteral(written, usable, codes);
  if (result === undefined) throw new Refusal(`That cannot be written in ${quoting.name}.`);
  // An escape of no fixed length would take a digit that follows it.
  const isOpen =
    quoting.escape &&
    /\\(?:x[\da-f]{1,3}|[0-7]{1,2})$/i.test(source.slice(Math.max(0, at - 5), at)) &&
    (quoting.name === "C#" || !/\\x..$/.test(source.slice(at - 5, at)));
  return isOpen && /^[\da-f]/i.test(result) ? quoting.escape!(result.charCodeAt(0)) + result.slice(1) : result;
}

function refusalFor({ sending }: JobBytes, { piece }: Segment): Refusal {
  const { run } = sending.way;
  const at = (piece.kind === "hole" && piece.value.computedAt) || piece;
  const { line } = new Lines(run.outline.source).positionOf(at.start);
  if (piece.kind === "characters" && piece.given)
    return new Refusal(`That comes from ${piece.given.name}, so there is nothing in the program to edit.`);
  if (piece.kind === "characters" && piece.text === ESC)
    return new Refusal(
      `The ESC of that command is written apart from it, on line ${line}. Remove the command in the code.`,
    );
  const what = piece.kind === "hole" || piece.number ? "The digits are" : "That is";
  const how =
    piece.kind === "characters" &&
    piece.number?.sources[0] === piece.start &&
    piece.number.sources.length === 1 &&
    /^\d+$/.test(run.written(piece))
      ? "held in a variable, which is given"
      : "computed by";
  return new Refusal(`${what} ${how} ${run.written(at).slice(0, 60)} on line ${line}. Change the code there.`);
}
