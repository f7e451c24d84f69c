import { EventEmitter, once } from "node:events";
import { setImmediate as breathe } from "node:timers/promises";
import { analyse, type Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import { labelOf, type Label } from "../../label/printer/labels";
import { Memory } from "../../label/printer/state";
import type { Bytes } from "../../language/bytes";
import { jobId, jobName } from "../../language/commands/job";
import { readDocument, type SbplDocument } from "../../language/document";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { printsWithoutQuantity } from "../../language/models/behaviour";
import type { Model } from "../../language/models/model";
import { NON_STANDARD_CODES, type ControlCodes } from "../../language/parser/control-codes";
import { parse } from "../../language/parser/parse";
import { decodeText } from "../../language/source/encoding";
import type { VirtualState } from "../../messages/printing";
import { counted } from "../../messages/wording";
import type { Request } from "../status/requests";
import { receiptAnswer, statusAnswer, type Condition } from "./answers";
import { EMULATOR_LIMITS } from "./limits";
import type { Protocol, RawJob } from "./splitter";

export interface TakenJob {
  readonly analysis: Analysis;
  /** How many labels really print. Unlike the preview, a printer prints nothing of a job that lacks `Q` or `Z`. */
  readonly labelCount: number;
  /** "3 labels, 120 bytes". */
  readonly summary: string;
}

export interface Output {
  job(job: TakenJob): void;
  /** Takes a job's labels one by one, for as long as it returns true. */
  label?(label: Label, index: number): boolean;
  /** Something was dropped. */
  notice(message: string): void;
}

/** A printer's buffer, memory and state. They outlast its connections. */
export class Emulator implements Protocol {
  otherCodes: ControlCodes = NON_STANDARD_CODES;
  private state: VirtualState = "ready";
  private isPaused = false;
  private memory = new Memory();
  private storedBytes = 0;
  private waiting: RawJob[] = [];
  private waitingBytes = 0;
  private current: Omit<Condition, "state"> | undefined;
  private isWorking = false;
  private hasOverflowed = false;
  private readonly changes = new EventEmitter().setMaxListeners(0);

  constructor(
    readonly model: Model,
    readonly output: Output,
  ) {}

  setState(state: VirtualState): void {
    this.state = state;
    this.changed();
  }

  take(job: RawJob): void {
    // Holding a sender back does not stop the next from connecting, so there is a second, hard limit.
    if (this.waitingBytes >= 2 * EMULATOR_LIMITS.bufferBytes) return this.overflow();
    this.hasOverflowed = false;
    this.waiting.push(job);
    this.waitingBytes += weightOf(job);
    this.changed();
  }

  get isFull(): boolean {
    return this.waiting.length >= EMULATOR_LIMITS.waitingJobs || this.waitingBytes >= EMULATOR_LIMITS.bufferBytes;
  }

  /** Settles once the buffer has room. Until then a sender is held back, as by a real printer. */
  async room(): Promise<void> {
    while (this.isFull) await once(this.changes, "change");
  }

  answer(request: Request, isStatus5: boolean): Bytes {
    if (request === "status") return statusAnswer(this.condition(), isStatus5);
    if (request === "cancel") this.cancel();
    else this.isPaused = request === "pause";
    this.changed();
    return receiptAnswer(this.condition());
  }

  cancel(): void {
    [this.waiting, this.waitingBytes, this.current] = [[], 0, undefined];
    this.changed();
  }

  private overflow(): void {
    if (!this.hasOverflowed) this.output.notice("Jobs are being dropped: the buffer is full.");
    this.hasOverflowed = true;
  }

  private condition(): Condition {
    const isBusy = this.waiting.length > 0 || Boolean(this.current?.labelsLeft);
    const state = this.state !== "ready" ? this.state : this.isPaused ? "paused" : isBusy ? "printing" : "ready";
    return { state, labelsLeft: 0, jobId: "", jobName: "", ...this.current };
  }

  private get isStopped(): boolean {
    return this.state !== "ready" || this.isPaused;
  }

  private changed(): void {
    this.changes.emit("change");
    if (!this.isWorking) void this.work();
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    for (let job; !this.isStopped && (job = this.waiting.shift());) {
      this.waitingBytes -= weightOf(job);
      await this.print(job).catch(({ message }: Error) => this.output.notice(`A job was dropped. ${message}`));
      this.current = undefined;
      this.changes.emit("change");
      await breathe();
    }
    this.isWorking = false;
  }

  private async print(raw: RawJob): Promise<void> {
    const analysis = this.run(raw);
    const printing = analysis.printout.jobs.filter((job) => this.prints(job));
    const labelCount = printing.reduce((sum, job) => sum + job.labelCount, 0);
    const labels = labelCount > 0 ? counted(labelCount, "label") : "no label";
    const summary = `${labels}, ${counted(raw.bytes.length, "byte")}`;
    const textOf = (spec: CommandSpec): Bytes =>
      analysis.uses.get(spec)?.[0]?.reading.body.slice(spec.code.length) ?? "";
    const current = (this.current = { labelsLeft: labelCount, jobId: textOf(jobId), jobName: textOf(jobName) });
    this.output.job({ analysis, labelCount, summary });
    for (const job of printing) {
      for (let index = 0; index < job.labelCount; index++) {
        if (!this.output.label?.(labelOf(job, index), labelCount - current.labelsLeft--)) return;
        // Requests are answered between labels.
        await breathe();
        while (this.isStopped && this.current === current) await once(this.changes, "change");
        if (this.current !== current) return;
      }
    }
  }

  private run(raw: RawJob): Analysis {
    const document = readRawJob(raw, this.model);
    const stores = document.commands.some(({ spec }) => spec?.role === "memory");
    if (stores && (this.storedBytes += raw.bytes.length) > EMULATOR_LIMITS.storedBytes) {
      [this.memory, this.storedBytes] = [new Memory(), raw.bytes.length];
      this.output.notice(`Its memory was cleared, since over ${EMULATOR_LIMITS.storedBytes >> 20} MiB were stored.`);
    }
    return analyse(document, new Date(), { memory: this.memory });
  }

  private prints({ opening, closing, quantity, isRepeat }: Job): boolean {
    return Boolean(opening && closing && (quantity || isRepeat || printsWithoutQuantity(this.model)));
  }
}

/** Even the smallest job takes this much memory to keep. */
function weightOf({ bytes }: RawJob): number {
  return Math.max(bytes.length, 256);
}

/** Reads bytes as a printer gets them: nothing in them is notation, a header or a placeholder. */
export function readRawJob({ bytes, codes }: RawJob, model: Model): SbplDocument {
  const source = { text: decodeText(bytes, "utf-8"), bytes };
  const document = readDocument(source, { isLiteral: true, overrides: { model: model.id } });
  return document.codes === codes ? document : { ...document, ...parse(bytes, model, { codes }) };
}
