import type { FoundJob, KeptFile } from "../../core/kept-file";
import { labelOf, type Label } from "../../label/printer/labels";
import { jobAt } from "./find-field";
import { specimenOf } from "./specimen";

export interface ChosenLabel {
  readonly label: Label;
  /** Missing if its job prints nothing. */
  readonly number?: number;
}

/** Label `wanted`, unless `offset` lies in another job with something to show. With no label at all, a blank one. */
export function chooseLabel(file: KeptFile, wanted = 1, offset?: number): ChosenLabel {
  const number = Math.max(1, Math.min(Math.floor(wanted), file.labelCount));
  const label = file.label(number);
  const pointedAt = offset === undefined ? undefined : jobAt(file, offset);
  if (pointedAt && pointedAt.job !== label?.job && draws(pointedAt)) return firstOf(pointedAt);
  if (label) return { label, number };
  const jobs = file.jobs();
  const shown = jobs.find(draws) ?? pointedAt ?? jobs.at(-1);
  return shown ? firstOf(shown) : { label: labelOf(specimenOf("", file.document.model, file.document.stock)) };
}

function draws({ job: { labelCount, fields } }: FoundJob): boolean {
  return labelCount > 0 || fields.length > 0;
}

function firstOf({ job, analysis }: FoundJob): ChosenLabel {
  return { label: labelOf(job), number: job.labelCount > 0 ? analysis.labelsBefore + job.labelsBefore + 1 : undefined };
}
