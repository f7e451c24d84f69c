import { COMMANDS } from "../../../language/commands/table";
import { supportOf, type CommandSpec, type Form } from "../../../language/grammar/command-spec";
import { modelsWith } from "../../../language/grammar/limits";
import { areSiblings } from "../../../language/models/behaviour";
import { hasSourcedCommands, type Model } from "../../../language/models/model";
import type { Reading } from "../../../language/parser/command";
import { listed } from "../../../messages/wording";
import { withLazyFixes, type Check, type Verdict } from "../../check";
import { transposedCommands } from "../form/nearest-commands";
import { isBetweenJobs } from "../jobs";
import { switchModel } from "../switch-model";
import { codeOf, modelNames, whenDropped } from "../wording";

export const unsupportedCommand: Check = {
  code: "unsupported-command",
  severity: "error",
  summary: "A command, a font or a symbology that the model lacks.",
  explanation:
    "The printer drops a command that it lacks. Use the equivalent that the message names, or choose the model that you really print on. Where no source lists all of a model's commands, one that is known only from other models is a warning, or an info if those are its close relatives, and the preview lets it act.",
  *find(analysis) {
    const verdicts = new Map<Reading, Verdict>();
    for (const command of analysis.irregular) {
      const { reading } = command;
      const { spec, form, support } = reading;
      if (!spec || !form || support === "yes" || isBetweenJobs(command, analysis)) continue;
      if (!verdicts.has(reading)) verdicts.set(reading, verdictOn(spec, form, analysis.model));
      yield withLazyFixes({ at: command, ...verdicts.get(reading)! }, () => [
        ...(support === "no" ? transposedCommands(command, analysis.model) : []),
        ...switchModel(command, analysis),
      ]);
    }
  },
};

function verdictOn(spec: CommandSpec, form: Form, model: Model): Verdict {
  const all = modelsWith(spec).filter((other) => supportOf(spec, other, form) === "yes");
  // A model that is only taken to be like its series is named only for what its own manual alone has.
  const others = all.some(hasSourcedCommands) ? all.filter(hasSourcedCommands) : all;
  const hasAnotherForm = supportOf(spec, model) === "yes";
  const what = `${hasAnotherForm ? "this form of " : ""}${codeOf(spec)} (${spec.title})`;
  const advice = [
    others.length > 0 ? ` It is on the ${modelNames(others)}.` : "",
    hasAnotherForm ? "" : equivalentsOf(spec, model),
  ].join("");
  if (supportOf(spec, model, form) === "no") {
    return { message: `The ${model.id} lacks ${what}. ${whenDropped(spec)}${advice}` };
  }
  return {
    message: `No source says that the ${model.id} has ${what}, so it may be dropped.${advice}`,
    severity: others.some((other) => areSiblings(model, other)) ? "info" : "warning",
  };
}

function equivalentsOf(spec: CommandSpec, model: Model): string {
  const names = (spec.equivalents ?? []).flatMap((code) => {
    const own = COMMANDS.filter((each) => each.code === code && supportOf(each, model) === "yes");
    return own.slice(0, 1).map((each) => `${codeOf(each)} (${each.title})`);
  });
  return names.length > 0 ? ` On the ${model.id}, use ${listed(names, "or")}.` : "";
}
