import type { Analysis } from "../../label/analysis";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { forModel, type Model } from "../../language/models/model";
import { spanIn, type Command, type Fault } from "../../language/parser/command";
import { withLazyFixes, type Finding, type Verdict } from "../check";
import { isBetweenJobs } from "./jobs";
import { codeOf, whenDropped } from "./wording";

/** One fault of a command that the model has, or may have. */
export interface Faulty<Kind extends Fault["kind"]> {
  readonly command: Command;
  readonly spec: CommandSpec;
  readonly fault: Fault & { readonly kind: Kind };
}

/**
 * A finding for each fault of these kinds that `judge` has a verdict on. A file may hold a million faults, so equal
 * ones are judged once, and `mend` runs only for those that are shown.
 */
export function* faultFindings<Kind extends Fault["kind"]>(
  analysis: Analysis,
  kinds: readonly Kind[],
  judge: (faulty: Faulty<Kind>) => Verdict | undefined,
  mend: (faulty: Faulty<Kind>) => Finding["fixes"] = () => [],
): Iterable<Finding> {
  const verdicts = new Map<Fault, Verdict | undefined>();
  for (const command of analysis.irregular) {
    const { spec, support, faults } = command.reading;
    if (!spec || support === "no") continue;
    for (const fault of faults) {
      if (!(kinds as readonly string[]).includes(fault.kind) || isBetweenJobs(command, analysis)) continue;
      const faulty = { command, spec, fault } as Faulty<Kind>;
      if (!verdicts.has(fault)) verdicts.set(fault, judge(faulty));
      const verdict = verdicts.get(fault);
      const at = fault.end > fault.start ? spanIn(command, fault) : command;
      if (verdict) yield withLazyFixes({ at, ...verdict }, () => mend(faulty));
    }
  }
}

/** A complaint about a command, and what comes of it. It is an error only if a source gives the rule that it breaks. */
export function withOutcome(complaint: string, { command, spec, fault }: Faulty<Fault["kind"]>, model: Model): Verdict {
  if (fault.isUndrawable) {
    const doubt = `No source covers the ${model.id}, but no model is known to take it, so the preview leaves it out.`;
    return { message: `${complaint} ${doubt}`, severity: "warning" };
  }
  const isSourced = command.reading.support === "yes" && !forModel(spec.isUnsourced, model);
  if (fault.drops && isSourced) return { message: `${complaint} ${whenDropped(spec)}` };
  const doubt = fault.drops
    ? `No manual gives the form of ${codeOf(spec)} for ${model.isGeneric ? "every model" : `the ${model.id}`}`
    : "No source confirms this limit";
  return {
    message: `${complaint} ${fault.outcome ?? `${doubt}, so the printer may still take it.`}`,
    severity: "warning",
  };
}
