import { lastAtOrBefore } from "../../base/span";
import type { Size } from "../shape";
import type { Field } from "./field";
import { pagesOf, type Job, type LabelSize } from "./job";
import { fieldOnLabel } from "./place";
import { reflowed } from "./run-on";

/** One physical label. Labels are made on demand, so the last of `Q999999` costs what the first does. */
export interface Label {
  readonly job: Job;
  readonly size: LabelSize;
  readonly printArea: Size;
  readonly fields: readonly Field[];
}

/** Label `number` of some jobs that were run together, counted from 1. */
export function labelAt(jobs: readonly Job[], number: number): Label | undefined {
  const job = jobs[lastAtOrBefore(jobs.length, (index) => jobs[index]!.labelsBefore, number - 1)];
  const index = number - 1 - (job?.labelsBefore ?? 0);
  return job && index < job.labelCount ? labelOf(job, index) : undefined;
}

/** One of a job's labels, counted from 0. For a job that only stores its fields, it shows what is stored. */
export function labelOf(job: Job, index = 0): Label {
  const fields = job.labelCount === 0 ? job.fields : fieldsOnLabel(job, index);
  const height = job.pageLengths[index % pagesOf(job.drawn)];
  const size: LabelSize = height ? { ...job.size, height, from: "job" } : job.size;
  return { job, size, printArea: job.printArea, fields };
}

export function fieldsOnLabel({ drawn, sheets }: Job, index: number): readonly Field[] {
  if (sheets) return sheets.fieldsOn(index);
  const pages = pagesOf(drawn);
  const onPage = pages === 1 ? drawn : drawn.filter(({ page }) => page === index % pages);
  return index < pages ? onPage : reflowed(onPage.map((field) => fieldOnLabel(field, Math.floor(index / pages))));
}
