import { ESC, type Bytes } from "../../base/bytes";
import { LIMITS } from "../../base/limits";
import { endJob, startJob } from "../commands/job";
import { downloadControlCodes } from "../commands/protocol";
import type { CommandSpec } from "../grammar/command-spec";
import type { Model } from "../models/model";
import { countedContentOf, isTaken, type Command, type Reading } from "./command";
import {
  downloadedCodes,
  NON_STANDARD_CODES,
  STANDARD_CODES,
  underCodes,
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
import { addGaps, DC2, DC2_WITH_DATA, endOfDc2Data, endOfSpoolRecord, type Gap } from "./gaps";
import type { Passage } from "./passage";
import { detached, readerFor, type Reader } from "./reader";

export interface ParseOptions {
  /** From `placeholderPattern`. Without it, nothing is a placeholder. */
  readonly placeholders?: RegExp;
  /** The codes in force at the first byte, if they are known. */
  readonly codes?: ControlCodes;
}

/** A few commands that are not a file, such as a snippet, as one passage however many jobs they make. */
export function parse(bytes: Bytes, model: Model, options: ParseOptions = {}): Passage {
  return new Parser(bytes, model, options).read(0, undefined, { isWhole: true });
}

/** A file's passages, one at a time. There is always at least one. */
export function* parsePassages(bytes: Bytes, model: Model, options: ParseOptions = {}): Iterable<Passage> {
  const parser = new Parser(bytes, model, options);
  let passage: Passage | undefined;
  for (let at = 0; !passage || at < bytes.length; at += passage.bytes.length) {
    yield (passage = parser.read(at, passage?.codesAfter));
  }
}

interface Extent {
  readonly isWhole?: boolean;
  readonly mostPieces?: number;
  /** It may outlast the file's bytes, so it gets a copy of its own. */
  readonly isKept?: boolean;
}

/** Never throws, whatever the bytes. After a `Z` it holds no state but the codes, so it can start at any passage. */
export class Parser {
  private readonly firstCodes: ControlCodes;
  private readonly reader: Reader;
  private readonly nextStart: ReturnType<typeof startFinder>;
  /** By their place in the last passage, which the next is most often much like. */
  private readonly lastReadings: Reading[] = [];

  constructor(
    private readonly bytes: Bytes,
    model: Model,
    { placeholders, codes }: ParseOptions,
  ) {
    this.firstCodes = codes ?? codesOf(bytes);
    this.reader = readerFor(model, placeholders);
    this.nextStart = startFinder(bytes);
  }

  /** The passage that starts at `from`. Each call must start later than the one before. */
  read(
    from: number,
    codesBefore = this.firstCodes,
    { isWhole, mostPieces = LIMITS.commands, isKept }: Extent = {},
  ): Passage {
    const { bytes, firstCodes, reader, lastReadings } = this;
    const passage = emptyPassage(from === 0, codesBefore);
    const { commands, gaps } = passage;
    /** The byte that opened the job being read. A job keeps to it, and `LD` acts from the next job. */
    let jobEsc: Bytes | undefined;
    let isDataOpen = false;
    let hasEnded = false;
    let at = from;

    while (at < bytes.length) {
      if (commands.length + gaps.length >= mostPieces) {
        passage.stoppedAt = at - from;
        gaps.push({ kind: "padding", start: at, end: (at = bytes.length) });
        break;
      }
      const codes = passage.codesAfter;
      const start =
        bytes[at] === jobEsc
          ? at
          : this.nextStart(at, jobEsc ? [jobEsc] : [ESC, firstCodes.esc, `${codes.esc}A`, ...DC2_WITH_DATA]);
      const gapCount = gaps.length;
      if (start > at) addGaps(gaps, bytes, at, start, codes);
      at = start;
      if (hasEnded) {
        const other = gaps.findIndex(({ kind }, index) => index >= gapCount && kind !== "etx" && kind !== "padding");
        if (other >= 0) at = gaps.splice(other)[0]!.start;
      }
      if (hasEnded || start === bytes.length) break;

      const recordEnd = jobEsc ? undefined : endOfSpoolRecord(bytes, start);
      if (recordEnd) {
        gaps.push({ kind: "spool-record", start, end: (at = recordEnd) });
        continue;
      }

      if (!jobEsc && bytes[start] === DC2) {
        gaps.push({ kind: "dc2-command", start, end: (at = endOfDc2Data(bytes, start)) });
        passage.isSettled = false;
        continue;
      }

      const esc = bytes[start]!;
      const isEnd = bytes[start + 1] === endJob.code;
      const body = bytes.slice(start + 1, isEnd ? start + 2 : plainEnd(bytes, start + 1, esc));
      let reading = lastReadings[commands.length];
      if (reading?.body !== body) reading = lastReadings[commands.length] = reader(body);
      if (reading.isDropped && esc === codes.esc) reading = underCodes(reading, codes, reader);
      if (reading.faults.length > 0 || reading.placeholders.length > 0) {
        if (commands.at(-1)?.spec?.suppliesNextCommand) reading = { ...reading, faults: [], isDropped: true };
        else if (isDataOpen && reading.args.at(-1)?.text === "") reading = withoutDataFaults(reading);
        else if (mayHoldEsc(reading)) {
          if ((declaredEnd(start, reading) ?? 0) >= bytes.length) passage.awaitingFrom ??= start - from;
          passage.isSettled = false;
          reading = withCountedData(bytes, start, reading, reader);
        }
      }
      const { spec } = reading;
      const command = addCommand(passage, start - from, reading);
      at = from + command.end;
      // It may be a spool record that is cut short.
      if (!spec && !jobEsc) passage.isSettled = false;

      if (spec === startJob) jobEsc = esc;
      else if (spec === endJob) [jobEsc, hasEnded] = [undefined, !isWhole];
      else if (spec === downloadControlCodes && isTaken(command, downloadControlCodes)) {
        passage.codesAfter = downloadedCodes(command);
      }
      if (spec?.leavesDataOpen) isDataOpen = true;
      else if (spec?.role === "field" || spec?.role === "job") isDataOpen = false;
    }
    passage.gaps = gaps.map(({ kind, start, end }) => ({ kind, start: start - from, end: end - from }));
    passage.bytes = isKept ? detached(bytes.slice(from, at)) : bytes.slice(from, at);
    return passage;
  }
}

/** The codes that some bytes start with. */
export function codesOf(bytes: Bytes): ControlCodes {
  return usesNonStandardCodes(bytes) ? NON_STANDARD_CODES : STANDARD_CODES;
}

type Draft = { -readonly [Key in keyof Passage]: Passage[Key] } & {
  commands: Command[];
  gaps: Gap[];
  irregular: Command[];
  uses: Map<CommandSpec, Command[]>;
};

function emptyPassage(isFirst: boolean, codes: ControlCodes): Draft {
  return {
    bytes: "",
    commands: [],
    gaps: [],
    irregular: [],
    uses: new Map(),
    isFirst,
    codesBefore: codes,
    codesAfter: codes,
    awaitingFrom: undefined,
    stoppedAt: undefined,
    isSettled: true,
  };
}

function addCommand(passage: Draft, start: number, reading: Reading): Command {
  const { spec, body, values, support, faults, placeholders, isDropped } = reading;
  const command = { start, end: start + 1 + body.length, passage, spec, reading, values };
  const uses: Map<CommandSpec, Command[]> = passage.uses;
  passage.commands.push(command);
  if (isDropped || support !== "yes" || faults.length > 0 || placeholders.length > 0) passage.irregular.push(command);
  if (spec && !uses.get(spec)?.push(command)) uses.set(spec, [command]);
  return command;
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
