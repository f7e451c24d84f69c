import { cutMultiple, cutMultipleByNul } from "../../../language/commands/job";
import { isTemplate } from "../../../language/parser/command";
import type { Check } from "../../check";
import { usesByJob } from "../jobs";

const MOST_LABELS = 999_999;

export const tooManyLabels: Check = {
  code: "too-many-labels",
  severity: "warning",
  summary: "`Q` times `~` is more than a printer can count.",
  explanation:
    "With `~`, `Q` counts the cuts, and the job prints the two numbers multiplied. The manuals allow 999999 labels at most. To give the total in `Q` instead, use `~A`.",
  *find(analysis) {
    for (const spec of [cutMultiple, cutMultipleByNul]) {
      for (const [{ quantity }, cuts] of usesByJob(analysis, spec)) {
        const cut = cuts.at(-1)!;
        if (!quantity || isTemplate(quantity) || isTemplate(cut)) continue;
        const [sets, each] = [quantity.values.quantity, cut.values["labels between cuts"]];
        if (sets * each <= MOST_LABELS) continue;
        yield {
          at: cut,
          message: `Q ${sets} times ${each} between cuts makes ${sets * each} labels. A job can print ${MOST_LABELS} at most.`,
        };
      }
    }
  },
};
