import type { Bytes } from "../../base/bytes";
import { LIMITS } from "../../base/limits";
import { endJob, startJob } from "../../language/commands/job";
import type { Model } from "../../language/models/model";
import type { Stock } from "../../language/models/stock";
import type { Command } from "../../language/parser/command";
import { splitIntoJobs } from "../../language/parser/passage";
import type { Content, Field, Note } from "./field";
import { openJob, pagesOf, type Job } from "./job";
import { rememberLastLabel } from "./last-label";
import { guessedSize, labelSize, printAreaInForce } from "./media";
import { makeField } from "./place";
import type { Handlers, Printer } from "./printer";
import { reflowFilledFields } from "./run-on";
import { Memory, state, type State } from "./state";
import { isUnshapedField, placeUnshapedField } from "./unshaped-field";

/** What a printer makes of some commands. Its offsets are theirs. */
export interface Printout {
  readonly jobs: readonly Job[];
  readonly labelCount: number;
  readonly notes: readonly Note[];
  readonly hasReadClock: boolean;
}

export interface RunOptions {
  readonly model: Model;
  readonly clock: Date;
  readonly stock?: Stock;
  readonly sourceEncoding?: string;
  /** What the printer remembers from earlier runs. This run changes it. */
  readonly memory?: Memory;
  /** The bytes that the commands lie in. */
  readonly bytes?: Bytes;
  /** Other jobs came before these commands. */
  readonly followsJobs?: boolean;
}

export function interpret(commands: readonly Command[], handlers: Handlers, options: RunOptions): Printout {
  return new Interpreter(commands, handlers, options).run();
}

/** The fields recalled so far, less an allowance for each recall, so that a batch of ordinary ones never adds up. */
const recalledFields = state("printer", () => 0);
const FIELDS_ALLOWED_A_RECALL = 200;

class Interpreter implements Printer {
  readonly model: Model;
  readonly sourceEncoding: string | undefined;
  job = openJob();
  private memory: Memory | undefined;
  private readonly time: Date;
  private readonly bytes: Bytes | undefined;
  private readonly notes: Note[] = [];
  private readonly hasOpenedJobs: boolean;
  private hasReadClock = false;
  private readonly meant: readonly Command[];
  private meantAt = -1;

  constructor(
    private readonly commands: readonly Command[],
    private readonly handlers: Handlers,
    { model, stock, sourceEncoding, memory = new Memory(), clock, bytes, followsJobs }: RunOptions,
  ) {
    [this.model, this.sourceEncoding, this.memory, this.time, this.bytes] = [
      model,
      sourceEncoding,
      memory,
      clock,
      bytes,
    ];
    this.meant = commands.filter(({ reading }) => reading.body !== "");
    this.hasOpenedJobs = followsJobs || commands.some(({ spec }) => spec === startJob);
    if (stock && !memory.get(labelSize)) {
      memory.set(labelSize, { width: stock.width, height: stock.height, from: "stock" });
    }
  }

  run(): Printout {
    const jobs: Job[] = [];
    let labelCount = 0;
    for (const commands of splitIntoJobs(this.commands)) {
      for (const command of commands) if (command.reading.body !== "") this.runCommand();
      jobs.push(this.endJob(commands, labelCount));
      labelCount += jobs.at(-1)!.labelCount;
    }
    // Fields outlive the run and their closures hold the printer, which must not hold every other job through this.
    this.memory = undefined;
    return { jobs, labelCount, notes: this.notes, hasReadClock: this.hasReadClock };
  }

  get clock(): Date {
    this.hasReadClock = true;
    return this.time;
  }

  get<T>(state: State<T>): T {
    return this.memory!.get(state);
  }

  set<T>(state: State<T>, value: T): void {
    this.memory!.set(state, value);
  }

  neighbour(distance: number): Command | undefined {
    // A doubled ESC does not part a symbol's commands.
    return this.meant[this.meantAt + distance];
  }

  trailer(): Bytes {
    return this.bytes?.slice(this.neighbour(0)!.end, this.neighbour(1)?.start) ?? "";
  }

  place(command: Command, content: Content): Field | undefined {
    const field = this.hasRoomFor(1, command) ? makeField(this, command, content) : undefined;
    this.memory!.forget("field");
    if (field) {
      this.job.fields.push(field);
      this.job.drawn.push(field);
    }
    return field;
  }

  recall(command: Command, fields: readonly Field[]): void {
    const recalled = this.get(recalledFields) + Math.max(0, fields.length - FIELDS_ALLOWED_A_RECALL);
    if (recalled > LIMITS.recalledFields) this.job.limit ??= { at: command, kind: "recalls" };
    else if (this.hasRoomFor(fields.length, command)) {
      this.set(recalledFields, recalled);
      for (const field of fields) this.job.drawn.push(field);
    }
  }

  report(note: Note): void {
    this.notes.push(note);
  }

  private runCommand(): void {
    const command = this.meant[++this.meantAt]!;
    const { spec } = command;
    if (spec && !command.reading.isDropped) this.handlers.get(spec)?.(command, this);
    else if (isUnshapedField(command)) placeUnshapedField(command, this);
    else if (spec?.role === "field") this.memory!.forget("field");
  }

  private hasRoomFor(count: number, command: Command): boolean {
    const hasRoom = this.job.drawn.length + count <= LIMITS.fieldsOnLabel;
    if (!hasRoom) this.job.limit ??= { at: command, kind: "fields" };
    return hasRoom;
  }

  private endJob(commands: readonly Command[], labelsBefore: number): Job {
    reflowFilledFields(this.job);
    this.job.onEnd?.();
    const [first, last] = [commands[0]!, commands.at(-1)!];
    const { fields, drawn, outside, limit, quantity, isStored, isRepeat, pageLengths, sheets } = this.job;
    const opening = first.spec === startJob ? first : undefined;
    const closing = last.spec === endJob ? last : undefined;
    // A job that only lacks its A is still shown; a stray field between whole jobs is not a label.
    const isStray = !opening && !closing && !quantity && this.hasOpenedJobs;
    const printArea = printAreaInForce(this);
    const job: Job = {
      start: first.start,
      end: last.end,
      passage: first.passage,
      opening,
      closing,
      commands,
      fields,
      drawn,
      hasWipes: drawn.some(({ wipes }) => wipes),
      outside,
      limit,
      quantity,
      isStored,
      isRepeat,
      size: this.get(labelSize) ?? guessedSize(this, drawn.length > 0 ? drawn : fields, printArea),
      pageLengths,
      sheets,
      printArea,
      labelCount: isStray ? 0 : this.labelsInJob(commands),
      labelsBefore,
    };
    if (job.labelCount > 0) rememberLastLabel(this, job);
    this.memory!.forget("field");
    this.memory!.forget("job");
    this.job = openJob();
    return job;
  }

  private labelsInJob(commands: readonly Command[]): number {
    const { drawn, quantity, cutMultiple, isStored, sheets } = this.job;
    if (sheets) return sheets.count;
    if (drawn.length === 0 && isStored) return 0;
    if (quantity) return quantity.values.quantity * cutMultiple * pagesOf(drawn);
    return drawn.length > 0 || commands.some(({ spec }) => spec?.role === "field") ? pagesOf(drawn) : 0;
  }
}
