import type { Analysis } from "../../../label/analysis";
import type { Repair } from "../../../label/printer/field";
import { limitsOf, modelsWith } from "../../../language/grammar/limits";
import { parametersOf } from "../../../language/grammar/parameters";
import type { Model } from "../../../language/models/model";
import { quoted } from "../../../language/source/spell";
import { counted, listed, rangeInWords } from "../../../messages/wording";
import type { Check, Finding } from "../../check";
import { faultFindings, pastLimit, type Faulty } from "../faults";
import { switchModel } from "../model/switch-model";
import { rewrite, writtenLike } from "../rewrite";
import { codeOf, modelNames, modelsOwn } from "../wording";
import { lacksSmoothing } from "./smoothing";
import { swapSize } from "./swap-size";

const KINDS = ["out-of-range", "bad-choice", "bad-length"] as const;
type Excess = Faulty<(typeof KINDS)[number]>;

export const outOfRange: Check = {
  code: "out-of-range",
  severity: "error",
  summary: "A number, a choice or a text's length that the model does not allow.",
  explanation:
    "The printer drops a command with a value that it does not allow, and prints the rest of the job. Limits differ from model to model, so check that the right one is chosen. Where no source gives the limit for the model, or the printer falls back on another value, this is a warning.",
  find: (analysis) =>
    faultFindings(
      analysis,
      KINDS,
      (excess) =>
        lacksSmoothing(excess.fault) ? undefined : pastLimit(complaintAbout(excess, analysis.model), excess),
      (excess) => fixesFor(excess, analysis),
    ),
};

function complaintAbout(excess: Excess, model: Model): string {
  const { command, spec, fault } = excess;
  const { parameter, text, value } = fault.argument;
  const { range, meanings } = limitsOf(spec, parameter, model);
  const name = `${codeOf(spec)}'s ${parameter.name}`;
  if (fault.kind === "bad-length") {
    const allowed = rangeInWords(range!);
    return `${name} has ${counted(text.length, "byte")}, outside ${modelsOwn(model)} range (${allowed}).`;
  }
  const subject = parametersOf(command.reading.form!.parts).length === 1 ? codeOf(spec) : name;
  if (parameter.kind !== "number" || !range) {
    const allowed = listed(Object.keys(meanings), "or", 16);
    return `${subject} ${quoted(text)}${whoHas(excess)} is not among ${modelsOwn(model)} choices (${allowed}).`;
  }
  const limit = value > range[1] && parameter.limitName;
  const allowed = [rangeInWords(range), parameter.unit].filter(Boolean).join(" ");
  return `${subject} ${value} is ${limit ? "past" : "outside"} ${modelsOwn(model)} ${limit || "range"} (${allowed}).`;
}

/** For a choice that other models have, such as a symbology: its meaning and their names. */
function whoHas({ spec, fault }: Excess): string {
  const { parameter, text } = fault.argument;
  if (parameter.kind !== "choice") return "";
  const meaningsOn = (model: Model): Readonly<Record<string, string>> => limitsOf(spec, parameter, model).meanings;
  const models = modelsWith(spec, parameter).filter((model) => Object.hasOwn(meaningsOn(model), text));
  return models[0] ? ` (${meaningsOn(models[0])[text]}, on the ${modelNames(models)})` : "";
}

function fixesFor(excess: Excess, analysis: Analysis): Finding["fixes"] {
  const { command, fault } = excess;
  const { model } = analysis;
  if (fault.kind === "out-of-range") return [...swapSize(command, model), ...clamp(excess, model)];
  if (fault.kind === "bad-length") return [];
  const capitals = fault.argument.text.toUpperCase();
  const details = { title: `Change to ${quoted(capitals)}`, isSafe: true };
  return [...rewrite(command, model, details, [fault.argument, capitals]), ...switchModel(command, analysis)];
}

function clamp({ command, spec, fault: { argument } }: Excess, model: Model): Repair[] {
  const { range, meanings } = limitsOf(spec, argument.parameter, model);
  const distance = (value: number): number => Math.abs(value - argument.value);
  const [nearest] = [...(range ?? Object.keys(meanings).map(Number))].sort((a, b) => distance(a) - distance(b));
  if (nearest === undefined) return [];
  return rewrite(command, model, { title: `Change to ${nearest}` }, [argument, writtenLike(argument.text, nearest)]);
}
