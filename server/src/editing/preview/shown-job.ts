import { Refusal } from "../../base/refusal";
import type { Diagnostic } from "../../checks/diagnose";
import type { JobView } from "../../core/programs/job-view";
import type { OpenedProgram } from "../../core/programs/opened-program";
import type { Samples } from "../../language/programs/evaluator/run";
import type { ProgramJob } from "../../language/programs/jobs/find-jobs";
import { samplesFrom } from "../../language/programs/jobs/samples";
import type { ProgramChoice } from "../../messages/program-requests";
import type { PicturedData } from "./notices";

export interface PicturedProgram {
  readonly program: OpenedProgram;
  dataFile(): PicturedData | undefined;
  diagnostics(): readonly Diagnostic[];
}

/** What a program's preview shows. It lasts while the program is open. */
export interface Showing extends Required<ProgramChoice> {
  /** From 1, or 0 with no data. */
  readonly record: number;
  /** The cursor that was last followed. */
  readonly offset?: number;
}

export const AT_FIRST: Showing = { job: 0, variant: 0, samples: {}, record: 0 };

export interface ShownJob {
  readonly job: ProgramJob;
  readonly view: JobView;
  readonly showing: Showing;
  readonly fromData: Samples;
  /** The samples take the program past this job, so it is shown without them. */
  readonly isPassedBy: boolean;
  /** The same job in an edited program. */
  viewIn(program: OpenedProgram, job: ProgramJob): JobView | undefined;
}

/** The job and the variant that the cursor is in. Anywhere else, those that were shown stay. */
export function following(program: OpenedProgram, showing: Showing, offset: number | undefined): Showing {
  if (offset === undefined || offset === showing.offset) return showing;
  const jobs = program.drawnJobs();
  const variantAt = (index: number): number =>
    jobs[index]?.variants.findIndex(({ text }) =>
      text.pieces.some(({ start, end }) => start <= offset && offset <= end),
    ) ?? -1;
  const holds = (index: number): boolean => {
    const { start, end } = program.extentOf(jobs[index]!);
    return start <= offset && offset <= end;
  };
  const indexes = [...(showing.job < jobs.length ? [showing.job] : []), ...jobs.keys()];
  const job =
    indexes.find((index) => jobs[index]!.anchor === offset) ??
    indexes.find(holds) ??
    indexes.find((index) => variantAt(index) >= 0) ??
    showing.job;
  const shown = job === showing.job ? jobs[job]?.variants[showing.variant] : undefined;
  const staysShown =
    shown && (variantAt(job) < 0 || shown.text.pieces.some(({ start, end }) => start <= offset && offset <= end));
  return { ...showing, offset, job, variant: staysShown ? showing.variant : Math.max(0, variantAt(job)) };
}

export function shownJob({ program, dataFile }: PicturedProgram, wanted: Showing): ShownJob {
  const jobs = program.drawnJobs();
  const index = Math.min(wanted.job, jobs.length - 1);
  const job = jobs[index];
  if (!job) throw new Refusal("No SBPL job was found in this program.");
  const table = dataFile()?.table;
  const record = Math.min(Math.max(1, wanted.record), table?.count ?? 0);
  const showing = { ...wanted, job: index, variant: Math.min(wanted.variant, job.variants.length - 1), record };

  const { names = [], values = [] } = record > 0 ? table!.record(record) : {};
  const [typed, fromData] = [new Map(Object.entries(showing.samples)), samplesFrom(names, values)];
  const hasSamples = typed.size > 0 || record > 0;
  const sampled = (opened: OpenedProgram, { variants }: ProgramJob): JobView | undefined => {
    const variant = variants[showing.variant];
    return variant && hasSamples ? opened.viewWith(variant, (name) => typed.get(name) ?? fromData(name)) : undefined;
  };
  const viewIn = (opened: OpenedProgram, each: ProgramJob): JobView | undefined =>
    sampled(opened, each) ?? (each.variants[showing.variant] && opened.view(each.variants[showing.variant]!));
  const view = sampled(program, job);
  return {
    job,
    view: view ?? program.view(job.variants[showing.variant]!),
    showing,
    fromData,
    isPassedBy: hasSamples && !view,
    viewIn,
  };
}
