import { canBeProportional } from "../../../label/text/bitmap-text";
import { partialEdit } from "../../../language/commands/job";
import { startsProportional } from "../../../language/commands/text/behaviour";
import { fixedSpacing, proportionalSpacing } from "../../../language/commands/text/layout";
import type { Check } from "../../check";
import { usesByJob } from "../jobs";
import { insertion } from "../rewrite";
import { codeOf } from "../wording";

export const proportionalEdit: Check = {
  code: "proportional-edit",
  severity: "warning",
  summary: "Proportional text in a partial edit (`0`).",
  explanation:
    "A partial edit wipes only the cells of the new characters. Proportional ones differ in width from those that they replace, so parts of the old text stay, and the manuals forbid it. Send `PR` before the field, both in this job and in the one that it edits, or use a fixed font.",
  *find(analysis) {
    const { model } = analysis;
    for (const [job] of usesByJob(analysis, partialEdit)) {
      // Some models start with fixed spacing, so on `generic` only a `PS` counts.
      let isProportional = startsProportional(model) && !model.isGeneric;
      for (const command of job.commands) {
        const { spec, reading } = command;
        if (!spec || reading.isDropped) continue;
        if (spec === proportionalSpacing || spec === fixedSpacing) isProportional = spec === proportionalSpacing;
        if (!isProportional || !canBeProportional(spec, model)) continue;
        yield {
          at: command,
          isAboutJob: true,
          message: `This ${codeOf(spec)} text is proportional, which a partial edit (0) does not allow. Parts of the old text may stay.`,
          fixes: [insertion(command.start, { title: "Add PR (fixed spacing)" }, "PR")],
        };
      }
    }
  },
};
