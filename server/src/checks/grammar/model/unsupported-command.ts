import { COMMANDS } from "../../../language/commands/table";
import { supportOf, type CommandSpec, type Form } from "../../../language/grammar/command-spec";
import { modelsWith } from "../../../language/grammar/limits";
import { areSiblings } from "../../../language/models/behaviour";
import type { Model } from "../../../language/models/model";
import { listed } from "../../../messages/wording";
import type { Check, Verdict } from "../../check";
import { withLazyFixes } from "../faults";
import { transposedCommands } from "../form/nearest-commands";
import { codeOf, modelNames, whenDropped } from "../wording";
import { switchModel } from "./switch-model";

export const unsupportedCommand: Check = {
  code: "unsupported-command",
  severity: "error",
  summary: "A command, a font or a symbology that the model lacks.",
  explanation:
    "The printer drops a command that it lacks. Use the equivalent that the message names, or choose the model that you really print on. Where no source lists all of a model's commands, one that is known only from other models is a warning, or an info if those are its close relatives, and the preview lets it act.",
  *find(analysis) {
    const verdicts = new Map<Form, Verdict>();
    for (const command of analysis.irregular) {
      const { spec, form, support } = command.reading;
      if (!spec || !form || support === "yes") continue;
      if (!verdicts.has(form)) verdicts.set(form, verdictOn(spec, form, analysis.model));
      yield withLazyFixes({ at: command, ...verdicts.get(form)! }, () => [
        ...(support === "no" ? transposedCommands(command, analysis.model) : []),
        ...switchModel(command, analysis),
      ]);
    }
  },
};

function verdictOn(spec: CommandSpec, form: Form, model: Model): Verdict {
  const others = modelsWith(spec).filter((other) => supportOf(spec, other, form) === "yes");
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
