import type { Job } from "../../../label/printer/job";
import { cutMultiple, cutMultipleByNul, quantity } from "../../../language/commands/job";
import { storeFormat } from "../../../language/commands/memory";
import { needsQuantity, printsWithoutQuantity } from "../../../language/models/behaviour";
import type { Model } from "../../../language/models/model";
import type { Check } from "../../check";
import { addEscapes } from "../../source/add-escapes";
import { firstUse, hasOpenCommand } from "../jobs";
import { insertion } from "../rewrite";

export const missingQuantity: Check = {
  code: "missing-quantity",
  severity: "error",
  summary: "A job that draws fields but has no `Q`.",
  explanation:
    "`Q` says how many labels to print. Without it the older models print nothing and show no error. The CX400 and CX410 print one copy, and no source says what today's printers do, so on those and on `generic` this is a warning. A job that only changes settings, stores something or repeats the last label needs no `Q`.",
  *find({ printout: { jobs }, model, stoppedAt }) {
    const severity = needsQuantity(model) ? "error" : "warning";
    for (const [index, job] of jobs.entries()) {
      const { closing, commands } = job;
      const hasEnded = closing !== undefined || (index === jobs.length - 1 && stoppedAt === undefined);
      if (!hasEnded || !lacksQuantity(job)) continue;
      const next = commands.find(({ spec }) => spec === cutMultiple || spec === cutMultipleByNul) ?? closing;
      const swallowed = quantityInText(job);
      yield {
        at: commands.at(-1)!,
        isAboutJob: true,
        severity,
        message: `This job draws fields but has no Q${swallowed ? ", since the one that ends its text lacks an ESC" : ""}. ${outcomeOn(model)} The preview shows one label.`,
        fixes: [
          ...(swallowed ? [addEscapes([{ spec: quantity, start: 0, end: 1 }], swallowed)] : []),
          insertion(next?.start ?? job.end, { title: "Add Q1", isSafe: closing !== undefined && !swallowed }, "Q1"),
        ],
      };
    }
  },
};

/** A `Q` that the printer drops has a diagnostic of its own. */
function lacksQuantity(job: Job): boolean {
  if (job.quantity || job.labelCount === 0 || job.isRepeat || job.sheets) return false;
  return !job.commands.some(({ spec }) => spec === quantity) && !firstUse(job, storeFormat) && !hasOpenCommand(job);
}

/** Where the Q starts, if the job's last text ends in one. */
function quantityInText({ commands, closing }: Job): number | undefined {
  const last = commands.at(closing ? -2 : -1);
  const text = last?.reading.args.at(-1);
  const index = text?.parameter.kind === "text" ? text.text.search(/Q\d{1,6}$/) : -1;
  return index < 0 ? undefined : last!.start + text!.start + index;
}

function outcomeOn(model: Model): string {
  if (model.isGeneric) return "Most models print nothing.";
  if (printsWithoutQuantity(model)) return `The ${model.id} prints one copy, but most models print nothing.`;
  return needsQuantity(model)
    ? `The ${model.id} prints nothing.`
    : `No source says what the ${model.id} then does, but most models print nothing.`;
}
