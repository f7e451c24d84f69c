import { ESC, type Bytes } from "../../base/bytes";
import type { SourceEdit } from "../../checks/check";
import { toSourceEdit } from "../../checks/source-fix";
import type { Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import { endJob, quantity } from "../../language/commands/job";
import { formatField, storeNumberedOverlay, storeOverlay } from "../../language/commands/memory";
import { characterPitch } from "../../language/commands/text/layout";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Command } from "../../language/parser/command";
import { withWrappedHex } from "../wrap-hex";
import { bytesOf, initialOn, needs, saysSame, type Draft, type Wording } from "./draft";
import { commentEdit, withComment, type FieldComment } from "./field-comment";
import { fieldRunsOf, isForOneField, isPosition, lastOf, type FieldRun } from "./field-runs";
import { LASTING, LASTING_NAMES, lastingNameOf, type LastingName } from "./lasting";
import { inOrder, removals, rewriteCommand, writeAfter, writeBefore } from "./write";

/** One field of a job as it is to be. */
export interface Entry {
  /** Missing for a new field. */
  readonly run?: FieldRun;
  /** Missing for a field that is deleted. */
  readonly draft?: Draft;
  /** Missing if the field's comment stays as it is. */
  readonly comment?: FieldComment;
  /** A new field goes straight after this one, or else after all the job's fields. */
  readonly after?: FieldRun;
  /** It gets an `H` and a `V` of its own even if those in force are the same, so that it runs on after no text. */
  readonly isPinned?: boolean;
}

type InForce = Partial<Record<LastingName, Wording>>;

const ENDS_DRAWING = new Set<CommandSpec | undefined>([quantity, endJob, storeOverlay, storeNumberedOverlay]);

/**
 * The edits that make a job hold these fields, which are in order and include all that it has. What one field changes of
 * the printer's state is put back before the next that inherits it.
 */
export function writeJob(analysis: Analysis, job: Job, entries: readonly Entry[]): SourceEdit[] {
  const edits: SourceEdit[] = [];
  const inForce: InForce = { ...initialOn(analysis.model) };
  let previous: FieldRun | undefined;
  let end: number | undefined;
  const laidOut = (edit: SourceEdit, comment?: FieldComment): SourceEdit =>
    withComment(analysis, withWrappedHex(edit, analysis), comment);
  for (const entry of entries) {
    const { run, draft, comment, after } = entry;
    if (run) {
      const fresh = LASTING_NAMES.filter((name) => run.inForce[name] !== previous?.inForce[name]);
      const commented = (comment || !draft) && commentEdit(analysis, run, comment ?? {});
      if (commented) edits.push(commented);
      edits.push(
        ...(draft ? rewrite(analysis, run, draft, entry, fresh, inForce) : remove(analysis, run, fresh, inForce)),
      );
      previous = run;
    } else if (draft && after) {
      edits.push(laidOut(writeAfter(analysis, lastOf(after), wholeField(draft, inForce)), comment));
    } else if (draft) {
      const start = (end ??= endOfDrawing(job, inForce));
      const edit = toSourceEdit({ at: { start, end: start }, bytes: wholeField(draft, inForce) }, analysis);
      edits.push(laidOut(edit, comment));
    }
  }
  return inOrder(edits);
}

/** A field's commands, with all that it needs and that is not in force. It updates `inForce`. */
export function wholeField(draft: Draft, inForce: InForce): Bytes {
  const stated = LASTING_NAMES.filter((name) => isPositionName(name) || isLacking(draft, name, inForce));
  for (const name of stated) inForce[name] = draft.lasting[name];
  const lasting = (isLast: boolean): (Wording | undefined)[] =>
    stated.filter((name) => (LASTING[name].usedBy !== undefined) === isLast).map((name) => draft.lasting[name]);
  return bytesOf([...lasting(false), ...draft.modifiers, draft.pitch, ...lasting(true), ...draft.drawing]);
}

/** `fresh` names what was set since the field before, which can be rewritten where it stands. */
function rewrite(
  analysis: Analysis,
  run: FieldRun,
  draft: Draft,
  { isPinned }: Entry,
  fresh: readonly LastingName[],
  inForce: InForce,
): SourceEdit[] {
  const edits: SourceEdit[] = [];
  const added = new Map<Command, Bytes>();
  const add = (before: Command, wording: Wording): void =>
    void added.set(before, (added.get(before) ?? "") + ESC + wording.body);
  for (const name of LASTING_NAMES) {
    const wanted = draft.lasting[name];
    if (fresh.includes(name)) {
      const written = run.inForce[name]!;
      inForce[name] = wanted ?? written.reading;
      edits.push(...rewriteCommand(analysis, written, inForce[name]));
    } else if (wanted && (isLacking(draft, name, inForce) || (isPinned && isPositionName(name)))) {
      add(LASTING[name].leads ? leadOf(run) : headOf(run), wanted);
      inForce[name] = wanted;
    }
  }

  const pitch = run.commands.findLast(({ spec }) => spec === characterPitch);
  if (pitch) edits.push(...(draft.pitch ? rewriteCommand(analysis, pitch, draft.pitch) : removals(analysis, [pitch])));
  else if (draft.pitch) add(run.drawing[0]!, draft.pitch);

  const shared = Math.min(run.drawing.length, draft.drawing.length);
  const [last, more] = [run.drawing[shared - 1]!, bytesOf(draft.drawing.slice(shared))];
  return [
    ...[...added].map(([before, bytes]) => writeBefore(analysis, before, bytes)),
    ...edits,
    ...run.drawing.slice(0, shared).flatMap((command, at) => rewriteCommand(analysis, command, draft.drawing[at]!)),
    ...(more ? [writeAfter(analysis, last, more, false)] : []),
    ...removals(analysis, run.drawing.slice(shared)),
  ];
}

function remove(analysis: Analysis, run: FieldRun, fresh: readonly LastingName[], inForce: InForce): SourceEdit[] {
  const goes = (command: Command): boolean => {
    const name = lastingNameOf(command.spec);
    if (name) return !LASTING[name].stays;
    return run.drawing.includes(command) || isForOneField(command) || command.spec?.suppliesNextCommand === true;
  };
  const gone = run.commands.filter(goes);
  for (const name of fresh) if (!gone.includes(run.inForce[name]!)) inForce[name] = run.inForce[name]!.reading;
  return removals(analysis, gone);
}

/** Where new fields go. What is set between the job's last field and there is added to `inForce`. */
function endOfDrawing(job: Job, inForce: InForce): number {
  const lastRun = fieldRunsOf(job).at(-1);
  const rest = job.commands.filter(({ start }) => !lastRun || start > lastOf(lastRun).start);
  const start = rest.find(({ spec }) => ENDS_DRAWING.has(spec))?.start ?? job.end;
  const trailing = rest.filter((command) => command.start < start && !command.reading.isDropped);
  for (const { spec, reading } of trailing) {
    const name = lastingNameOf(spec);
    if (name) inForce[name] = reading;
  }
  return start;
}

function isLacking(draft: Draft, name: LastingName, inForce: InForce): boolean {
  return draft.lasting[name] !== undefined && needs(draft, name) && !saysSame(draft.lasting[name], inForce[name]);
}

function isPositionName(name: LastingName): boolean {
  return name === "horizontal" || name === "vertical";
}

/** A new `H` or `V` goes before this, where it parts no command from one that must follow it directly. */
function leadOf({ commands }: FieldRun): Command {
  const index = commands.findIndex(isPosition);
  if (index < 0) return commands.find(({ spec }) => spec !== formatField)!;
  return commands[index - 1]?.spec?.suppliesNextCommand ? commands[index - 1]! : commands[index]!;
}

/** The first of the commands that must stay next to what draws: a pitch, a counter, a ratio. */
function headOf({ commands, drawing }: FieldRun): Command {
  let index = commands.indexOf(drawing[0]!);
  const clings = (command: Command): boolean => {
    const name = lastingNameOf(command.spec);
    if (name) return LASTING[name].usedBy !== undefined;
    return (isForOneField(command) && command.spec !== formatField) || command.spec?.suppliesNextCommand === true;
  };
  while (index > 0 && clings(commands[index - 1]!)) index--;
  return commands[index]!;
}
