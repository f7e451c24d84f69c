import type { Bytes } from "../../base/bytes";
import { endJob, startJob } from "../commands/job";
import type { CommandSpec } from "../grammar/command-spec";
import type { Command, CommandOf } from "./command";
import type { ControlCodes } from "./control-codes";
import type { Gap } from "./gaps";

/**
 * One job with the bytes round it: all that follows the passage before, up to a `Z` and the ETX and padding after that.
 * Its offsets count from its own first byte, so it holds wherever an edit moves it. Its commands and its gaps are each
 * in order, and together they cover every byte.
 */
export interface Passage {
  readonly bytes: Bytes;
  readonly commands: readonly Command[];
  readonly gaps: readonly Gap[];
  /** The commands that are unknown, that the model may lack, or that have a fault or a placeholder. */
  readonly irregular: readonly Command[];
  /** Every use of each command that it has, dropped or not, in order. */
  readonly uses: ReadonlyMap<CommandSpec, readonly Command[]>;
  readonly isFirst: boolean;
  /** The codes in force at its start and at its end, which differ if it has an `LD`. */
  readonly codesBefore: ControlCodes;
  readonly codesAfter: ControlCodes;
  /** Where the first command starts whose counted data runs to the file's end or past it. A printer would wait for more. */
  readonly awaitingFrom: number | undefined;
  /** Where parsing stopped because there are too many commands. The rest of the file is one gap. */
  readonly stoppedAt: number | undefined;
  /** It was read with no eye on what follows it, but for the first few bytes. */
  readonly isSettled: boolean;
}

/** The uses of a command that the printer takes. */
export function takenUses<Spec extends CommandSpec>({ uses }: Pick<Passage, "uses">, spec: Spec): CommandOf<Spec>[] {
  return (uses.get(spec) ?? []).filter(({ reading }) => !reading.isDropped) as CommandOf<Spec>[];
}

/** Parts commands before each `A` and after each `Z`. A passage has more than one part only where those are amiss. */
export function splitIntoJobs(commands: readonly Command[]): (readonly Command[])[] {
  const jobs: (readonly Command[])[] = [];
  for (let start = 0, end = 1; start < commands.length; end++) {
    if (end < commands.length && commands[end]!.spec !== startJob && commands[end - 1]!.spec !== endJob) continue;
    jobs.push(end - start === commands.length ? commands : commands.slice(start, end));
    start = end;
  }
  return jobs;
}

export function piecesInOrder({ commands, gaps }: Pick<Passage, "commands" | "gaps">): (Command | Gap)[] {
  return [...commands, ...gaps].sort((a, b) => a.start - b.start);
}
