import type { Bytes } from "../base/bytes";
import { Refusal } from "../base/refusal";
import { finished, type Steps } from "../base/steps";
import { Diagnosis, type DiagnosisOptions, type Diagnostic, type Tally } from "../checks/diagnose";
import type { Analysis } from "../label/analysis";
import { labelAt, type Label } from "../label/printer/labels";
import { Memory } from "../label/printer/state";
import type { DataRecord } from "../language/data/table";
import type { ReadOptions, SbplDocument } from "../language/source/document";
import type { Wire } from "../language/source/wire";
import type { Filling } from "../language/templates/fill";
import type { PlacedPassage } from "../language/templates/placed-passage";
import { fitter, type Unfilled } from "./fit";
import { analysesOf, copiesOf, passagesOf } from "./flow";

export interface OpenOptions
  extends Pick<ReadOptions, "defaults" | "overrides" | "placeholderForms">, Pick<DiagnosisOptions, "severities"> {
  /** The printer's time. It is now if it is not given. */
  readonly clock?: Date;
  /** What a printer remembers from earlier files. Each pass over this one changes it. */
  readonly memory?: Memory;
}

/** What one pass over a whole file finds. */
export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  readonly tally: Tally;
  readonly labelCount: number;
  /** Why the first value that could not be filled in was left out, naming its record. */
  readonly badData: string | undefined;
}

/** For a host that wants more from the pass that checks a file. */
export interface Onlooker extends Pick<DiagnosisOptions, "onDiagnostic" | "onRepeat"> {
  /** Is told of each passage after its diagnostics. */
  readonly onAnalysis?: (analysis: Analysis) => void;
}

/** A source under its options, and its records if it has any. It holds no job: each question is a pass over them. */
export class OpenedFile {
  protected readonly isKept: boolean = false;
  readonly options: OpenOptions & { readonly clock: Date };
  private report: Report | undefined;
  private lastAsked: { readonly analysis: Analysis; readonly rest: Iterator<Analysis> } | undefined;

  /** `records` are read again on each pass. */
  constructor(
    readonly document: SbplDocument,
    options: OpenOptions,
    readonly records?: Iterable<DataRecord>,
  ) {
    this.options = { ...options, clock: options.clock ?? new Date() };
  }

  /** The same file, once for each record. */
  filled(records: Iterable<DataRecord>): OpenedFile {
    return new OpenedFile(this.document, this.options, records);
  }

  /**
   * The file as it is drawn and sent, with its `// sbpl-field:` comments carried out. Filling does that too, so it is
   * the file as written that is filled, and that is edited.
   */
  fitted(unfilled?: Unfilled): OpenedFile {
    const fit = this.records ? undefined : fitter(this.document, this.options.clock, unfilled);
    return fit ? new OpenedFile(fit(this.document, []).document, this.options) : this;
  }

  /** Other bytes that map back to the same source, such as a part of the file. */
  withWire(wire: Wire): OpenedFile {
    return new OpenedFile({ ...this.document, wire }, this.options);
  }

  /** Parsed, but not run. */
  passages(): Iterable<PlacedPassage> {
    return passagesOf(copiesOf(this.document, this.records, this.options.clock));
  }

  analyses(): Iterable<Analysis> {
    return analysesOf(this.passages(), this.options.memory ?? new Memory(), this.options.clock);
  }

  /** The bytes that it sends, in pieces. It refuses to go on past a value that could not be filled in. */
  *bytes(): Iterable<Bytes> {
    for (const { document, fillings } of copiesOf(this.document, this.records, this.options.clock)) {
      refuseBadData(badDataIn(fillings));
      yield document.wire.bytes;
    }
  }

  check(onlooker?: Onlooker): Report {
    return (!onlooker && this.report) || finished(this.checkInSteps(onlooker));
  }

  /** The same, with a pause after each passage, in which a server can answer other requests. */
  *checkInSteps({ onDiagnostic, onRepeat, onAnalysis }: Onlooker = {}): Steps<Report> {
    const diagnosis = new Diagnosis(this.document, {
      severities: this.options.severities,
      isKept: this.isKept,
      onDiagnostic,
      onRepeat,
    });
    let labelCount = 0;
    let badData: string | undefined;
    for (const analysis of this.analyses()) {
      diagnosis.add(analysis);
      onAnalysis?.(analysis);
      labelCount += analysis.printout.labelCount;
      badData ??= badDataIn(analysis.fillings);
      yield;
    }
    return (this.report = { ...diagnosis.finish(), labelCount, badData });
  }

  /** Label `number`, counted from 1. */
  label(number: number): Label | undefined {
    // The pass goes on from the last label that was asked for, so that asking for each in turn is one pass.
    const last = this.lastAsked;
    this.lastAsked = undefined;
    const isAhead = last && number > last.analysis.labelsBefore;
    const rest = isAhead ? last.rest : this.analyses()[Symbol.iterator]();
    for (let analysis = isAhead ? last.analysis : next(rest); analysis; analysis = next(rest)) {
      if (number > analysis.labelsBefore + analysis.printout.labelCount) continue;
      this.lastAsked = { analysis, rest };
      return labelAt(analysis.printout.jobs, number - analysis.labelsBefore);
    }
    return undefined;
  }

  *labels(): Iterable<Label> {
    for (const { printout } of this.analyses()) {
      for (let number = 1; number <= printout.labelCount; number++) {
        yield labelAt(printout.jobs, number)!;
      }
    }
  }
}

function next(analyses: Iterator<Analysis>): Analysis | undefined {
  return analyses.next().value as Analysis | undefined;
}

/** For commands that do their best with a faulty job, but must not go on without a record's values. */
export function refuseBadData(badData: string | undefined): void {
  if (badData) throw new Refusal(badData, "bad-data");
}

export function badDataIn(fillings: readonly Filling[]): string | undefined {
  const bad = fillings.find(({ problem }) => problem);
  return bad && `Record ${bad.record}, ${bad.problem!.message}`;
}

export function hasCommands(file: OpenedFile): boolean {
  const [first] = file.passages();
  return Boolean(first?.commands.length);
}
