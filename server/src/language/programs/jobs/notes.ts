import { lazy } from "../../../base/cache";
import { fromUtf8 } from "../../../base/unicode";
import { listed } from "../../../messages/wording";
import { Lines } from "../../source/lines";
import { loopOf, MOST_TURNS } from "../evaluator/loops";
import type { Piece } from "../evaluator/values";
import { placeholderFor } from "./holes";
import type { JobBytes } from "./job-bytes";

/** Every way in which a job's bytes rest on a guess, or leave something out. */
export function notesOn(job: JobBytes): string[] {
  const { sending, gaps, offsets, segments, addsStart, addsEnd } = job;
  const { run } = sending.way;
  const lines = lazy(() => new Lines(run.outline.source));
  const line = ({ start }: { start: number }): string => `line ${lines().positionOf(start).line}`;
  const { pieces } = sending.text;
  const loops = [
    ...new Map(pieces.flatMap(({ trail }) => loopOf(trail) ?? []).map((loop) => [loop.at.start, loop])).values(),
  ];
  const defaults = pieces.flatMap((piece) =>
    piece.kind === "characters" && piece.given?.by === "default" ? [piece.given.name] : [],
  );
  const unknownOffsets = offsets.flatMap(({ value }) => value.inputs);
  const standIn = pieces
    .map((piece) =>
      piece.kind === "characters" && !piece.encoding && piece.standIn?.includes("ESC") ? piece.standIn : "",
    )
    .find(Boolean);
  const isSwapped = standIn && /replace|strtr/i.test(run.outline.source);
  const hasGuessedText =
    !job.isEncodingKnown &&
    segments.some(({ piece }) => piece.kind === "characters" && !piece.isCode && /[^\0-\x7f]/.test(piece.text));
  // A format's specifier says less than the name of what fills it.
  const named = (piece: Piece): string =>
    piece.kind === "hole" && /^[%{]/.test(run.written(piece)) ? piece.value.name : run.written(piece).slice(0, 60);
  const all = (names: readonly string[]): string => listed([...new Set(names)], "and", Infinity);
  const notes = [
    ...gaps.map(({ piece }) => `What ${named(piece)} gives on ${line(piece)} cannot be worked out, so it is left out.`),
    unknownOffsets.length > 0 && `Positions are drawn with ${all(unknownOffsets)} at 0.`,
    defaults.length > 0 && `It is shown with the default for ${all(defaults)}.`,
    ...loops.map(
      ({ kind, at }) =>
        `The loop on ${line(at)} is ${kind === "loop" ? "read once" : `not read to its end: it has over ${MOST_TURNS} turns`}.`,
    ),
    ...pieces.map(
      (piece) =>
        piece.kind === "characters" &&
        piece.isUnfollowed &&
        `The replacement on ${line(piece)} cannot be worked out, so it is not made.`,
    ),
    (addsStart || addsEnd) &&
      `This code does not ${addsStart && addsEnd ? "start or end" : addsStart ? "start" : "end"} the job, so other code may add to it.`,
    standIn && !isSwapped && `${standIn} is taken for ESC. Other code must swap it before the job is sent.`,
    hasGuessedText && `Its text is taken to be sent as ${job.encoding}.`,
    run.brokenAt && `The code on ${line(run.brokenAt)} cannot be read, so a part of the job may be missing.`,
    run.stoppedAt && "The code takes too many steps to work out, so a part of the job may be missing.",
  ];
  return [...new Set(notes.filter((note) => typeof note === "string" && note !== ""))] as string[];
}

/** A template fills in a value as it is given, so what the program makes of it is lost. */
export function notesOnPlaceholders({ sending, segments, offsets }: JobBytes): string[] {
  const notes = segments.flatMap(({ piece }) =>
    piece.kind === "hole" && piece.value.computedAt && !offsets.includes(piece)
      ? [`${fromUtf8(placeholderFor(piece))} stands for ${sending.way.run.written(piece.value.computedAt)}.`]
      : [],
  );
  return [...new Set(notes)];
}
