import type { Analysis } from "../../../label/analysis";
import type { Repair } from "../../../label/printer/field";
import { horizontalPosition, labelSize, verticalPosition } from "../../../language/commands/position";
import type { CommandSpec } from "../../../language/grammar/command-spec";
import { limitsOf, modelsWith } from "../../../language/grammar/limits";
import { parametersOf } from "../../../language/grammar/parameters";
import { hasSourcedCommands, type Model } from "../../../language/models/model";
import { isUseOf, type Argument } from "../../../language/parser/command";
import { quoted } from "../../../language/source/spell";
import { counted, listed, rangeInWords } from "../../../messages/wording";
import type { Check, Finding } from "../../check";
import { faultFindings, withOutcome, type Faulty } from "../faults";
import { rewrite, writtenLike } from "../rewrite";
import { switchModel } from "../switch-model";
import { codeOf, modelNames, modelsOwn } from "../wording";
import { digitFixes, runWith, widthsInWords, type Run } from "./digit-fixes";
import { moveOntoLabel } from "./move-onto-label";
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
        lacksSmoothing(excess.fault)
          ? undefined
          : withOutcome(complaintAbout(excess, analysis.model), excess, analysis.model),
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
  const run = mayBeUnpadded(excess, model);
  const padding = run ? ` Its ${widthsInWords(run)}, with zeros in front.` : "";
  const limit = value > range[1] && parameter.limitName;
  const allowed = [rangeInWords(range), parameter.unit].filter(Boolean).join(" ");
  return `${subject} ${value} is ${limit ? "past" : "outside"} ${modelsOwn(model)} ${limit || "range"} (${allowed}).${padding}`;
}

/** Too few digits let a number take in the next one's, and the data then makes up the count. */
function mayBeUnpadded({ command, fault: { argument } }: Excess, model: Model): Run | undefined {
  const run = runWith(command.reading, argument.parameter, model);
  return run?.leadsIntoData && !run.digits.startsWith("0") ? run : undefined;
}

/** For a choice that other models have, such as a symbology: its meaning and their names. */
function whoHas({ spec, fault }: Excess): string {
  const { parameter, text } = fault.argument;
  if (parameter.kind !== "choice") return "";
  const meaningsOn = (model: Model): Readonly<Record<string, string>> => limitsOf(spec, parameter, model).meanings;
  const models = modelsWith(spec, parameter)
    .filter(hasSourcedCommands)
    .filter((model) => Object.hasOwn(meaningsOn(model), text));
  return models[0] ? ` (${meaningsOn(models[0])[text]}, on the ${modelNames(models)})` : "";
}

function fixesFor(excess: Excess, analysis: Analysis): Finding["fixes"] {
  const { command, fault } = excess;
  const { model } = analysis;
  if (fault.kind === "bad-length") return [];
  if (fault.kind === "out-of-range") {
    if (mayBeUnpadded(excess, model))
      return [...digitFixes(command, fault.argument.parameter, model), ...switchModel(command, analysis)];
    const isPosition = isUseOf(command, horizontalPosition, verticalPosition);
    const changes = isPosition ? moveOntoLabel(command, analysis) : clamp(excess, model);
    return [...swapSize(command, model), ...changes, ...switchModel(command, analysis)];
  }
  const capitals = fault.argument.text.toUpperCase();
  const details = { title: `Change to ${quoted(capitals)}`, isSafe: true };
  return [...rewrite(command, model, details, [fault.argument, capitals]), ...switchModel(command, analysis)];
}

/** How far a value that shapes the label may move, and the label still be the one that was meant. */
const MOST_CHANGE = 1.25;

function clamp({ command, spec, fault: { argument } }: Excess, model: Model): Repair[] {
  const { range, meanings } = limitsOf(spec, argument.parameter, model);
  const distance = (value: number): number => Math.abs(value - argument.value);
  const [nearest] = [...(range ?? Object.keys(meanings).map(Number))].sort((a, b) => distance(a) - distance(b));
  if (nearest === undefined || !keepsMeaning(spec, argument, nearest)) return [];
  return rewrite(command, model, { title: `Change to ${nearest}` }, [argument, writtenLike(argument.text, nearest)]);
}

/** Another number names another stored item, another count of labels or of bytes, or another place. */
function keepsMeaning(spec: CommandSpec, { parameter, value }: Argument, nearest: number): boolean {
  if (parameter.kind !== "number" || parameter.memory || spec.role === "memory") return false;
  if (value < nearest && value >= 0) return parameter.unit !== "bytes";
  if (spec.role === "job" || parameter.unit === "bytes") return false;
  return (
    (spec.role === "setting" && spec !== labelSize) ||
    (value <= MOST_CHANGE * nearest && (spec === labelSize || !parameter.limitName))
  );
}
