import { limitsOf } from "../../../language/grammar/limits";
import type { Parameter } from "../../../language/grammar/parameters";
import type { Model } from "../../../language/models/model";
import { quoted } from "../../../language/source/spell";
import { counted, listed, rangeInWords } from "../../../messages/wording";
import type { Check, Finding, Verdict } from "../../check";
import { faultFindings, withOutcome, type Faulty } from "../faults";
import { rewrite } from "../rewrite";
import { codeOf } from "../wording";
import { digitFixes, runWith, widthsInWords } from "./digit-fixes";
import { miscasedCommands } from "./nearest-commands";
import { slipIn } from "./slips";
import { addSmoothing, lacksSmoothing } from "./smoothing";

const KINDS = ["malformed", "digit-count", "bad-choice"] as const;
type Misshapen = Faulty<(typeof KINDS)[number]>;

export const malformedParameter: Check = {
  code: "malformed-parameter",
  severity: "error",
  summary: "A parameter that is missing, or has the wrong shape or number of digits.",
  explanation:
    "Most parameters are runs of digits with nothing between them, so each must have exactly its number of digits, with zeros in front: `L0202`, not `L22`. Each command needs its own ESC, and text needs a font command before it. The printer drops a command that it cannot read, and prints the rest of the job. Where no manual gives the command's form for the model, this is a warning.",
  find: (analysis) =>
    faultFindings(
      analysis,
      KINDS,
      (misshapen) => verdictOn(misshapen, analysis.model),
      (misshapen) => fixesFor(misshapen, analysis.model),
    ),
};

function verdictOn(misshapen: Misshapen, model: Model): Verdict | undefined {
  const { command, spec, fault } = misshapen;
  const complaint = complaintAbout(misshapen, model);
  if (!complaint) return undefined;
  const slip = slipIn(command.reading, model);
  if (slip?.losesField) return { message: `${slip.complaint} The field will not print.` };
  if (slip) return withOutcome(slip.complaint, misshapen, model);
  const run = runWith(command.reading, parameterAt(fault), model);
  const endsThere = run && (run.leadsIntoData || fault.kind !== "malformed" || fault.start === 0);
  const isShort = endsThere && run.digits.length < run.numbers.reduce((sum, { width }) => sum + width, 0);
  const cause = isShort ? `'s ${widthsInWords(run)}, with zeros in front, and "${run.digits}" is too few` : complaint;
  return withOutcome(`${codeOf(spec)}${cause}.`, misshapen, model);
}

function parameterAt(fault: Misshapen["fault"]): Parameter | undefined {
  if (fault.kind !== "malformed") return fault.argument.parameter;
  return typeof fault.wanted === "object" ? fault.wanted : undefined;
}

/** What follows the command's code in the message. */
function complaintAbout(misshapen: Misshapen, model: Model): string | undefined {
  const { command, spec, fault } = misshapen;
  if (lacksSmoothing(fault)) return " needs a smoothing digit, 0 or 1, before its text";
  if (fault.kind === "bad-choice") return undefined;
  if (fault.kind !== "malformed") {
    const { parameter, text } = fault.argument;
    const digits = counted(text.replace(/^[+-]/, "").length, "digit");
    const needed = rangeInWords(limitsOf(spec, parameter, model).digits);
    return `'s ${parameter.name} reads as ${quoted(text)}, which has ${digits}; it takes ${needed}`;
  }
  const rest = fault.start > 0 ? `"${quoted(command.reading.body.slice(fault.start - 1), 20)}"` : undefined;
  const { wanted } = fault;
  if (wanted === undefined) return ` should end before ${rest}`;
  const what = typeof wanted === "string" ? `"${wanted}"` : `its ${wanted.name} (${shapeOf(wanted, misshapen, model)})`;
  return rest ? ` needs ${what} where it has ${rest}` : ` ends before ${what}`;
}

function shapeOf(parameter: Parameter, { spec }: Misshapen, model: Model): string {
  const { digits, meanings } = limitsOf(spec, parameter, model);
  if (parameter.kind === "pattern") return parameter.expected;
  if (parameter.kind !== "number") return listed(Object.keys(meanings), "or");
  return `${parameter.sign === "required" ? "+ or -, then " : ""}${rangeInWords(digits)} digit${digits[1] > 1 ? "s" : ""}`;
}

function fixesFor({ command, fault }: Misshapen, model: Model): Finding["fixes"] {
  if (lacksSmoothing(fault)) return addSmoothing(command, fault, model);
  const slip = slipIn(command.reading, model);
  if (slip) return slip.mend(command);
  const fixes = [...digitFixes(command, parameterAt(fault), model), ...miscasedCommands(command, model)];
  if (fault.kind !== "malformed" || fault.wanted !== ",") return fixes;
  const at = fault.start || fault.end;
  return [...rewrite(command, model, { title: "Add the comma" }, [{ start: at, end: at }, ","]), ...fixes];
}
