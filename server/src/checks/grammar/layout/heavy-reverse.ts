import { partOn } from "../../../label/shape";
import { reverseArea } from "../../../language/commands/shapes";
import { mostReversedPercent } from "../../../language/models/behaviour";
import type { Check } from "../../check";
import { usesByJob } from "../jobs";
import { modelsOwn } from "../wording";

export const heavyReverse: Check = {
  code: "heavy-reverse",
  severity: "hint",
  summary: "Reverse areas that cover much of the label.",
  explanation:
    "The e-series guide asks that reversing leave no more than 30% of a label black. The areas are measured by their size, whatever is drawn under them.",
  *find(analysis) {
    for (const [{ size, fields }, [at]] of usesByJob(analysis, reverseArea)) {
      const areas = fields.flatMap(({ command, box }) => (command.spec === reverseArea && partOn(size, box)) || []);
      const dots = areas.reduce((sum, { width, height }) => sum + width * height, 0);
      const [percent, most] = [
        Math.round((100 * dots) / (size.width * size.height)),
        mostReversedPercent(analysis.model),
      ];
      if (size.from === "guess" || percent <= most) continue;
      const message = `This job reverses ${percent}% of the label, and ${modelsOwn(analysis.model)} manual advises ${most}% at most.`;
      yield { at: at!, message };
    }
  },
};
