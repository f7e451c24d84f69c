import { command, type CommandSpec, type Form, type SpecOf } from "../../grammar/command-spec";
import {
  choice,
  pattern,
  text,
  type ChoiceParameter,
  type Part,
  type PatternParameter,
} from "../../grammar/parameters";
import type { ValuesOf } from "../../grammar/values";
import { bySeries, CX, forModel, MB, type ByModel, type Series } from "../../models/model";

type Entry = Omit<CommandSpec, "forms" | "role" | "example"> & {
  /** The parameters of an example, which is then a job of its own. */
  readonly sample?: ByModel<string>;
} & ({ parameters?: readonly Part[] } | { forms: readonly Form[] });

/** A table entry for a command that draws nothing. */
export function setting<const Forms extends readonly Form[]>(
  entry: Entry & { forms: Forms },
): CommandSpec<ValuesOf<Forms>>;
export function setting<const Parts extends readonly Part[]>(entry: Entry & { parameters: Parts }): SpecOf<Parts>;
export function setting(entry: Entry, role?: "setting" | "memory"): CommandSpec;
export function setting({ sample = "", ...entry }: Entry, role: "setting" | "memory" = "setting"): CommandSpec {
  return command({ ...entry, role, example: (model) => `<ESC>A<ESC>${entry.code}${forModel(sample, model)}<ESC>Z` });
}

/** A setting that cuts the host off if it is wrong. The manuals allow nothing else in its job. */
export function linkSetting(entry: Entry): CommandSpec {
  return setting({ placement: "strictly alone", hazard: "changes network, serial or protocol settings", ...entry });
}

/** A command that a source names without its parameters, so that anything may follow it. */
export function namedOnly(code: string, title: string, purpose: string, on: readonly Series[]): CommandSpec {
  return setting({ code, title, help: `${purpose} ${NOT_CHECKED}`, on, parameters: [text("parameters")] });
}

export const NOT_CHECKED = "No source gives its parameters, so they are not checked.";

/** A name of certain characters. The manuals say that one too long is ignored, but not what comes of other characters. */
export function nameOf(name: string, longest: number, characters: { pattern: RegExp; name: string }): PatternParameter {
  return pattern(name, {
    pattern: /[^]+/,
    expected: `1 to ${longest} ${characters.name}`,
    objection: (text) =>
      text.length > longest
        ? `it has more than ${longest} characters`
        : characters.pattern.test(text)
          ? undefined
          : `it may hold only ${characters.name}`,
    otherwise: ({ length }) => (length > longest ? undefined : "The printer may ignore it."),
  });
}

export function offOrOn<Name extends string>(name: Name): ChoiceParameter<Name> {
  return choice(name, { 0: "off", 1: "on" });
}

/** The later manuals put settings in the same job as the fields. */
export const aloneOnOldModels = bySeries<"alone" | undefined>(undefined, [[...CX, ...MB, "GT"], "alone"]);

/** The GT's manual lists these commands' parameters, but its text ends before it shows how they are joined. */
export const laidOutAsSiblings = bySeries(false, [["GT"], true]);
