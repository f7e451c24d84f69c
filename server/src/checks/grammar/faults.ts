import type { Analysis } from "../../label/analysis";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { spanIn, type Command, type Fault } from "../../language/parser/command";
import type { Finding, Verdict } from "../check";
import { whenDropped } from "./wording";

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
  { irregular }: Analysis,
  kinds: readonly Kind[],
  judge: (faulty: Faulty<Kind>) => Verdict | undefined,
  mend: (faulty: Faulty<Kind>) => Finding["fixes"] = () => [],
): Iterable<Finding> {
  const verdicts = new Map<Fault, Verdict | undefined>();
  for (const command of irregular) {
    const { spec, support, faults } = command.reading;
    if (!spec || support === "no") continue;
    for (const fault of faults) {
      if (!(kinds as readonly string[]).includes(fault.kind)) continue;
      const faulty = { command, spec, fault } as Faulty<Kind>;
      if (!verdicts.has(fault)) verdicts.set(fault, judge(faulty));
      const verdict = verdicts.get(fault);
      const at = fault.end > fault.start ? spanIn(command, fault) : command;
      if (verdict) yield withLazyFixes({ at, ...verdict }, () => mend(faulty));
    }
  }
}

/** The finding, with fixes that are worked out only if it is shown. */
export function withLazyFixes(finding: Finding, mend: () => Finding["fixes"]): Finding {
  return Object.defineProperty(finding, "fixes", { get: mend });
}

/** A value past a limit, and what comes of it. A limit that no source gives for this model is a warning at most. */
export function pastLimit(complaint: string, { command, spec, fault }: Faulty<Fault["kind"]>): Verdict {
  const parameter = "argument" in fault ? fault.argument.parameter : undefined;
  const otherwise = parameter && "otherwise" in parameter ? parameter.otherwise : undefined;
  if (fault.drops && command.reading.support === "yes") return { message: `${complaint} ${whenDropped(spec)}` };
  const outcome = otherwise ?? "No source confirms this limit, so the printer may still take it.";
  return { message: `${complaint} ${outcome}`, severity: "warning" };
}
