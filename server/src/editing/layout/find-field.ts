import { countBefore, lastAtOrBefore, spanAt, type Span } from "../../base/span";
import type { FoundJob, KeptFile } from "../../core/kept-file";
import type { Analysis } from "../../label/analysis";
import { fieldRunsOf, firstOf, lastOf, mainOf, type FieldRun } from "./field-runs";

/** A job where it is written. */
export interface Site extends FoundJob {
  readonly file: KeptFile;
}

/** A field where it is written, which for a stored one is not the job that prints it. */
export interface WrittenField extends Site {
  readonly run: FieldRun;
}

/** The field whose commands hold a source offset, whether it is drawn or dropped. */
export function fieldAt(file: KeptFile, offset: number): WrittenField | undefined {
  const analysis = file.at(offset);
  const { wire, printout } = analysis;
  const at = wire.map.toWire(offset);
  const job = spanAt(printout.jobs, at);
  if (!job) return undefined;
  const runs = fieldRunsOf(job);
  const run = runs[lastAtOrBefore(runs.length, (index) => firstOf(runs[index]!).start, at)];
  return run && at < lastOf(run).end ? { file, analysis, job, run } : undefined;
}

/** The fields that a selection touches, in the job where it starts. A caret at the end of a field counts. */
export function fieldsWithin(file: KeptFile, { start, end }: Span): WrittenField[] {
  const site = jobAt(file, start);
  if (!site) return [];
  const runs = fieldRunsOf(site.job);
  const sourceAt = (index: number): Span => sourceOf(site.analysis, runs[index]!);
  const first = countBefore(runs.length, (index) => sourceAt(index).end, start + Number(start < end));
  const last = countBefore(runs.length, (index) => sourceAt(index).start, Math.max(end, start + 1));
  return runs.slice(start < end ? first : Math.max(first, last - 1), last).map((run) => ({ ...site, run }));
}

/** The job that holds a source offset, or the one before it. */
export function jobAt(file: KeptFile, offset: number): Site | undefined {
  for (let index = file.all.indexOf(file.at(offset)); index >= 0; index--) {
    const analysis = file.all[index]!;
    const job = analysis.printout.jobs.findLast((each) => analysis.wire.map.toSource(each).start <= offset);
    if (job) return { file, job, analysis };
  }
  return undefined;
}

/** The job at an offset. With no offset, the first that prints, or else the last. */
export function jobFor(file: KeptFile, offset: number | undefined): Site | undefined {
  const pointedAt = offset === undefined ? undefined : jobAt(file, offset);
  const jobs = pointedAt ? [pointedAt] : file.jobs();
  const found = jobs.find(({ job }) => job.labelCount > 0) ?? jobs.at(-1);
  return found && { ...found, file };
}

/** One field may be on the label several times: wrapped over lines, or in a format that is recalled twice. */
export function onceEach<Written extends WrittenField>(fields: readonly Written[]): Written[] {
  return [...new Map(fields.map((written) => [written.run, written])).values()];
}

export function sourceOf({ wire }: Analysis, run: FieldRun): Span {
  return wire.map.toSource({ start: firstOf(run).start, end: lastOf(run).end });
}

export function idOf({ wire }: Analysis, run: FieldRun): number {
  return wire.map.toSource(mainOf(run)).start;
}
