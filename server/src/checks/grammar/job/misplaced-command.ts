import type { Analysis } from "../../../label/analysis";
import type { Repair } from "../../../label/printer/field";
import type { Job } from "../../../label/printer/job";
import { cutMultiple, cutMultipleByNul, partialEdit } from "../../../language/commands/job";
import { clearMemory, recallOverlay, storeOverlay } from "../../../language/commands/memory";
import { labelSize } from "../../../language/commands/position";
import { cutCount, cutEvery } from "../../../language/commands/settings/cutter";
import { reverseArea } from "../../../language/commands/shapes";
import type { CommandSpec, Placement } from "../../../language/grammar/command-spec";
import { clearsImageWithSize, reversesBeforeOverlay } from "../../../language/models/behaviour";
import { forModel, type Model } from "../../../language/models/model";
import type { Command } from "../../../language/parser/command";
import { withLazyFixes, type Check, type Finding } from "../../check";
import { firstUse, usesByJob } from "../jobs";
import { insertion, removal } from "../rewrite";
import { codeOf } from "../wording";

export const misplacedCommand: Check = {
  code: "misplaced-command",
  severity: "hint",
  summary: "A command that is not where the manual puts it.",
  explanation:
    "The manuals want some settings in a job of their own, `0` and `J` before any field, and `Q` and `&` after the last. Drivers ignore most of this and their labels print, so it is a hint. It is a warning where the place matters: `0`, `&`, `~` (after `Q`), `~A` and `CT` (before `Q`), `A1` on the CX200, CX208 and CX212, a bare `*`, and the commands that allow nothing else in their job, such as the interface and protocol settings.",
  *find(analysis) {
    for (const spec of analysis.uses.keys()) {
      const rule = ruleFor(spec, analysis.model);
      if (!rule) continue;
      for (const [job, commands] of usesByJob(analysis, spec)) {
        if (job.opening) yield* findingsIn(job, commands, spec, rule(job, spec), analysis);
      }
    }
  },
};

function ruleFor(spec: CommandSpec, model: Model): Rule | undefined {
  if (spec === labelSize) return clearsImageWithSize(model) ? RULES.first : undefined;
  if (spec === reverseArea) return reversesBeforeOverlay(model) ? beforeOverlay : undefined;
  const placement = forModel(spec.placement, model);
  return CUT_RULES.get(spec) ?? (placement && RULES[placement]);
}

/** Where a command belongs in one job. */
interface Place {
  /** Finishes "It belongs …". */
  readonly words: string;
  isWrongFor(command: Command): boolean;
  /** Where a fix moves it to, if it means the same there. */
  readonly offset?: number;
  readonly isOwnJob?: boolean;
}

type Rule = (job: Job, spec: CommandSpec) => Place;

const draws = ({ spec }: Command): boolean => spec?.role === "field";

const before = (words: string, other: Command | undefined, offset = other?.start ?? 0): Place => ({
  words,
  isWrongFor: ({ start }) => other !== undefined && start > other.start,
  offset,
});

const after = (words: string, other: Command | undefined): Place => ({
  words,
  isWrongFor: ({ start }) => other !== undefined && start < other.start,
  offset: other?.end ?? 0,
});

const ownJob = (job: Job, isShared: boolean): Place => ({
  words: "in a job of its own",
  isWrongFor: () => isShared,
  offset: job.start,
  isOwnJob: true,
});

const RULES: Readonly<Record<Placement, Rule>> = {
  first: (job) => before("before any field", job.commands.find(draws), job.opening!.end),
  last: (job, own) =>
    after(
      "after the last field",
      job.commands.findLast((each) => draws(each) && each.spec !== own),
    ),
  // Settings that are only advised to stand alone share a job in the manuals' own examples.
  alone: (job) => ownJob(job, job.commands.some(draws)),
  "strictly alone": (job) => ownJob(job, job.commands.length > (job.closing ? 3 : 2)),
};

const beforeOverlay: Rule = (job) => ({
  ...before("before the overlay's /", firstUse(job, recallOverlay)),
  offset: undefined,
});

const CUT_RULES = new Map<CommandSpec, Rule>([
  ...[cutMultiple, cutMultipleByNul].map((spec) => [spec, (job: Job) => after("after Q", job.quantity)] as const),
  ...[cutEvery, cutCount].map((spec) => [spec, (job: Job) => before("before Q", job.quantity)] as const),
]);

const OUTCOMES = new Map<CommandSpec, string>([
  [partialEdit, "The fields before it may be lost."],
  [labelSize, "It wipes the fields before it."],
  [storeOverlay, "The fields after it are not stored."],
  ...[...CUT_RULES.keys()].map((spec) => [spec, "The printer may not cut as it asks."] as const),
]);

function outcomeOf({ spec, reading }: Command, model: Model): string | undefined {
  if (spec === clearMemory && reading.args.length === 0)
    return "It clears the jobs in the printer, and may clear this one.";
  return forModel(spec!.placement, model) === "strictly alone"
    ? "The printer may ignore it here."
    : OUTCOMES.get(spec!);
}

function* findingsIn(
  job: Job,
  commands: readonly Command[],
  spec: CommandSpec,
  place: Place,
  { model }: Analysis,
): Iterable<Finding> {
  for (const command of commands) {
    if (!place.isWrongFor(command)) continue;
    const outcome = outcomeOf(command, model);
    const manual = model.isGeneric ? "The manuals put" : `The ${model.id}'s manual puts`;
    const message = [`${manual} ${codeOf(spec)} ${place.words}.`, outcome].filter(Boolean).join(" ");
    const finding = { at: command, isAboutJob: true, message, severity: outcome ? "warning" : "hint" } as const;
    yield withLazyFixes(finding, () => (job.closing ? move(command, place) : []));
  }
}

function move(command: Command, { words, offset, isOwnJob }: Place): Repair[] {
  if (offset === undefined) return [];
  const { body } = command.reading;
  const details = { title: `Put it ${words}` };
  const added = insertion(offset, details, ...(isOwnJob ? ["A", body, "Z"] : [body]));
  return [{ ...details, edits: [...added.edits, ...removal(command, details).edits] }];
}
