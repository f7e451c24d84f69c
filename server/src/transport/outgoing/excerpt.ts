import type { Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { lastAtOrBefore, spanAt, type Span } from "../../base/span";
import type { FoundJob, KeptFile } from "../../core/kept-file";
import type { OpenedFile } from "../../core/opened-file";
import type { Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import { notStored } from "../../label/printer/rules/not-stored";
import { cutMultiple, cutMultipleByNul, quantity } from "../../language/commands/job";
import type { Selection } from "../../language/data/selection";
import { composed, OffsetMap } from "../../language/source/offset-map";
import type { SendScope } from "../../messages/printing";
import type { Cargo } from "./parcel";
import { setUpOf, type SetUp } from "./set-up";

/** A span of the wire bytes, and what is sent in its place if that differs. */
export type Cutting = Span & { readonly bytes?: Bytes };

/** Part of a file as a file of its own, whose spans map back to the whole one's source. */
export function excerpt(whole: KeptFile, scope: SendScope): OpenedFile {
  if (scope.kind === "file") return whole;
  if (scope.kind === "selection") return joined(whole, [selected(whole, scope)]);

  const copies = scope.kind === "test-copy" ? 1 : scope.copies;
  const jobs = whole.jobs().filter(({ job }) => job.labelCount > 0 || copies === undefined);
  const found = jobNear(whole, scope.offset, jobs);
  if (!found) throw new Refusal(copies ? "No job in this file prints a label." : "There is no job in this file.");
  const { job, analysis } = found;
  const own = copies === undefined ? [job] : copiesOf(job, analysis.wire.bytes, copies);
  return withSetUps(whole, (each) => (each === job ? own : undefined)).file;
}

/** Some of a file's jobs, counted from 1. */
export function chosenJobs(whole: OpenedFile, selection: Selection): Cargo {
  return withSetUps(whole, (job, number, { printout, gaps, wire }) => {
    const run = selection[lastAtOrBefore(selection.length, (index) => selection[index]![0], number)];
    if (!run || number > run[1]) return undefined;
    // A job keeps its own STX and ETX, and any BCC between them, unless it shares them with others.
    const [stx, etx] = (["stx", "etx"] as const).map((mark) => gaps.findLast(({ kind }) => kind === mark));
    const isFramed = printout.jobs.length === 1 && stx && etx && stx.end <= job.start && job.end <= etx.start;
    return [isFramed ? { start: stx.start, end: wire.bytes.length } : job];
  });
}

export function countJobs(file: OpenedFile): number {
  let count = 0;
  for (const { printout } of file.analyses()) count += printout.jobs.filter(isCounted).length;
  return count;
}

/** Commands that stand outside any `A` and `Z` are no job. */
function isCounted({ opening, closing }: Job): boolean {
  return Boolean(opening ?? closing);
}

/** A label comes after what earlier jobs set up for it, so that it prints as the preview shows it. */
function withSetUps(
  whole: OpenedFile,
  choose: (job: Job, number: number, analysis: Analysis) => readonly Cutting[] | undefined,
): Cargo {
  const parts: { cuttings: readonly Cutting[]; number: number; role: "chosen" | "set-up" | "store" }[] = [];
  const setUps = new Map<Bytes, SetUp>();
  let [number, prints] = [0, false];
  for (const analysis of whole.analyses()) {
    for (const job of analysis.printout.jobs) {
      if (isCounted(job)) number++;
      const setUp = setUpOf(job, analysis.wire.bytes, analysis.model);
      if (setUp) setUps.delete(setUp.key);
      const own = choose(job, isCounted(job) ? number : 0, analysis)?.map((each) => inFile(each, analysis));
      if (!own) {
        if (setUp) setUps.set(setUp.key, { ...setUp, spans: setUp.spans.map((span) => inFile(span, analysis)) });
        continue;
      }
      for (const { spans, stores } of setUps.values())
        parts.push({ cuttings: spans, number, role: stores ? "store" : "set-up" });
      setUps.clear();
      parts.push({ cuttings: own, number, role: "chosen" });
      prints ||= job.labelCount > 0;
    }
  }
  const cargoOf = (chosen: typeof parts): Cargo => ({
    file: joined(
      whole,
      chosen.flatMap((part) => part.cuttings),
    ),
    jobNumbers: chosen.map((part) => part.number),
  });
  // Storing overwrites what the printer holds, so it is done only for a job that recalls something.
  const lean = cargoOf(parts.filter(({ role }) => role === "chosen" || (role === "set-up" && prints)));
  for (const { printout } of lean.file.analyses()) {
    if (printout.notes.some(({ rule }) => rule === notStored)) return cargoOf(parts);
  }
  return lean;
}

function inFile({ start, end, bytes }: Cutting, analysis: Analysis): Cutting {
  return { start: analysis.start + start, end: analysis.start + end, bytes };
}

export function joined(whole: OpenedFile, cuttings: readonly Cutting[]): OpenedFile {
  const { wire } = whole.document;
  const toWhole = new OffsetMap();
  let bytes = "";
  for (const cutting of cuttings) {
    const sent = cutting.bytes ?? wire.bytes.slice(cutting.start, cutting.end);
    toWhole.add(sent.length, cutting.start, cutting.end);
    bytes += sent;
  }
  const map = composed(toWhole, wire.map);
  const unencodable = wire.unencodable.filter(({ start, end }) => map.toWire(start) < map.toWire(end));
  return whole.withWire({ ...wire, bytes, map, unencodable });
}

/** A command that is partly selected is sent whole. */
function selected(whole: KeptFile, selection: Span): Span {
  const { map } = whole.document.wire;
  const [start, end] = [map.toWire(selection.start), map.toWire(selection.end)];
  if (start >= end) throw new Refusal("The selection holds nothing to send.");
  const commandAt = (byte: number, analysis: Analysis): Span | undefined => {
    const command = spanAt(analysis.commands, byte - analysis.start);
    return command && inFile(command, analysis);
  };
  return {
    start: commandAt(start, whole.at(selection.start))?.start ?? start,
    end: commandAt(end - 1, whole.before(selection.end))?.end ?? end,
  };
}

/** The job that holds the offset or ends on its line; else the next one; else the last. */
function jobNear({ document: { source } }: KeptFile, offset: number, jobs: readonly FoundJob[]): FoundJob | undefined {
  const sourceOf = ({ job, analysis }: FoundJob): Span => analysis.wire.map.toSource(job);
  const index = jobs.findIndex((job) => offset < sourceOf(job).end);
  const [before, next] = [jobs[index - 1], jobs[index]];
  if (!next) return jobs.at(-1);
  if (!before || offset >= sourceOf(next).start) return next;
  return /[\r\n]/.test(source.text.slice(sourceOf(before).end, offset)) ? next : before;
}

function copiesOf(job: Job, bytes: Bytes, copies: number): Cutting[] {
  if (!Number.isInteger(copies) || copies < 1) throw new Refusal(`${copies} is not a number of copies.`);
  if (job.sheets || (job.isRepeat && copies > 1)) {
    const kind = job.sheets ? "lays out small labels" : "repeats the last label";
    throw new Refusal(`This job ${kind}, so it has no one quantity to change. Send the job as it is.`);
  }
  const lacksQuantity = !job.isRepeat && !job.commands.some(({ spec }) => spec === quantity);
  const cuttings: Cutting[] = [];
  let at = job.start;
  const put = (start: number, end: number, sent: Bytes): void => {
    cuttings.push({ start: at, end: start }, { start, end: (at = end), bytes: sent });
  };
  for (const command of job.commands) {
    const { spec, start, end } = command;
    if (spec === quantity) put(start, end, `${bytes[start]}Q${copies}`);
    else if (spec === cutMultiple || spec === cutMultipleByNul) put(start, end, "");
    else if (command === job.closing && lacksQuantity) put(start, start, `${bytes[start]}Q${copies}`);
  }
  return [...cuttings, { start: at, end: job.end }];
}
