import { EventEmitter, once } from "node:events";
import { setImmediate as breathe } from "node:timers/promises";
import type { Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { kept, type KeptFile } from "../../core/kept-file";
import { openReceived } from "../../core/open";
import type { Job } from "../../label/printer/job";
import { labelOf, type Label } from "../../label/printer/labels";
import { Memory } from "../../label/printer/state";
import { jobName } from "../../language/commands/job";
import { goOffline } from "../../language/commands/settings/operation";
import { printsWithoutQuantity } from "../../language/models/behaviour";
import type { Model } from "../../language/models/model";
import { hasRibbon, hidesOpenHeadWhenIdle, protocolsOf } from "../../language/models/status-protocols";
import { isTaken } from "../../language/parser/command";
import { NON_STANDARD_CODES, type ControlCodes } from "../../language/parser/control-codes";
import type { StatusProtocol, VirtualState } from "../../messages/printers";
import { counted, listed } from "../../messages/wording";
import type { Condition } from "./answers";
import { JobNumbers } from "./job-numbers";
import { EMULATOR_LIMITS } from "./limits";
import { SetUp } from "./set-up";
import type { Protocol, RawJob } from "./splitter";

export interface TakenJob {
  readonly file: KeptFile;
  /** How many labels really print. Unlike the preview, a printer prints nothing of a job that lacks `Q` or `Z`. */
  readonly labelCount: number;
  readonly firstLabel: Label | undefined;
  /** "3 labels, 120 bytes". */
  readonly summary: string;
}

export interface Output {
  job(job: TakenJob): void;
  /** Takes a job's labels one by one, for as long as it returns true. */
  label?(label: Label, index: number): boolean;
  /** Something was dropped. */
  notice(message: string): void;
  /** A request came, or the printer did something of note. */
  log?(message: string): void;
  state?(state: VirtualState | "paused"): void;
}

export interface EmulatorOptions {
  /** With none, it answers a request in whichever of the model's forms it was asked. */
  readonly protocol?: StatusProtocol;
  /** In inches a second, or as its jobs set it. With none, it prints at once from a large buffer. */
  readonly speed?: number | "as-set";
}

const NEARLY_FULL = 0.75;

/** A printer's buffer, memory and state. They outlast its connections. */
export class Emulator implements Protocol {
  otherCodes: ControlCodes = NON_STANDARD_CODES;
  usesOtherCodes = false;
  readonly takesBareRequests: boolean;
  readonly numbers = new JobNumbers();
  readonly setUp: SetUp;
  private state: VirtualState = "ready";
  private isPaused = false;
  private memory = new Memory();
  private storedBytes = 0;
  private waiting: RawJob[] = [];
  private waitingBytes = 0;
  private current: { readonly raw: RawJob; readonly jobName: Bytes; labelsLeft: number } | undefined;
  private isWorking = false;
  private hasOverflowed = false;
  private readonly changes = new EventEmitter().setMaxListeners(0);

  constructor(
    readonly model: Model,
    readonly output: Output,
    readonly options: EmulatorOptions = {},
  ) {
    const [protocols, { protocol }] = [protocolsOf(model), options];
    if (protocol && !protocols.includes(protocol)) {
      const has = protocols.length > 0 ? `only ${listed(protocols.toSorted(), "and")}` : "no status protocol";
      throw new Refusal(`The ${model.id} cannot be set to ${protocol}: it has ${has}.`);
    }
    this.takesBareRequests = protocols.length > 0 && protocol !== "STATUS5";
    this.setUp = new SetUp(model);
  }

  setState(state: VirtualState): void {
    if (state === "ribbon-end" && !hasRibbon(this.model)) throw new Refusal(`The ${this.model.id} has no ribbon.`);
    this.state = state;
    this.stateChanged();
  }

  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    this.stateChanged();
  }

  /** Says whether the buffer had room for the job. */
  take(job: RawJob): boolean {
    // Holding a sender back does not stop the next from connecting, so there is a second, hard limit.
    if (this.waitingBytes >= 2 * EMULATOR_LIMITS.bufferBytes) {
      if (!this.hasOverflowed) this.output.notice("Jobs are being dropped: the buffer is full.");
      this.hasOverflowed = true;
      return false;
    }
    this.hasOverflowed = false;
    this.numbers.record(job.id, "received");
    this.waiting.push(job);
    this.waitingBytes += weightOf(job);
    this.changed();
    return true;
  }

  get isFull(): boolean {
    return this.fullness >= 1;
  }

  /** Settles once the buffer has room. Until then a sender is held back, as by a real printer. */
  async room(): Promise<void> {
    while (this.isFull) await once(this.changes, "change");
  }

  /** Settles once it has printed all that it can. */
  async rest(): Promise<void> {
    while (this.isWorking && !this.isStopped) await once(this.changes, "change");
  }

  /** Drops all jobs, or those with one ID, and gives how many that were. */
  cancel(id?: Bytes): number {
    const isMeant = (job: RawJob): boolean => id === undefined || job.id === id;
    const dropped = this.waiting.filter(isMeant);
    this.waiting = this.waiting.filter((job) => !isMeant(job));
    for (const job of dropped) this.waitingBytes -= weightOf(job);
    if (this.current && isMeant(this.current.raw)) {
      if (this.current.labelsLeft > 0) dropped.push(this.current.raw);
      this.current = undefined;
    }
    for (const job of dropped) this.numbers.record(job.id, "cancelled");
    this.changed();
    return dropped.length;
  }

  condition(): Condition {
    const current = this.current?.labelsLeft ? this.current : undefined;
    const isBusy = this.waiting.length > 0 || current !== undefined;
    const isHidden = this.state === "head-open" && !isBusy && hidesOpenHeadWhenIdle(this.model);
    return {
      state: isHidden ? "ready" : this.state,
      isBusy,
      isPaused: this.isPaused,
      buffer: this.isFull ? "full" : this.fullness >= NEARLY_FULL ? "nearly-full" : "free",
      labelsLeft: current?.labelsLeft ?? 0,
      jobId: current?.raw.id ?? "",
      jobName: current?.jobName ?? "",
    };
  }

  private get fullness(): number {
    const { waitingJobs, bufferBytes, pacedJobs, pacedBytes } = EMULATOR_LIMITS;
    const [jobs, bytes] = this.options.speed ? [pacedJobs, pacedBytes] : [waitingJobs, bufferBytes];
    return Math.max(this.waiting.length / jobs, this.waitingBytes / bytes);
  }

  private get isStopped(): boolean {
    return this.state !== "ready" || this.isPaused;
  }

  private stateChanged(): void {
    this.output.state?.(this.state === "ready" && this.isPaused ? "paused" : this.state);
    this.changed();
  }

  private changed(): void {
    this.changes.emit("change");
    if (!this.isWorking) void this.work();
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    for (let job; !this.isStopped && (job = this.waiting.shift());) {
      this.waitingBytes -= weightOf(job);
      this.changes.emit("change");
      await this.print(job).catch(({ message }: Error) => {
        this.numbers.record(job.id, "cancelledAfterError");
        this.output.notice(`A job was dropped. ${message}`);
      });
      this.current = undefined;
      await breathe();
    }
    this.isWorking = false;
    this.changes.emit("change");
  }

  private async print(raw: RawJob): Promise<void> {
    const file = this.run(raw);
    const commands = file.all.flatMap((analysis) => analysis.commands);
    const printing = file.all.flatMap(({ printout }) => printout.jobs).filter((job) => this.prints(job));
    const labelCount = printing.reduce((sum, job) => sum + job.labelCount, 0);
    const labels = labelCount > 0 ? counted(labelCount, "label") : "no label";
    const summary = `${labels}, ${counted(raw.bytes.length, "byte")}`;
    const name = commands.findLast((command) => isTaken(command, jobName))?.reading.body;
    const current = (this.current = { raw, labelsLeft: labelCount, jobName: name?.slice(jobName.code.length) ?? "" });
    for (const analysis of file.all) this.setUp.follow(analysis);
    const first = printing.find((job) => job.labelCount > 0);
    this.output.job({ file, labelCount, firstLabel: first && labelOf(first), summary });

    let isWanted = true;
    for (const job of printing) {
      const labelMs = this.options.speed ? this.setUp.millisecondsFor(job.size, this.options.speed) : 0;
      for (let index = 0; index < job.labelCount; index++) {
        if (!isWanted && labelMs === 0) {
          this.setUp.count(job.size, job.labelCount - index);
          break;
        }
        // Requests are answered between labels.
        if (labelMs > 0 || current.labelsLeft < labelCount) await this.feed(labelMs);
        if (this.current !== current) return;
        isWanted &&= this.output.label?.(labelOf(job, index), labelCount - current.labelsLeft) ?? false;
        current.labelsLeft--;
        this.setUp.count(job.size, 1);
      }
    }
    current.labelsLeft = 0;
    this.numbers.record(raw.id, labelCount > 0 ? "printed" : "nothingToPrint");
    if (commands.some((command) => isTaken(command, goOffline))) {
      this.output.log?.("The job has @, so the printer is offline until its state is set to ready.");
      this.setState("offline");
    }
  }

  /** Takes the time of one label, and longer if the printer is stopped. A cancel ends it at once. */
  private async feed(labelMs: number): Promise<void> {
    const { current } = this;
    let isFed = labelMs === 0;
    const fed = (): void => {
      isFed = true;
      this.changes.emit("change");
    };
    const timer = isFed ? undefined : setTimeout(fed, labelMs);
    await breathe();
    while ((!isFed || this.isStopped) && this.current === current) await once(this.changes, "change");
    clearTimeout(timer);
  }

  private run(raw: RawJob): KeptFile {
    const passages = [...openReceived(raw, this.model).passages()];
    const stores = passages.some(({ commands }) => commands.some(({ spec }) => spec?.role === "memory"));
    if (stores && (this.storedBytes += raw.bytes.length) > EMULATOR_LIMITS.storedBytes) {
      [this.memory, this.storedBytes] = [new Memory(), raw.bytes.length];
      this.output.notice(`Its memory was cleared, since over ${EMULATOR_LIMITS.storedBytes >> 20} MiB were stored.`);
    }
    return kept(openReceived(raw, this.model, this.memory));
  }

  private prints({ opening, closing, quantity, sheets, isRepeat }: Job): boolean {
    return Boolean(opening && closing && (quantity || sheets || isRepeat || printsWithoutQuantity(this.model)));
  }
}

/** Even the smallest job takes this much memory to keep. */
function weightOf({ bytes }: RawJob): number {
  return Math.max(bytes.length, 256);
}
