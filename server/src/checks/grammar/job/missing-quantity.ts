import type { Job } from "../../../label/printer/job";
import { cutMultiple, cutMultipleByNul, quantity } from "../../../language/commands/job";
import { printsWithoutQuantity } from "../../../language/models/behaviour";
import type { Model } from "../../../language/models/model";
import type { Check } from "../../check";
import { insertion } from "../rewrite";

export const missingQuantity: Check = {
  code: "missing-quantity",
  severity: "error",
  summary: "A job that draws fields but has no `Q`.",
  explanation:
    "`Q` says how many labels to print. Without it most models print nothing and show no error; where the model prints one copy, and on `generic`, this is a warning. A job that only changes settings, stores something or repeats the last label needs no `Q`.",
  *find({ printout: { jobs }, model, stoppedAt }) {
    const severity = model.isGeneric || printsWithoutQuantity(model) ? "warning" : "error";
    for (const [index, job] of jobs.entries()) {
      const { closing, commands } = job;
      const hasEnded = closing !== undefined || (index === jobs.length - 1 && stoppedAt === undefined);
      if (!hasEnded || !needsQuantity(job)) continue;
      const next = commands.find(({ spec }) => spec === cutMultiple || spec === cutMultipleByNul) ?? closing;
      yield {
        at: commands.at(-1)!,
        isAboutJob: true,
        severity,
        message: `This job draws fields but has no Q. ${outcomeOn(model)} The preview shows one label.`,
        fixes: [insertion(next?.start ?? job.end, { title: "Add Q1", isSafe: closing !== undefined }, "Q1")],
      };
    }
  },
};

/** A `Q` that the printer drops has a diagnostic of its own. */
function needsQuantity(job: Job): boolean {
  return !job.quantity && job.labelCount > 0 && !job.isRepeat && !job.commands.some(({ spec }) => spec === quantity);
}

function outcomeOn(model: Model): string {
  if (model.isGeneric) return "Most models print nothing.";
  return `The ${model.id} prints ${printsWithoutQuantity(model) ? "one copy, but most models print nothing" : "nothing"}.`;
}
