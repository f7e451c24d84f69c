import { ESC, type Bytes } from "../bytes";
import { endJob, startJob } from "../commands/job";
import { downloadControlCodes } from "../commands/protocol";
import { LIMITS } from "../limits";
import type { Model } from "../models/model";
import { countedContentOf, type Command, type Reading } from "./command";
import {
  downloadedCodes,
  NON_STANDARD_CODES,
  STANDARD_CODES,
  usesNonStandardCodes,
  type ControlCodes,
} from "./control-codes";
import {
  declaredEnd,
  endOfEscapedText,
  isCommandBoundary,
  likelyEndOfBinary,
  plainEnd,
  swallowsEndOfJob,
} from "./counted-data";
import { addGaps, endOfSpoolRecord, type Gap } from "./gaps";
import { readerFor, type Reader } from "./reader";

/** Commands and gaps are each in order, and together they cover every byte. */
export interface Parsed {
  readonly commands: readonly Command[];
  readonly gaps: readonly Gap[];
  /** The codes that the bytes start with. */
  readonly codes: ControlCodes;
  /** Where the first command starts whose counted data runs to the last byte or past it. A printer would wait for more. */
  readonly awaitingFrom: number | undefined;
  /** Where parsing stopped because there are too many commands. */
  readonly stoppedAt: number | undefined;
  /** Whether an `LD` changes the codes. */
  readonly changesCodes: boolean;
  /** No job that ends by here was read with an eye on the bytes after it. */
  readonly settledUntil: number;
}

export interface ParseOptions {
  /** From `placeholderPattern`. Without it, nothing is a placeholder. */
  readonly placeholders?: RegExp;
  /** The codes in force at the first byte, if they are known. */
  readonly codes?: ControlCodes;
  /** Parses only from the end of one `Z` to the end of the first that `endsAt` accepts, while the codes last. */
  readonly part?: { readonly start: number; endsAt(offset: number): boolean };
}

/** Never throws, whatever the bytes. */
export function parse(bytes: Bytes, model: Model, options: ParseOptions = {}): Parsed {
  const firstCodes = options.codes ?? (usesNonStandardCodes(bytes) ? NON_STANDARD_CODES : STANDARD_CODES);
  const read = readerFor(model, options.placeholders, bytes.length);
  const nextStart = startFinder(bytes);
  const commands: Command[] = [];
  const gaps: Gap[] = [];
  const isFull = (): boolean => commands.length + gaps.length >= LIMITS.commands;
  let codes = firstCodes;
  /** The byte that opened the job being read. A job keeps to it, and `LD` acts from the next job. */
  let jobEsc: Bytes | undefined;
  let awaitingFrom: number | undefined;
  let isDataOpen = false;
  let settledUntil = bytes.length;
  let at = options.part?.start ?? 0;

  while (at < bytes.length && !isFull()) {
    const start = bytes[at] === jobEsc ? at : nextStart(at, jobEsc ? [jobEsc] : [ESC, firstCodes.esc, `${codes.esc}A`]);
    if (start > at) addGaps(gaps, bytes, at, start, codes);
    at = start;
    if (start === bytes.length) break;

    const recordEnd = jobEsc ? undefined : endOfSpoolRecord(bytes, start);
    if (recordEnd) {
      gaps.push({ kind: "spool-record", start, end: (at = recordEnd) });
      continue;
    }

    const esc = bytes[start]!;
    const isEnd = bytes[start + 1] === endJob.code;
    let reading = read(bytes.slice(start + 1, isEnd ? start + 2 : plainEnd(bytes, start + 1, esc)));
    if (reading.faults.length > 0 || reading.placeholders.length > 0) {
      if (commands.at(-1)?.spec?.suppliesNextCommand) reading = { ...reading, faults: [], isDropped: true };
      else if (isDataOpen && reading.args.at(-1)?.text === "") reading = withoutDataFaults(reading);
      else if (mayHoldEsc(reading)) {
        if ((declaredEnd(start, reading) ?? 0) >= bytes.length) awaitingFrom ??= start;
        settledUntil = Math.min(settledUntil, start);
        reading = withCountedData(bytes, start, reading, read);
      }
    }
    const { spec } = reading;
    at = start + 1 + reading.body.length;
    const command = { start, end: at, spec, reading };
    commands.push(command);
    // It may be a spool record that is cut short.
    if (!spec && !jobEsc) settledUntil = Math.min(settledUntil, start);

    if (spec === startJob) jobEsc = esc;
    else if (spec === endJob) jobEsc = undefined;
    else if (spec === downloadControlCodes && !reading.isDropped) codes = downloadedCodes(command);
    if (spec?.leavesDataOpen) isDataOpen = true;
    else if (spec?.role === "field" || spec?.role === "job") isDataOpen = false;
    if (spec === endJob && codes === firstCodes && options.part?.endsAt(at)) break;
  }
  const stoppedAt = at < bytes.length && isFull() ? at : undefined;
  if (stoppedAt !== undefined) gaps.push({ kind: "padding", start: at, end: bytes.length });
  return {
    commands,
    gaps,
    codes: firstCodes,
    awaitingFrom,
    stoppedAt,
    changesCodes: codes !== firstCodes,
    settledUntil,
  };
}

/** Finds the first of several marks. It remembers what it found, so that a mark that is absent is sought only once. */
function startFinder(bytes: Bytes): (from: number, marks: readonly Bytes[]) => number {
  const found = new Map<Bytes, number>();
  return (from, marks) => {
    let first = bytes.length;
    for (const mark of marks) {
      if ((found.get(mark) ?? -1) < from) {
        const at = bytes.indexOf(mark, from);
        found.set(mark, at < 0 ? bytes.length : at);
      }
      first = Math.min(first, found.get(mark)!);
    }
    return first;
  };
}

function mayHoldEsc(reading: Reading): boolean {
  return (countedContentOf(reading) ?? "hex") !== "hex";
}

/** Counted data may hold ESC, so a command that seems too short may go on past its plain end. */
function withCountedData(bytes: Bytes, start: number, reading: Reading, read: Reader): Reading {
  const data = reading.args.at(-1)!;
  const esc = bytes[start]!;
  const readTo = (end: number): Reading => read(bytes.slice(start + 1, end));
  const isText = countedContentOf(reading) === "text";
  const escaped = isText ? readTo(endOfEscapedText(bytes, start + data.start, esc)) : reading;
  const end = declaredEnd(start, reading);
  if (end === undefined || escaped.placeholders.length > 0) return escaped;
  if (end <= bytes.length && isCommandBoundary(bytes, end, esc)) {
    const whole = readTo(end);
    // Text that swallows a later command's placeholder, or its job's Z, was miscounted.
    if (whole.placeholders.length === 0 && !(isText && swallowsEndOfJob(bytes, end, esc))) return whole;
  }
  return isText ? escaped : readTo(likelyEndOfBinary(bytes, start + data.start, esc));
}

function withoutDataFaults(reading: Reading): Reading {
  const faults = reading.faults.filter(({ kind }) => kind !== "wrong-count" && kind !== "bad-length");
  return { ...reading, faults, isDropped: reading.support === "no" || faults.some(({ drops }) => drops) };
}
