import type { Analysis } from "../../label/analysis";
import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { lastAtOrBefore, spanAt } from "../../language/span";
import { fieldRunsOf, type FieldRun } from "./field-runs";

/** A field where it is written, which for a stored one is not the job that prints it. */
export interface WrittenField {
  readonly job: Job;
  readonly run: FieldRun;
  readonly field: Field;
}

/** The drawn field whose commands hold a source offset. */
export function fieldAt({ wire, printout }: Analysis, offset: number): WrittenField | undefined {
  const at = wire.map.toWire(offset);
  const job = spanAt(printout.jobs, at);
  if (!job) return undefined;
  const runs = fieldRunsOf(job);
  const run = runs[lastAtOrBefore(runs.length, (index) => runs[index]!.first.start, at)];
  return run?.field && at < run.last.end ? { job, run, field: run.field } : undefined;
}

/** The job that holds a source offset, or the one before it. */
export function jobAt({ wire, printout: { jobs } }: Analysis, offset: number): Job | undefined {
  return jobs[lastAtOrBefore(jobs.length, (index) => wire.map.toSource(jobs[index]!).start, offset)];
}
