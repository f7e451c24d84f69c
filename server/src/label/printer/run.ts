import type { Bytes } from "../../language/bytes";
import { endJob, startJob } from "../../language/commands/job";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { LIMITS } from "../../language/limits";
import type { Model } from "../../language/models/model";
import { numberOf, type Command } from "../../language/parser/command";
import type { Stock } from "../../language/stock";
import { barcodeHandlers } from "../barcodes";
import { graphicHandlers } from "../graphics/handlers";
import { memoryHandlers } from "../memory/handlers";
import { shapeHandlers } from "../shapes/handlers";
import { textHandlers } from "../text";
import { counterHandlers } from "./counter";
import type { Content, Field, Note } from "./field";
import { openJob, pagesOf, type Job } from "./job";
import type { KnownJobs } from "./known-jobs";
import { jobHandlers, rememberLastLabel } from "./last-label";
import { guessedSize, labelSize, mediaHandlers, printAreaInForce } from "./media";
import { makeField } from "./place";
import { positionHandlers } from "./position";
import type { Handler, Printer } from "./printer";
import { Memory, type State } from "./state";

/** What a printer makes of some commands. */
export interface Printout {
  readonly jobs: readonly Job[];
  readonly labelCount: number;
  /** By their code. */
  readonly notes: ReadonlyMap<string, readonly Note[]>;
}

export interface RunOptions {
  readonly model: Model;
  readonly clock: Date;
  readonly stock?: Stock;
  readonly sourceEncoding?: string;
  /** What the printer remembers from earlier runs. This run changes it. */
  readonly memory?: Memory;
  /** The wire bytes that the commands lie in. */
  readonly bytes?: Bytes;
  /** Saves running again the jobs that an edit left alone. It needs `bytes`. */
  readonly knownJobs?: KnownJobs;
}

const HANDLERS = new Map<CommandSpec, Handler[1]>([
  ...jobHandlers,
  ...positionHandlers,
  ...mediaHandlers,
  ...counterHandlers,
  ...textHandlers,
  ...barcodeHandlers,
  ...shapeHandlers,
  ...graphicHandlers,
  ...memoryHandlers,
]);

export function runPrinter(commands: readonly Command[], options: RunOptions): Printout {
  return new VirtualPrinter(commands, options).run();
}

class VirtualPrinter implements Printer {
  readonly model: Model;
  readonly sourceEncoding: string | undefined;
  job = openJob();
  private memory: Memory;
  private jobs: Job[] = [];
  private notes = new Map<string, Note[]>();
  private notesOfJob: Note[] = [];
  private hasReadClock = false;
  private readonly hasOpenedJobs: boolean;
  private labelCount = 0;
  private recalledFields = 0;
  private at = 0;
  private jobStart = 0;

  constructor(
    private commands: readonly Command[],
    private options: RunOptions,
  ) {
    const { model, stock, sourceEncoding, memory = new Memory() } = options;
    [this.model, this.sourceEncoding, this.memory] = [model, sourceEncoding, memory];
    this.hasOpenedJobs = commands.some(({ spec }) => spec === startJob);
    if (stock && !memory.get(labelSize))
      memory.set(labelSize, { width: stock.width, height: stock.height, from: "stock" });
  }

  run(): Printout {
    for (; this.at < this.commands.length; this.at++) {
      const { spec } = this.commands[this.at]!;
      if (spec === startJob) {
        this.endJobBefore(this.at);
        if (this.options.knownJobs) this.runWholeJob(this.options.knownJobs);
      } else if (spec === endJob) this.endJobBefore(this.at + 1);
      else this.runCommand();
    }
    this.endJobBefore(this.commands.length);
    const { jobs, labelCount, notes, model, clock } = this;
    // Known jobs outlive this run, and their handlers' closures hold the printer, which must not hold the whole file.
    [this.commands, this.jobs, this.notes] = [[], [], new Map<string, Note[]>()];
    [this.options, this.memory] = [{ model, clock }, new Memory()];
    return { jobs, labelCount, notes };
  }

  get clock(): Date {
    this.hasReadClock = true;
    return this.options.clock;
  }

  get<T>(state: State<T>): T {
    return this.memory.get(state);
  }

  set<T>(state: State<T>, value: T): void {
    this.memory.set(state, value);
  }

  neighbour(distance: number): Command | undefined {
    return this.commands[this.at + distance];
  }

  trailer(): Bytes {
    return this.options.bytes?.slice(this.neighbour(0)!.end, this.neighbour(1)?.start) ?? "";
  }

  place(command: Command, content: Content): Field | undefined {
    const field = this.hasRoomFor(1, command) ? makeField(this, command, content) : undefined;
    this.memory.forget("field");
    if (field) {
      this.job.fields.push(field);
      this.job.drawn.push(field);
    }
    return field;
  }

  recall(command: Command, fields: readonly Field[]): void {
    if (this.recalledFields + fields.length > LIMITS.recalledFields) {
      this.reportLimit(command, `This file recalls more than ${LIMITS.recalledFields} stored fields`);
    } else if (this.hasRoomFor(fields.length, command)) {
      this.recalledFields += fields.length;
      for (const field of fields) this.job.drawn.push(field);
    }
  }

  report(note: Note): void {
    if (this.memory.trace) this.notesOfJob.push(note);
    const notes = this.notes.get(note.code);
    if (notes) notes.push(note);
    else this.notes.set(note.code, [note]);
  }

  private runCommand(): void {
    const command = this.commands[this.at]!;
    const { spec } = command;
    if (spec && !command.reading.isDropped) HANDLERS.get(spec)?.(command, this);
    else if (spec?.role === "field") this.memory.forget("field");
  }

  /** Goes from the `A` being run to just before its `Z`, if it has one, by what is known of the job if anything is. */
  private runWholeJob(knownJobs: KnownJobs): void {
    const { commands: all, memory } = this;
    let end = this.at + 1;
    while (end < all.length && all[end]!.spec !== endJob && all[end]!.spec !== startJob) end++;
    if (all[end]?.spec !== endJob) return;
    const commands = all.slice(this.at, end + 1);
    const bytes = this.options.bytes!.slice(all[this.at]!.start, all[end]!.end);
    const known = knownJobs.find(bytes, commands, memory);
    if (known) {
      this.job = known.job;
      for (const [state, value] of known.trace.written) memory.set(state, value);
      for (const note of known.notes) this.report(note);
    } else {
      const trace = (memory.trace = { read: new Map(), written: new Map() });
      [this.notesOfJob, this.hasReadClock] = [[], false];
      while (++this.at < end) this.runCommand();
      memory.trace = undefined;
      if (!this.hasReadClock) knownJobs.keep(bytes, { commands, job: this.job, notes: this.notesOfJob, trace });
    }
    this.at = end - 1;
  }

  private hasRoomFor(count: number, command: Command): boolean {
    const hasRoom = this.job.drawn.length + count <= LIMITS.fieldsOnLabel;
    if (!hasRoom) this.reportLimit(command, `This label has more than ${LIMITS.fieldsOnLabel} fields`);
    return hasRoom;
  }

  private reportLimit(at: Command, cause: string): void {
    if (this.notes.has("limit-reached")) return;
    this.report({ code: "limit-reached", at, message: `${cause}. The rest are neither checked nor drawn.` });
  }

  private endJobBefore(end: number): void {
    if (end === this.jobStart) return;
    this.job.onEnd?.();
    const commands = this.commands.slice(this.jobStart, end);
    const [first, last] = [commands[0]!, commands.at(-1)!];
    const { fields, drawn, quantity, isStored, isRepeat, pageLengths } = this.job;
    const opening = first.spec === startJob ? first : undefined;
    const closing = last.spec === endJob ? last : undefined;
    // A job that only lacks its A is still shown; a stray field between whole jobs is not a label.
    const isStray = !opening && !closing && !quantity && this.hasOpenedJobs;
    const printArea = printAreaInForce(this);
    const job: Job = {
      start: first.start,
      end: last.end,
      opening,
      closing,
      commands,
      fields,
      drawn,
      quantity,
      isStored,
      isRepeat,
      size: this.get(labelSize) ?? guessedSize(this, drawn.length > 0 ? drawn : fields, printArea),
      pageLengths,
      printArea,
      labelCount: isStray ? 0 : this.labelsInJob(commands),
      labelsBefore: this.labelCount,
    };
    this.jobs.push(job);
    this.labelCount += job.labelCount;
    if (job.labelCount > 0) rememberLastLabel(this, job);
    this.memory.forget("field");
    this.memory.forget("job");
    this.job = openJob();
    this.jobStart = end;
  }

  private labelsInJob(commands: readonly Command[]): number {
    const { drawn, quantity, cutMultiple, isStored } = this.job;
    if (drawn.length === 0 && isStored) return 0;
    if (quantity) return numberOf(quantity, "quantity", 1) * cutMultiple * pagesOf(drawn);
    return drawn.length > 0 || commands.some(({ spec }) => spec?.role === "field") ? pagesOf(drawn) : 0;
  }
}
