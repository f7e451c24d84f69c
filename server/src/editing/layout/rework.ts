import { Refusal } from "../../base/refusal";
import type { SourceEdit } from "../../checks/check";
import type { Diagnostic } from "../../checks/diagnose";
import { applyEdits } from "../../checks/source-fix";
import type { KeptFile } from "../../core/kept-file";
import { withText } from "../../core/open";
import type { Analysis } from "../../label/analysis";
import type { Field } from "../../label/printer/field";
import type { Point } from "../../label/shape";
import { draftOf, type Draft } from "./draft";
import { fieldRunsOf, type FieldRun } from "./field-runs";
import { sourceOf, type Site } from "./find-field";
import { distanceTo, shifted } from "./reach";
import { writeJob, type Entry } from "./write-job";

/** What a gesture does to one field. */
export interface Change extends Omit<Entry, "isPinned"> {
  /** How far the field, as it is then drawn, still has to move. Without it, the field keeps its `H` and `V`. */
  readonly aim?: (field: Field) => Point;
}

export interface Outcome extends Site {
  readonly edits: readonly SourceEdit[];
  /** For each change, its field in the edited text. */
  readonly runs: readonly (FieldRun | undefined)[];
}

type Trial = Entry & Pick<Change, "aim"> & { readonly change?: Change };

/** The edits for some changes to a job. They are refused if the printer would draw another field differently. */
export function rework(site: Site, changes: readonly Change[]): Outcome {
  const outcome = tryOut(site, changes);
  changes.forEach(({ run, draft }, index) => {
    const now = outcome.runs[index];
    if (!draft || now?.field || (run && !run.field)) return;
    const { start, end } = sourceOf(outcome.analysis, now!);
    const own = outcome.file.check().diagnostics.filter((each) => each.start >= start && each.start <= end);
    throw refusalFor(own.find(({ severity }) => severity === "error") ?? own[0]);
  });
  refuseNewErrors(site.file, outcome.file);
  return outcome;
}

export function refuseNewErrors(before: KeptFile, after: KeptFile): void {
  const errorsOf = (file: KeptFile): Diagnostic[] =>
    file.check().diagnostics.filter(({ severity }) => severity === "error");
  const now = errorsOf(after);
  const old = now.length > 0 ? errorsOf(before) : [];
  if (now.length <= old.length) return;
  throw refusalFor(now.find(({ message }) => !old.some((each) => each.message === message)) ?? now[0]);
}

/** Writes the changes, runs the printer on the result, and mends positions until each field is where it should be. */
export function tryOut(site: Site, changes: readonly Change[]): Outcome {
  const { file, analysis, job } = site;
  // A change may take one round to pin it and one to place it, and so may the text that ran on after it.
  const mostRounds = 4 * Math.min(changes.length, 20) + 2;
  let trials = trialsOf(site, changes);
  for (let round = 0; round < mostRounds; round++) {
    const edits = writeJob(analysis, job, trials);
    const edited = withText(file, applyEdits(file.document.source.text, edits));
    const after = edited.all[file.all.indexOf(analysis)];
    const newJob = after?.printout.jobs[analysis.printout.jobs.indexOf(job)];
    const kept = trials.filter(({ draft }) => draft);
    const newRuns = newJob ? fieldRunsOf(newJob) : [];
    if (
      !after ||
      !newJob ||
      newRuns.length !== kept.length ||
      kept.some((trial, at) => !isAsWritten(trial, newRuns[at]!))
    ) {
      throw new Refusal("That cannot be written in this job without changing what the printer reads.");
    }
    const runs = new Map(kept.map((trial, at) => [trial, newRuns[at]!]));
    const mended = mendedTrials(trials, runs, analysis);
    if (!mended) {
      for (const [trial, run] of runs) if (!trial.change) refuseIfAltered(trial.run!.field, run.field);
      const byChange = new Map([...runs].map(([{ change }, run]) => [change, run]));
      return { file: edited, analysis: after, job: newJob, edits, runs: changes.map((change) => byChange.get(change)) };
    }
    trials = mended;
  }
  throw new Refusal("That cannot be done without moving other fields.");
}

function trialsOf({ job, analysis }: Site, changes: readonly Change[]): Trial[] {
  const trials = changes.map((change) => ({ ...change, change }));
  const changed = new Map(trials.map((trial) => [trial.run, trial]));
  const added = trials.filter(({ run }) => !run);
  const staying = (run: FieldRun): Trial => ({
    run,
    draft: draftOf(run, analysis.model),
    aim: run.field && (({ box }) => distanceTo(run.field!.box, box)),
  });
  return [
    ...fieldRunsOf(job).flatMap((run) => [
      changed.get(run) ?? staying(run),
      ...added.filter(({ after }) => after === run),
    ]),
    ...added.filter(({ after }) => !after),
  ];
}

/** Undefined if every field is in its place. */
function mendedTrials(
  trials: readonly Trial[],
  runs: ReadonlyMap<Trial, FieldRun>,
  { model }: Analysis,
): Trial[] | undefined {
  let [isMended, isLastAstray] = [false, false];
  const mended = trials.map((trial) => {
    const run = runs.get(trial);
    if (!run) return trial;
    const by = run.field && trial.aim?.(run.field);
    const follows = isLastAstray;
    isLastAstray = by !== undefined && (by.x !== 0 || by.y !== 0);
    if (!isLastAstray) return trial;
    isMended = true;
    if (run.field!.runOn && !trial.isPinned) return follows ? trial : { ...trial, isPinned: true };
    return { ...trial, draft: shifted(trial.draft!, by!, run.field!.placement.axisTurns, model) };
  });
  return isMended ? mended : undefined;
}

/** Data can turn into a control code in some notations, and text into part of its command's code. */
function isAsWritten({ draft }: { readonly draft?: Draft }, { drawing }: FieldRun): boolean {
  const isSame = ({ spec, body }: Draft["drawing"][number], at: number): boolean =>
    drawing[at]?.reading.body === body && drawing[at].spec === spec;
  return drawing.length === draft!.drawing.length && draft!.drawing.every(isSame);
}

function refuseIfAltered(before: Field | undefined, after: Field | undefined): void {
  const looksOf = (field: Field | undefined): string =>
    JSON.stringify(field && [field.box, field.shape.text, field.placement.turns, field.isRed]);
  if (looksOf(before) === looksOf(after)) return;
  throw new Refusal(`That would also change the ${(before ?? after)!.content.name}, so nothing was edited.`);
}

function refusalFor(diagnostic: Diagnostic | undefined): Refusal {
  return new Refusal(`Nothing was edited. ${diagnostic?.message ?? "The printer would drop the field."}`);
}
