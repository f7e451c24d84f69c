import type { Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import { labelAt, labelOf, type Label } from "../../label/printer/labels";
import { runPrinter } from "../../label/printer/run";
import { ESC } from "../../language/bytes";
import { parse } from "../../language/parser/parse";
import { jobAt } from "./find-field";

export interface ChosenLabel {
  readonly label: Label;
  /** Missing if its job prints nothing. */
  readonly number?: number;
}

/** Label `wanted`, unless `offset` lies in another job with something to show. With no label at all, a blank one. */
export function chooseLabel(analysis: Analysis, wanted = 1, offset?: number): ChosenLabel {
  const { jobs, labelCount } = analysis.printout;
  const number = Math.max(1, Math.min(Math.floor(wanted), labelCount));
  const label = labelAt(jobs, number);
  const pointedAt = offset === undefined ? undefined : jobAt(analysis, offset);
  if (pointedAt && pointedAt !== label?.job && draws(pointedAt)) return firstOf(pointedAt);
  if (label) return { label, number };
  return firstOf(jobs.find(draws) ?? pointedAt ?? jobs.at(-1) ?? emptyJob(analysis));
}

function draws({ labelCount, fields }: Job): boolean {
  return labelCount > 0 || fields.length > 0;
}

function firstOf(job: Job): ChosenLabel {
  return { label: labelOf(job), number: job.labelCount > 0 ? job.labelsBefore + 1 : undefined };
}

function emptyJob({ model, stock }: Analysis): Job {
  return runPrinter(parse(`${ESC}A${ESC}Z`, model).commands, { model, stock, clock: new Date(0) }).jobs[0]!;
}
