import type { Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import type { Content, DataProblem } from "../../printer/field";
import { notDrawn } from "../../printer/rules/not-drawn";
import { checkDigit } from "../rules/check-digit";
import { guessedSymbol } from "../rules/guessed-symbol";
import { startStopCharacter } from "../rules/start-stop-character";

/** A short number, then the lengths of a GTIN and an SSCC with and without their check digits. */
const DIGIT_COUNTS = [6, 5, 14, 13, 18, 17];

/** Valid data to show for a template: its own text if the symbol takes that, else as much of it as can stay. */
export function sampleData(data: Bytes, holes: readonly Span[], example: Bytes, compose: Content["compose"]): Bytes {
  const literalBytes = holes.reduce((left, { start, end }) => left - (end - start), data.length);
  const fillers: readonly ((written: Bytes, index: number) => Bytes)[] = [
    (written) => written,
    (written) => written.replace(/[^A-Za-z0-9]/g, "").toUpperCase(),
    (_, index) => digits(Math.max(0, Math.floor((example.length - literalBytes + index) / holes.length))),
    ...DIGIT_COUNTS.map((count) => () => digits(count)),
  ];
  let drawable: Bytes | undefined;
  for (const filler of fillers) {
    const sample = filled(data, holes, filler);
    const problems: DataProblem[] = [];
    if (!compose(sample, (problem) => problems.push(problem))) continue;
    if (problems.every(({ rule }) => MENDABLE.some((each) => each === rule))) return mended(sample, problems);
    drawable ??= sample;
  }
  return drawable ?? example;
}

/** A value may bring its own start and stop characters and check digit; a sample is given them. */
const MENDABLE = [checkDigit, startStopCharacter, notDrawn, guessedSymbol];

function mended(sample: Bytes, problems: readonly DataProblem[]): Bytes {
  const edits = problems
    .flatMap(({ repair }) => repair?.edits ?? [])
    .filter(({ at }) => at.start >= 0)
    .sort((a, b) => a.at.start - b.at.start);
  return filled(
    sample,
    edits.map(({ at }) => at),
    (_, index) => edits[index]!.bytes,
  );
}

function filled(data: Bytes, holes: readonly Span[], filler: (written: Bytes, index: number) => Bytes): Bytes {
  const pieces = holes.map(
    ({ start, end }, index) => data.slice(holes[index - 1]?.end ?? 0, start) + filler(data.slice(start, end), index),
  );
  return pieces.join("") + data.slice(holes.at(-1)?.end ?? 0);
}

/** Six of them are also a valid date. */
function digits(count: number): Bytes {
  return "".padEnd(count, "2601234567");
}
