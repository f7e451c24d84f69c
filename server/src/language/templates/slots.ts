import type { Bytes } from "../../base/bytes";
import { movedBy, type Span } from "../../base/span";
import { fromUtf8 } from "../../base/unicode";
import { journal, lineFeed } from "../commands/text/layout";
import type { Wanted } from "../data/columns";
import type { CommandSpec } from "../grammar/command-spec";
import { activeCodesIn } from "../parser/active-codes";
import { isTemplate, type Argument, type Command, type Placeholder } from "../parser/command";
import { parsePassages } from "../parser/parse";
import type { SbplDocument } from "../source/document";
import { formatIn } from "./formats/format";

/** A command that takes values. */
export interface Template {
  /** Its offsets count from the start of the file. */
  readonly command: Command;
  readonly setUp: CommandSpec | undefined;
  /** The counted data, and the count that is worked out again for it. */
  readonly counted: { readonly data: Argument; readonly count: Argument } | undefined;
  readonly slots: readonly Slot[];
  /** A CR in its text starts a new line. */
  readonly hasLines: boolean;
  /** The control codes in force, each with its name. */
  readonly activeCodes: ReadonlyMap<Bytes, string>;
}

/** A placeholder that takes a record's value. Its span counts from its command's ESC. */
export interface Slot extends Span, Wanted {
  readonly written: string;
  readonly format: ReturnType<typeof formatIn>;
  /** Undefined where it is not known which parameter the placeholder stands for. */
  readonly argument: Argument | undefined;
}

/** What a data file must give. A count before data is worked out, so it needs no column. */
export function wantedBy(document: SbplDocument): Wanted[] {
  const slots = templatesOf(document).flatMap((template) => template.slots);
  return [...new Map(slots.map(({ name, position }) => [`${position} ${name}`, { name, position }])).values()];
}

export function templatesOf({ wire, model, placeholders, codes }: SbplDocument): Template[] {
  const templates: Template[] = [];
  let setUp: CommandSpec | undefined;
  let [start, isUnderLineFeed] = [0, false];
  for (const passage of parsePassages(wire.bytes, model, { placeholders, codes })) {
    for (const command of passage.commands) {
      const { spec, reading } = command;
      if (spec?.role === "set-up") setUp = spec;
      if (spec === lineFeed && !reading.isDropped) isUnderLineFeed = true;
      if (!isTemplate(command)) continue;
      const counted = countedIn(command);
      const wanted = reading.placeholders.filter((placeholder) => !counted || !holds(counted.count, placeholder));
      templates.push({
        command: { ...command, ...movedBy(command, start), passage: undefined },
        setUp,
        counted,
        slots: wanted.map((placeholder) => slotOf(command, placeholder)),
        hasLines: isUnderLineFeed || spec === journal,
        activeCodes: activeCodesIn(passage.bytes[command.start]!, passage.codesBefore),
      });
    }
    start += passage.bytes.length;
    isUnderLineFeed = false;
  }
  return templates;
}

function countedIn({ reading: { args } }: Command): Template["counted"] {
  const data = args.find(({ parameter }) => parameter.kind === "counted");
  const countedBy = data?.parameter.kind === "counted" ? data.parameter.countedBy : [];
  const count = countedBy.length === 1 ? args.find(({ parameter }) => parameter.name === countedBy[0]) : undefined;
  return data && count && { data, count };
}

/** A number is a position: from 0 in braces, as in C#, and otherwise from 1. */
function slotOf(command: Command, placeholder: Placeholder): Slot {
  const { name, start, end } = placeholder;
  const written = writtenAs(command, placeholder);
  const position = /^\d+$/.test(name) ? Number(name) - (written.startsWith("{") ? 0 : 1) : undefined;
  const { args, samples, isDropped, faults, support } = command.reading;
  const own = args.find((each) => holds(each, placeholder));
  // In `L{size}` the form stops short, so the placeholder stands for several parameters.
  const standsForMore =
    (isDropped || samples !== undefined) && support !== "no" && faults.length === 0 && own === args.at(-1);
  const argument = standsForMore && own?.parameter.kind !== "text" ? undefined : own;
  return { name, position, start, end, written, format: formatIn(written), argument };
}

export function holds(outer: Span, inner: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

export function writtenAs({ reading }: Command, { start, end }: Span): string {
  return fromUtf8(reading.body.slice(start - 1, end - 1));
}
