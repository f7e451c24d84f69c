import type { Bytes } from "../../base/bytes";
import { alignment, horizontalPosition, verticalPosition } from "../../language/commands/position";
import { calendarField } from "../../language/commands/text/calendar";
import { characterExpansion, characterPitch, lineFeed } from "../../language/commands/text/layout";
import { outlineFont } from "../../language/commands/text/scalable-fonts";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Command } from "../../language/parser/command";
import type { Field } from "../printer/field";
import type { Job } from "../printer/job";

/** The commands that fitting changes and that later fields inherit, each with what holds at the start of a job. */
export const INHERITED = new Map<CommandSpec, Bytes | undefined>([
  [alignment, "AL1"],
  [horizontalPosition, "H0001"],
  [verticalPosition, "V0001"],
  [characterExpansion, "L0101"],
  [outlineFont, undefined],
]);

/** The bodies of the inherited commands that a field is to be drawn under, where those differ from what is written. */
export type Settings = ReadonlyMap<CommandSpec, Bytes>;

/** One field among the commands of its job. */
export interface Site {
  /** Missing for a shape that starts outside the label. */
  readonly field: Field | undefined;
  /** The command that draws it, and the first of those that must not be parted from that one. */
  readonly command: Command;
  readonly opening: Command;
  /** All since the field before. */
  readonly lead: readonly Command[];
  /** The inherited commands in force, and its `P` and `E`. */
  readonly inForce: ReadonlyMap<CommandSpec, Command>;
}

export function sitesIn({ commands, fields, outside }: Job): Site[] {
  const drawn = new Map<Command, Field | undefined>(outside.map(({ command }) => [command, undefined]));
  for (const field of fields) if (!field.filledBy) drawn.set(field.command, field);
  const sites: Site[] = [];
  const inForce = new Map<CommandSpec, Command>();
  let first = 0;
  commands.forEach((command, index) => {
    const { spec, reading } = command;
    if (drawn.has(command)) {
      const [field, lead] = [drawn.get(command), commands.slice(first, index)];
      sites.push({ field, command, opening: openingOf(field, command, lead), lead, inForce: new Map(inForce) });
      first = index + 1;
    }
    if (spec?.role === "field") inForce.delete(characterPitch);
    else if (spec && !reading.isDropped && (INHERITED.has(spec) || spec === characterPitch || spec === lineFeed))
      inForce.set(spec, command);
  });
  return sites;
}

/** Manuals want a counter, a pitch or a bar ratio straight before its field, so nothing is put after those. */
function openingOf(field: Field | undefined, command: Command, lead: readonly Command[]): Command {
  const setUp = field?.content.setUp;
  let index = setUp && lead.includes(setUp) ? lead.indexOf(setUp) : lead.length;
  if (command.spec === calendarField && lead[index - 1]?.spec?.role === "field") index--;
  while (index > 0 && leadsIn(lead[index - 1]!)) index--;
  return lead[index] ?? command;
}

function leadsIn({ spec }: Command): boolean {
  if (!spec || (INHERITED.has(spec) && spec !== outlineFont)) return false;
  return spec.role === "modifier" || spec.role === "set-up" || spec.suppliesNextCommand === true;
}
