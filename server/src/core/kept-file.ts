import { lastAtOrBefore, type Span } from "../base/span";
import type { Analysis } from "../label/analysis";
import type { Job } from "../label/printer/job";
import { labelAt, type Label } from "../label/printer/labels";
import { Memory } from "../label/printer/state";
import type { DataRecord } from "../language/data/table";
import type { Stretch } from "../language/parser/command";
import type { SbplDocument } from "../language/source/document";
import { analysesOf, copiesOf, passagesOf } from "./flow";
import { OpenedFile, type OpenOptions } from "./opened-file";
import { reusedPassages, runOrRepeat } from "./reuse";

/** A job, with the passage that its offsets count in. */
export interface FoundJob {
  readonly job: Job;
  readonly analysis: Analysis;
}

/** A file whose passages are all run once and kept, so that any can be found by its place. */
export class KeptFile extends OpenedFile {
  protected override readonly isKept = true;
  /** There is always at least one. */
  readonly all: readonly Analysis[];

  constructor(document: SbplDocument, options: OpenOptions, records?: Iterable<DataRecord>, earlier?: KeptFile) {
    super(document, options, records);
    const passages = records
      ? passagesOf(copiesOf(document, records, this.options.clock))
      : reusedPassages(document, earlier?.all);
    this.all = [...analysesOf(passages, options.memory ?? new Memory(), this.options.clock, runOrRepeat)];
  }

  get labelCount(): number {
    const { labelsBefore, printout } = this.all.at(-1)!;
    return labelsBefore + printout.labelCount;
  }

  override passages(): Iterable<Analysis> {
    return this.all;
  }

  override analyses(): Iterable<Analysis> {
    return this.all;
  }

  override label(number: number): Label | undefined {
    const analysis = this.all[lastAtOrBefore(this.all.length, (index) => this.all[index]!.labelsBefore, number - 1)];
    return analysis && labelAt(analysis.printout.jobs, number - analysis.labelsBefore);
  }

  jobs(): FoundJob[] {
    return this.all.flatMap((analysis) => analysis.printout.jobs.map((job) => ({ job, analysis })));
  }

  /** The passage of the character at a source offset. The file must have one record at most. */
  at(offset: number): Analysis {
    return this.all[this.indexAt(offset, 0)]!;
  }

  /** The passage that a character typed at a source offset would join. */
  before(offset: number): Analysis {
    return this.all[this.indexAt(offset, -1)]!;
  }

  /** The passages that reach into a span of the source. */
  within({ start, end }: Span): Analysis[] {
    return this.all.slice(this.indexAt(start, -1), this.indexAt(end, 0) + 1);
  }

  /** The passage that a command or a job of this file is in. */
  holding({ passage }: Stretch): Analysis | undefined {
    return this.all.find((each) => each.passage === passage);
  }

  private indexAt(offset: number, shift: number): number {
    const byte = this.all[0]!.document.wire.map.toWire(offset) + shift;
    return Math.max(
      0,
      lastAtOrBefore(this.all.length, (index) => this.all[index]!.start, byte),
    );
  }
}

/** For a file that is small enough to hold, such as a template with one record. */
export function kept(file: OpenedFile): KeptFile {
  return file instanceof KeptFile ? file : new KeptFile(file.document, file.options, file.records);
}

const MOST_BYTES_KEPT = 2 * 1024 * 1024;

/** For several passes, such as a check and then the pictures: holding a small file saves running it again. */
export function keptIfSmall(file: OpenedFile): OpenedFile {
  return file.records || file.document.wire.bytes.length > MOST_BYTES_KEPT ? file : kept(file);
}
