import type { Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Command } from "../../language/parser/command";

/** Each job in which the printer takes this command, with its uses there. */
export function* usesByJob({ uses, printout: { jobs } }: Analysis, spec: CommandSpec): Iterable<[Job, Command[]]> {
  let [index, own]: [number, Command[]] = [0, []];
  for (const command of uses.get(spec) ?? []) {
    if (command.reading.isDropped) continue;
    if (command.start >= jobs[index]!.end) {
      if (own.length > 0) yield [jobs[index]!, own];
      own = [];
      while (command.start >= jobs[index]!.end) index++;
    }
    own.push(command);
  }
  if (own.length > 0) yield [jobs[index]!, own];
}

/** The first of a job's commands that is one of these, and that the printer takes. */
export function firstUse({ commands }: Job, ...specs: readonly CommandSpec[]): Command | undefined {
  return commands.find(({ spec, reading }) => spec && specs.includes(spec) && !reading.isDropped);
}
