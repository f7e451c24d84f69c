import { command, type CommandSpec, type Form } from "../../grammar/command-spec";
import { choice, text, type ChoiceParameter, type Part } from "../../grammar/parameters";
import { bySeries, CX, forModel, MB, type ByModel, type Series } from "../../models/model";

type Entry = Omit<CommandSpec, "forms" | "role" | "example"> & {
  /** The parameters of an example, which is then a job of its own. */
  readonly sample?: ByModel<string>;
} & ({ parameters?: readonly Part[] } | { forms: readonly Form[] });

/** A table entry for a command that draws nothing. */
export function setting({ sample = "", ...entry }: Entry, role: "setting" | "memory" = "setting"): CommandSpec {
  return command({ ...entry, role, example: (model) => `<ESC>A<ESC>${entry.code}${forModel(sample, model)}<ESC>Z` });
}

/** A setting that cuts the host off if it is wrong. The manuals allow nothing else in its job. */
export function linkSetting(entry: Entry): CommandSpec {
  return setting({ placement: "alone", hazard: "changes network, serial or protocol settings", ...entry });
}

/** A command that a source names without its parameters, so that anything may follow it. */
export function namedOnly(code: string, title: string, purpose: string, on: readonly Series[]): CommandSpec {
  return setting({ code, title, help: `${purpose} ${NOT_CHECKED}`, on, parameters: [text("parameters")] });
}

export const NOT_CHECKED = "No source gives its parameters, so they are not checked.";

export function offOrOn(name: string): ChoiceParameter {
  return choice(name, { 0: "off", 1: "on" });
}

/** The later manuals put settings in the same job as the fields. */
export const aloneOnOldModels = bySeries<"alone" | undefined>(undefined, [[...CX, ...MB, "GT"], "alone"]);
