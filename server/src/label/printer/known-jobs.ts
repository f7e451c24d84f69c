import type { Bytes } from "../../language/bytes";
import type { Command } from "../../language/parser/command";
import { LONGEST_REMEMBERED } from "../../language/parser/reader";
import { lastAtOrBefore, movedBy, type Span } from "../../language/span";
import type { Field, Note } from "./field";
import type { OpenJob } from "./job";
import type { Memory, Trace } from "./state";

/** What running the commands of one job did. */
export interface Outcome {
  readonly commands: readonly Command[];
  readonly job: OpenJob;
  readonly notes: readonly Note[];
  readonly trace: Trace;
}

const MOST_COMMANDS = 5000;

/**
 * The jobs of a file's last version. An edit leaves most of them as they were, and a job that has the same bytes and
 * reads the same state does the same again, so it need not be run.
 */
export class KnownJobs {
  private earlier = new Map<Bytes, Outcome>();
  private latest = new Map<Bytes, Outcome>();
  private context = "";

  /** Forgets what the last version did not use. `context` names whatever else decides how a job is read. */
  startVersion(context: string): void {
    this.earlier = context === this.context ? this.latest : new Map<Bytes, Outcome>();
    [this.latest, this.context] = [new Map<Bytes, Outcome>(), context];
  }

  /** The outcome of these commands, if it is known for a printer in this state. */
  find(bytes: Bytes, commands: readonly Command[], memory: Memory): Outcome | undefined {
    const known = this.earlier.get(bytes) ?? this.latest.get(bytes);
    if (known?.commands.length !== commands.length) return undefined;
    for (const [state, value] of known.trace.read) if (!isAlike(memory.get(state), value)) return undefined;
    const isInPlace = known.commands.every((command, index) => command === commands[index]);
    const outcome = isInPlace ? known : movedTo(commands, known);
    this.latest.set(bytes, outcome);
    return outcome;
  }

  keep(bytes: Bytes, outcome: Outcome): void {
    if (isRepeatable(outcome)) this.latest.set(bytes, outcome);
  }
}

/** Not if it uses the printer's stores, which change in place. Nor if it is large. */
function isRepeatable({ commands, job, notes, trace }: Outcome): boolean {
  const isInJob = ({ start, end }: Span): boolean => start >= commands[0]!.start && end <= commands.at(-1)!.end;
  return (
    commands.length <= MOST_COMMANDS &&
    commands.every(({ reading }) => reading.body.length <= LONGEST_REMEMBERED && reading.spec?.role !== "memory") &&
    [...trace.read.values(), ...trace.written.values()].every((value) => !(value instanceof Map)) &&
    job.drawn.length === job.fields.length &&
    !job.isRepeat &&
    !job.isPartialEdit &&
    !job.onEnd &&
    notes.every(({ at, repair }) => isInJob(at) && (repair?.edits ?? []).every((edit) => isInJob(edit.at)))
  );
}

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value?.constructor === Object;
}

/** The same outcome, told of the same commands at another place. */
function movedTo(commands: readonly Command[], { commands: old, job, notes, trace }: Outcome): Outcome {
  const shift = commands[0]!.start - old[0]!.start;
  const startAt = (index: number): number => old[index]!.start;
  const twin = (command: Command): Command => commands[lastAtOrBefore(old.length, startAt, command.start)]!;
  // Each property is named, since spreading them takes several times as long.
  const field = ({
    command,
    content,
    placement,
    data,
    shape,
    box,
    isRed,
    page,
    counter,
    slot,
    wipes,
  }: Field): Field => {
    const { horizontal: h, vertical: v, origin, turns, axisTurns, alignment, expansion } = placement;
    return {
      command: twin(command),
      content: content.setUp ? { ...content, setUp: twin(content.setUp) } : content,
      placement: { horizontal: h && twin(h), vertical: v && twin(v), origin, turns, axisTurns, alignment, expansion },
      data,
      shape,
      box,
      isRed,
      page,
      counter: counter && { ...counter, command: twin(counter.command) },
      slot,
      wipes,
    };
  };
  const note = ({ at, repair, ...rest }: Note): Note => ({
    ...rest,
    at: movedBy(at, shift),
    repair: repair && { ...repair, edits: repair.edits.map((edit) => ({ ...edit, at: movedBy(edit.at, shift) })) },
  });
  const fields = job.fields.map(field);
  const quantity = job.quantity && twin(job.quantity);
  return { commands, job: { ...job, fields, drawn: fields, quantity }, notes: notes.map(note), trace };
}
