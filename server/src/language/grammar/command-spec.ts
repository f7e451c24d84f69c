import type { Bytes } from "../../base/bytes";
import type { ByModel, Model, Series } from "../models/model";
import type { Part } from "./parameters";
import type { ValuesOf } from "./values";

/** Everything that is known about one command. Two entries may share a code where models read it differently. */
export interface CommandSpec<Values = object> {
  readonly code: string;
  readonly title: string;
  readonly help: string;
  /** Other words that a user may search for: "qr", "box". */
  readonly keywords?: readonly string[];
  readonly role: Role;
  /** The series that a source says have it. */
  readonly on: readonly Series[];
  /** Series without a full command list that are nonetheless known to lack it. */
  readonly notOn?: readonly Series[];
  /** Series whose manual uses it in an example or a note, but gives it no page. */
  readonly mayBeOn?: readonly Series[];
  readonly forms: readonly Form[];
  /**
   * In the readable notation, and free of errors on every model that has the command. Either whole jobs, or commands
   * to be put between `<ESC>A` and `<ESC>Q1<ESC>Z`. Completion takes its default values from here.
   */
  readonly example: ByModel<string>;
  /** Codes of commands that do the same work, offered on models that lack this one. */
  readonly equivalents?: readonly string[];
  /** Where the manuals want it: in a job with no fields, or with no other command, or after `A`, or before `Z`. */
  readonly placement?: ByModel<Placement | undefined>;
  /** Its layout comes from other models' manuals or from public programs, so a fault in it is only a warning. */
  readonly isUnsourced?: ByModel<boolean>;
  /** Sending asks first. */
  readonly hazard?: "erases memory" | "changes network, serial or protocol settings";
  /** The printer composes a label of its own, which is neither drawn nor counted. */
  readonly printsOwnLabel?: ByModel<boolean>;
  /** The next command's parameters come from the printer at run time, so that command is never faulty. */
  readonly suppliesNextCommand?: boolean;
  /** The next field's data comes from a later job, so it may be left out. */
  readonly leavesDataOpen?: boolean;
  /** Escapes a template's value for this command's data. `setUp` is the last command whose role is "set-up". */
  readonly escapeValue?: (value: Bytes, setUp: CommandSpec | undefined) => Bytes;
  /** Never set. It carries the type of the command's values to its readers. */
  readonly valuesType?: Values;
}

/**
 * - "job": frames or counts a job (`A`, `Z`, `Q`).
 * - "modifier": changes how later fields are drawn (`H`, `L`, `%`).
 * - "set-up": starts a field that a later command completes (`2D30`).
 * - "field": draws.
 * - "memory": stores, recalls or clears.
 * - "setting": changes or asks the printer, and draws nothing.
 */
export type Role = "job" | "modifier" | "set-up" | "field" | "memory" | "setting";

export type Placement = "alone" | "strictly alone" | "first" | "last";

export interface Form {
  readonly parts: readonly Part[];
  /** The series that take this form, if not all that have the command. */
  readonly on?: readonly Series[];
}

/** What an entry says beside its parameters. */
export type Facts = Omit<CommandSpec, "forms" | "valuesType">;

/** The entry of a command that has one form. */
export type SpecOf<Parts extends readonly Part[]> = CommandSpec<ValuesOf<[{ parts: Parts }]>>;

/** A table entry: `parameters` for a command with one form, `forms` for one with several. */
export function command<const Forms extends readonly Form[]>(
  entry: Facts & { forms: Forms },
): CommandSpec<ValuesOf<Forms>>;
export function command<const Parts extends readonly Part[] = []>(entry: Facts & { parameters?: Parts }): SpecOf<Parts>;
export function command(entry: Facts & ({ parameters?: readonly Part[] } | { forms: readonly Form[] })): CommandSpec {
  return "forms" in entry ? entry : { ...entry, forms: [{ parts: entry.parameters ?? [] }] };
}

/** "unknown": no source gives the model this command, but none lists all that it has. */
export type Support = "yes" | "unknown" | "no";

export function supportOf(spec: CommandSpec, model: Model, form?: Form): Support {
  if (model.isGeneric || (spec.on.includes(model.series) && (form?.on?.includes(model.series) ?? true))) return "yes";
  if (spec.mayBeOn?.includes(model.series)) return "unknown";
  return model.hasFullCommandList || spec.notOn?.includes(model.series) ? "no" : "unknown";
}

/** A chapter of the command reference. */
export interface Chapter {
  readonly title: string;
  readonly commands: readonly CommandSpec[];
}

/** A chapter of all the entries that a table file exports. */
export function chapter(title: string, ...files: readonly Readonly<Record<string, CommandSpec>>[]): Chapter {
  return { title, commands: files.flatMap((file) => Object.values(file)) };
}
