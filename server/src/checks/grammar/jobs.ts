import { spanAt } from "../../base/span";
import type { Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import type { Size } from "../../label/shape";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Model } from "../../language/models/model";
import type { Command, CommandOf } from "../../language/parser/command";
import { takenUses } from "../../language/parser/passage";
import { hasOpenCode } from "../../language/parser/read-command";

/** Each job in which the printer takes this command, with its uses there. */
export function usesByJob<Spec extends CommandSpec>(analysis: Analysis, spec: Spec): [Job, CommandOf<Spec>[]][] {
  if (!analysis.uses.has(spec)) return [];
  const { jobs } = analysis.printout;
  const found: [Job, CommandOf<Spec>[]][] = [];
  let index = 0;
  for (const command of takenUses(analysis, spec)) {
    while (command.start >= jobs[index]!.end) index++;
    if (found.at(-1)?.[0] === jobs[index]) found.at(-1)![1].push(command);
    else found.push([jobs[index]!, [command]]);
  }
  return found;
}

/** The first of a job's commands that is one of these, and that the printer takes. */
export function firstUse({ commands }: Job, ...specs: readonly CommandSpec[]): Command | undefined {
  return commands.find(({ spec, reading }) => spec && specs.includes(spec) && !reading.isDropped);
}

/** It is asked for each fault, and a job may have a million. */
const lackingStart = new WeakMap<Job, boolean>();

/** Commands with no `A` before them are meant as a job if they end like one, or are all that the file has. */
export function lacksOnlyStart(job: Job, { isFirst, printout }: Analysis): boolean {
  const { opening, closing, quantity, commands } = job;
  if (opening) return false;
  if (!lackingStart.has(job)) {
    const hasContent = commands.some((command) => command.spec && command !== closing && command !== quantity);
    const endsLikeJob =
      closing !== undefined || (quantity !== undefined && commands.some(({ spec }) => spec?.role === "field"));
    lackingStart.set(job, hasContent && (endsLikeJob || (isFirst && printout.jobs.length === 1)));
  }
  return lackingStart.get(job)!;
}

/** The printer ignores such a command, whatever its parameters are. */
export function isBetweenJobs({ start }: Command, analysis: Analysis): boolean {
  const job = spanAt(analysis.printout.jobs, start)!;
  return !job.opening && !lacksOnlyStart(job, analysis);
}

/** Whether a placeholder stands for a command's code, which may be any that the job lacks. */
export function hasOpenCommand({ commands }: Job): boolean {
  return commands.some(({ reading }) => hasOpenCode(reading));
}

/** A guessed size grows with the fields, so only the printer's own limits apply to it. */
export function printableOf({ size, printArea }: Job, model: Model): Size {
  const width = Math.min(size.width, printArea.width);
  if (size.from === "guess") return { width: model.isGeneric ? printArea.width : width, height: printArea.height };
  return { width, height: Math.min(size.height, printArea.height) };
}
