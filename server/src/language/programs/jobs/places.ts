// Between a job's bytes and the program's text. A job's bytes may come from anywhere in it, in any order.
import { ESC } from "../../../base/bytes";
import { lastAtOrBefore, type Span } from "../../../base/span";
import { isLinear } from "../evaluator/text";
import type { Known } from "../evaluator/values";
import type { JobBytes, Segment } from "./job-bytes";
import { callIn } from "./sendings";

/** Pieces that are farther apart are not marked as one. */
const NEAR = 120;

export function segmentsIn({ segments }: JobBytes, { start, end }: Span): Segment[] {
  const indexAt = (offset: number): number =>
    lastAtOrBefore(segments.length, (index) => segments[index]!.start, offset);
  return segments.slice(Math.max(0, indexAt(start)), indexAt(end - 1) + 1).filter((segment) => segment.end > start);
}

/** Whether its bytes map one for one onto the program's characters. */
export function isExact({ piece, start, end }: Segment): boolean {
  return piece.kind === "characters" && isLinear(piece) && end - start === piece.text.length;
}

export function sourceOf(segment: Segment, { start, end }: Span = segment): Span {
  const { piece } = segment;
  if (!isExact(segment)) return { start: piece.start, end: piece.end };
  const shift = piece.start - segment.start;
  return { start: Math.max(start, segment.start) + shift, end: Math.min(end, segment.end) + shift };
}

/** The very characters that give some bytes. A constant's or a helper's count only if nothing nearer does. */
export function writtenAt(job: JobBytes, span: Span): Span {
  const widened = span.start < span.end ? span : { start: Math.max(0, span.start - 1), end: Math.max(1, span.end) };
  const all = segmentsIn(job, widened);
  if (all.length === 0) {
    const edge = span.start < (job.segments[0]?.start ?? 0) ? job.segments[0] : job.segments.at(-1);
    return edge ? sourceOf(edge) : { start: job.sending.anchor, end: job.sending.anchor };
  }
  const isEscape = (segment: Segment): boolean =>
    job.bytes.slice(Math.max(segment.start, widened.start), Math.min(segment.end, widened.end)) === ESC;
  const telling = all.filter((segment) => !isEscape(segment));
  const uses = (segment: Segment): number => usesOf(job, segment);
  const core = (telling.length > 0 ? telling : all)
    .slice(0, 50)
    .reduce((best, each) => (uses(each) < uses(best) ? each : best));
  let { start, end } = sourceOf(core, widened);
  const index = all.indexOf(core);
  for (const segment of all.slice(index + 1)) {
    const next = sourceOf(segment, widened);
    if (next.start >= end && next.start - end < NEAR && segment.piece.trail === core.piece.trail) end = next.end;
  }
  for (const segment of all.slice(0, index).reverse()) {
    const next = sourceOf(segment, widened);
    if (
      next.end <= start &&
      start - next.end < (isEscape(segment) ? 1 : NEAR) &&
      segment.piece.trail === core.piece.trail
    )
      start = next.start;
  }
  return { start, end };
}

/** How often the job holds a segment's characters. */
function usesOf({ segments }: JobBytes, { piece }: Segment): number {
  return segments.reduce((count, other) => count + Number(other.piece.start === piece.start), 0);
}

/** The code in the job's own function that gives some bytes: their literals, or the calls of helpers. */
export function builtAt(job: JobBytes, span: Span): Span {
  const places = segmentsIn(job, span)
    .filter(({ piece }) => piece.kind === "hole" || (piece.literal !== undefined && !/^[\0-\x1f]*$/.test(piece.text)))
    .map(
      (segment) =>
        callIn(job.sending.home, segment.piece)?.at ??
        (segment.piece.site === segment.piece.start
          ? sourceOf(segment, span)
          : { start: segment.piece.site, end: segment.piece.site + 1 }),
    );
  const last = places.at(-1);
  if (!last) return writtenAt(job, span);
  return places.reduceRight((whole, { start, end }) =>
    start > whole.end + 4 * NEAR || end < whole.start - 4 * NEAR
      ? whole
      : { start: Math.min(start, whole.start), end: Math.max(end, whole.end) },
  );
}

/** The byte that the character at an offset of the program gives, if it gives one. */
export function byteAt({ segments }: JobBytes, offset: number): number | undefined {
  const holding = segments.filter(({ piece }) => piece.start <= offset && offset < piece.end);
  const segment =
    holding.find(isExact) ?? holding.find(({ piece }) => piece.kind !== "hole" && (piece.literal || piece.number));
  return segment && segment.start + (isExact(segment) ? offset - segment.piece.start : 0);
}

/** The literal that a character typed at an offset of the program would join, and its place in the bytes. */
export function typedAt(job: JobBytes, offset: number): { readonly piece: Known; readonly at: number } | undefined {
  const { pieces } = job.sending.text;
  const index = pieces.findIndex(
    (piece) => piece.kind !== "hole" && piece.literal && piece.start <= offset && offset <= piece.end,
  );
  const piece = pieces[index];
  if (piece?.kind !== "characters") return undefined;
  if (offset > piece.start) {
    const last = byteAt(job, offset - 1);
    return last === undefined ? undefined : { piece, at: last + 1 };
  }
  // The literal's text starts here, so what comes before it is written elsewhere, and may be there many times.
  const before = pieces.slice(0, index).filter((each) => each.kind === "hole" || each.text !== "");
  const isAlike = ({ end }: Span): boolean => end === before.at(-1)?.end;
  const segment = job.segments.filter((each) => isAlike(each.piece))[before.filter(isAlike).length - 1];
  return segment && { piece, at: segment.end };
}
