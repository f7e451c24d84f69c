import { ESC } from "../../base/bytes";
import { countBefore, spanAt, type Span } from "../../base/span";
import { characterPitch } from "../../language/commands/text/layout";
import { isTemplate, type Command } from "../../language/parser/command";
import { parse } from "../../language/parser/parse";
import type { Passage } from "../../language/parser/passage";
import type { BoxNote, FieldBox } from "../../language/source/field-box";
import type { RunOptions } from "../printer/interpreter";
import type { Job } from "../printer/job";
import type { Memory } from "../printer/state";
import { runPrinter } from "../run";
import { planFor, type Plan } from "./plan";
import { rewritesFor, type Rewrite } from "./rewrite";
import type { Trial } from "./shrink";
import { sitesIn, type Site } from "./site";

/** A comment, with the place in its passage of the first byte after it. */
export interface PlacedBox {
  readonly box: FieldBox;
  readonly at: number;
}

export interface FitOptions extends RunOptions {
  readonly memory: Memory;
  /** A field whose placeholders are unfilled is left as it is written. */
  readonly leavesTemplates: boolean;
  /** Where commands were left out because a value could not go in. */
  readonly omissions: readonly number[];
  note(kind: BoxNote["kind"], message: string, box: FieldBox, command?: Span): void;
}

/** Runs a passage to measure its fields, and gives the changes that put them in their boxes, in order. */
export function fitPassage(passage: Passage, boxes: readonly PlacedBox[], options: FitOptions): Rewrite[] {
  const { commands, bytes } = passage;
  const { model, memory, note } = options;
  const atStart = boxes.some(({ box }) => box.fit === "shrink") ? memory.copy() : undefined;
  const { jobs } = runPrinter(commands, { ...options, bytes });
  const asked = boxedCommands(commands, boxes, options);
  return jobs.flatMap((job) => {
    if (!job.commands.some((command) => asked.has(command))) return [];
    const sites = sitesIn(job);
    const trial: Trial = (site, changed, body) => {
      const bodies = specimenOf(job, site).map((each) => ESC + (each === changed ? body : each.reading.body));
      const { commands } = parse(bodies.join(""), model);
      return runPrinter(commands, { ...options, memory: atStart!.copy() }).jobs[0]?.fields.at(-1);
    };
    const plans = new Map<Site, Plan>();
    for (const site of sites) {
      const own = ownCommandsOf(site);
      const box = own.map((command) => asked.get(command)).findLast((each) => each);
      if (!box || (options.leavesTemplates && own.some(isTemplate))) continue;
      const plan = planFor(site, box, { job, model, trial, note: (kind, text) => note(kind, text, box, site.command) });
      if (plan) plans.set(site, plan);
    }
    return rewritesFor(sites, plans, bytes, model);
  });
}

/** Each comment is for the first command after it that draws. Of two before one field, the later holds. */
function boxedCommands(
  commands: readonly Command[],
  boxes: readonly PlacedBox[],
  { omissions, note }: FitOptions,
): Map<Command, FieldBox> {
  const asked = new Map<Command, FieldBox>();
  for (const { box, at } of boxes) {
    let index = countBefore(commands.length, (each) => commands[each]!.start, at);
    if (spanAt(commands, at)?.spec?.role === "field" && commands[index]?.start !== at) index--;
    while (index < commands.length && commands[index]!.spec?.role !== "field") index++;
    const command = commands[index];
    if (omissions.some((offset) => offset >= at && offset <= (command?.start ?? Infinity))) continue;
    const outdone = command && asked.get(command);
    if (outdone) note("unused", "This comment does nothing: a later one is for the same field.", outdone);
    if (command) asked.set(command, box);
    else note("unused", "This comment does nothing: no field follows it in its job.", box);
  }
  return asked;
}

function ownCommandsOf({ opening, command, lead }: Site): Command[] {
  return [...lead.filter(({ start }) => start >= opening.start), command];
}

/** The field alone, under all that its job has set by then. */
function specimenOf({ commands }: Job, { opening, command }: Site): Command[] {
  const sets = ({ spec }: Command): boolean => spec?.role === "modifier" || spec?.role === "setting";
  const last = commands.findLast((each) => each.start < opening.start && each.spec?.role === "field")?.start ?? -1;
  return commands.filter((each) =>
    each.start >= opening.start
      ? each.start <= command.start
      : sets(each) && (each.start > last || each.spec !== characterPitch),
  );
}
