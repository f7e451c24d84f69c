import type { Bytes } from "../../base/bytes";
import { LIMITS } from "../../base/limits";
import type { Steps } from "../../base/steps";
import type { Diagnostic } from "../../checks/diagnose";
import { applyEdits } from "../../checks/source-fix";
import type { Analysis } from "../../label/analysis";
import type { DataRecord } from "../../language/data/table";
import { variantNames, type ProgramJob } from "../../language/programs/jobs/find-jobs";
import { notesOn, notesOnPlaceholders } from "../../language/programs/jobs/notes";
import { inputsOf, samplesFrom } from "../../language/programs/jobs/samples";
import { headerEdit } from "../../language/source/header";
import { Lines } from "../../language/source/lines";
import { openFile } from "../open";
import { OpenedFile, type Report } from "../opened-file";
import { toReadable } from "../to-readable";
import type { JobView } from "./job-view";
import type { OpenedProgram } from "./opened-program";

/** A program's jobs, each in its usual variant, as one file to check, draw or convert. Each has a printer of its own. */
export class ProgramAsFile extends OpenedFile {
  constructor(
    readonly program: OpenedProgram,
    records?: Iterable<DataRecord>,
  ) {
    const [first] = program.wholeJobs();
    const encoding = first ? program.view(first.variants[0]!).job.encoding : program.document.encoding;
    super({ ...program.document, encoding }, program.options, records);
  }

  override filled(records: Iterable<DataRecord>): ProgramAsFile {
    return new ProgramAsFile(this.program, records);
  }

  override passages(): Iterable<Analysis> {
    return this.analyses();
  }

  override *analyses(): Iterable<Analysis> {
    let labelsBefore = 0;
    for (const { view } of this.views()) {
      for (const analysis of view.analyses()) {
        yield { ...analysis, labelsBefore };
        labelsBefore += analysis.printout.labelCount;
      }
    }
  }

  override *bytes(): Iterable<Bytes> {
    for (const { view } of this.views()) yield view.job.bytes;
  }

  override *checkInSteps(): Steps<Report> {
    const own = this.program.diagnostics();
    const ofRecords: Diagnostic[] = [];
    const tally = { error: 0, warning: 0, info: 0, hint: 0 };
    let labelCount = 0;
    for (const { view, record } of this.views()) {
      labelCount += view.analyses().reduce((sum, { printout }) => sum + printout.labelCount, 0);
      const isNew = ({ code, start }: Diagnostic): boolean =>
        !own.some((each) => each.code === code && each.start === start);
      for (const each of record === undefined ? [] : this.program.asChosen(view.diagnostics().filter(isNew))) {
        if (++tally[each.severity] <= LIMITS.diagnostics)
          ofRecords.push({ ...each, fixes: [], record, message: `Record ${record}: ${each.message}` });
      }
      yield;
    }
    for (const { severity } of own) tally[severity]++;
    const diagnostics = [...own, ...ofRecords].slice(0, LIMITS.diagnostics).sort((a, b) => a.start - b.start);
    return { diagnostics, tally, labelCount, badData: undefined };
  }

  /** What is guessed or left out, for each job. With records, the first stands for all. */
  notes(): string[] {
    const lines = new Lines(this.program.text);
    const notes: string[] = [];
    let first: number | undefined;
    for (const { job, view, record } of this.views()) {
      if (record !== (first ??= record)) break;
      const others =
        record === undefined &&
        job.variants.length > 1 &&
        `It has ${job.variants.length} variants, and this is the first: ${variantNames(job)[0]}.`;
      const unfilled =
        record === undefined
          ? []
          : view.job.segments.flatMap(({ piece }) => (piece.kind === "hole" ? piece.value.inputs : []));
      const missing = unfilled.length > 0 && `The data has no value for ${[...new Set(unfilled)].join(", ")}.`;
      const all = [
        ...notesOn(view.job),
        ...notesOnPlaceholders(view.job),
        ...(others ? [others] : []),
        ...(missing ? [missing] : []),
      ];
      notes.push(...all.map((note) => `The job on line ${lines.positionOf(job.anchor).line}: ${note}`));
    }
    return notes;
  }

  /** Nothing in its bytes is guessed or left out. */
  isExact(): boolean {
    for (const { job, view, record } of this.views()) {
      const hasHole = view.job.segments.some(({ piece }) => piece.kind === "hole");
      if (hasHole || notesOn(view.job).length > 0 || (record === undefined && job.variants.length > 1)) return false;
    }
    return true;
  }

  private *views(): Iterable<{ job: ProgramJob; view: JobView; record?: number }> {
    const { program, records } = this;
    const jobs = program.wholeJobs();
    if (!records) for (const job of jobs) yield { job, view: program.view(job.variants[0]!) };
    for (const { names, values, number } of records ?? []) {
      const samples = samplesFrom(names, values);
      for (const job of jobs) {
        const view = program.viewWith(job.variants[0]!, samples);
        if (view) yield { job, view, record: number };
      }
    }
  }
}

/** A template that has a placeholder for each of a program's variables, by which a data file's header is found. */
export function templateOfInputs(program: OpenedProgram): OpenedFile {
  const names = program.jobs.flatMap(({ variants }) => inputsOf(variants[0]!, program.options.placeholderForms));
  const fields = [...new Set(names.flatMap((name) => [name, name.replace(/.*\./, "")]))].map(
    (name) => `<ESC>XM{${name}}`,
  );
  const { directives, encoding } = program.document;
  const { document } = openFile({ text: `<ESC>A${fields.join("")}<ESC>Z` });
  return new OpenedFile({ ...document, directives, encoding }, program.options);
}

/** Jobs as a `.sbpl` file, with a comment for all that is guessed or left out. */
export function asTemplate(file: OpenedFile, notes: readonly string[]): string {
  const { encoding } = file.document;
  const readable = toReadable(file);
  // The values that will fill it need the encoding, even if its own text does not.
  const text = /^(?:utf-8|ascii|latin1)$/.test(encoding)
    ? readable
    : applyEdits(readable, [headerEdit(readable, "encoding", encoding)]);
  const header = /^\/\/ sbpl:.*\n/.exec(text)?.[0] ?? "";
  return header + notes.map((note) => `// ${note.replace(/[\0-\x1f]/g, " ")}\n`).join("") + text.slice(header.length);
}
