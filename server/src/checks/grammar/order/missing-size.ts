import type { Analysis } from "../../../label/analysis";
import { labelSize } from "../../../language/commands/position";
import { printEnd, twoColourArea } from "../../../language/commands/settings/media";
import { mirrorArea } from "../../../language/commands/shapes";
import type { CommandSpec } from "../../../language/grammar/command-spec";
import { endsAtLabelSize, mirrorsWithinSize } from "../../../language/models/behaviour";
import type { Model } from "../../../language/models/model";
import { takenUses } from "../../../language/parser/passage";
import type { Check, Finding } from "../../check";
import { codeOf } from "../wording";

const NEEDS_SIZE: readonly (readonly [CommandSpec, (model: Model) => boolean])[] = [
  [mirrorArea, mirrorsWithinSize],
  [printEnd, endsAtLabelSize],
  [twoColourArea, () => true],
];

export const missingSize: Check = {
  code: "missing-size",
  severity: "warning",
  summary: "A command that works from the label's size, with no `A1` before it.",
  explanation:
    "On the GT and e-series models `RM` mirrors within the size that `A1` gave. On the e-series `EP` feeds to its end, and the two-colour area of `2S` lies within it. That is fine if the printer has had an `A1` since it was switched on. A size in the header comment or the settings is not sent.",
  follow() {
    let hasSize = false;
    return {
      next(analysis) {
        if (hasSize) return undefined;
        const sizedFrom = takenUses(analysis, labelSize)[0]?.start ?? Infinity;
        hasSize = sizedFrom < Infinity;
        return usesBefore(sizedFrom, analysis);
      },
    };
  },
};

function usesBefore(offset: number, analysis: Analysis): Finding[] {
  return NEEDS_SIZE.filter(([spec, applies]) => analysis.uses.has(spec) && applies(analysis.model)).flatMap(
    ([spec]) => {
      const message = `${codeOf(spec)} (${spec.title}) needs an A1 before it, and this file has sent none. It may not act as the preview shows.`;
      return takenUses(analysis, spec).flatMap((at) => (at.start < offset ? [{ at, message }] : []));
    },
  );
}
