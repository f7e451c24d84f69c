import { LIMITS } from "../../base/limits";
import type { Analysis } from "../../label/analysis";
import type { LimitReached } from "../../label/printer/job";
import type { Check, Finding } from "../check";

export const limitReached: Check = {
  code: "limit-reached",
  severity: "warning",
  summary: "The file is past one of this tool's limits.",
  explanation:
    "So that no input can exhaust memory, there is a limit on a file's size, its commands, a label's fields and " +
    "dots, and the diagnostics shown. It is not a limit of the printer.",
  isToldOnce: true,
  *find(analysis) {
    const found = limitIn(analysis);
    if (found) yield found;
  },
};

const REST = "The rest are neither checked nor drawn.";
const MESSAGES: Readonly<Record<LimitReached["kind"], string>> = {
  fields: `This label has more than ${LIMITS.fieldsOnLabel} fields. ${REST}`,
  recalls: `This file recalls more than ${LIMITS.recalledFields} stored fields. ${REST}`,
  overlay: `This overlay holds more than ${LIMITS.fieldsOnLabel} fields, or too many layers. It is not drawn.`,
};

function limitIn({ stoppedAt, printout }: Analysis): Finding | undefined {
  if (stoppedAt !== undefined) {
    const message = `The file has more than ${LIMITS.commands} commands. From here on it is neither checked nor drawn.`;
    return { at: { start: stoppedAt, end: stoppedAt + 1 }, message };
  }
  for (const { limit, size, labelCount, commands } of printout.jobs) {
    if (limit) return { at: limit.at, message: MESSAGES[limit.kind] };
    if (labelCount > 0 && size.width * size.height > LIMITS.rasterDots) {
      const message = `This label is over ${LIMITS.rasterDots / 1e6} million dots, the most that is drawn.`;
      return { at: commands[0]!, message };
    }
  }
  return undefined;
}
