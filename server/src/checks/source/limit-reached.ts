import { LIMITS } from "../../language/limits";
import type { Check } from "../check";

export const limitReached: Check = {
  code: "limit-reached",
  severity: "warning",
  summary: "The file is past one of this tool's limits.",
  explanation:
    "So that no input can exhaust memory, there is a limit on a file's size, its commands, a label's fields and " +
    "dots, and the diagnostics shown. It is not a limit of the printer.",
  *find({ stoppedAt, printout }) {
    if (stoppedAt !== undefined) {
      const message = `The file has more than ${LIMITS.commands} commands. From here on it is neither checked nor drawn.`;
      yield { at: { start: stoppedAt, end: stoppedAt + 1 }, message };
    }
    yield* printout.notes.get("limit-reached") ?? [];
    const huge = printout.jobs.find(
      ({ size, labelCount }) => labelCount > 0 && size.width * size.height > LIMITS.rasterDots,
    );
    if (huge)
      yield {
        at: huge.commands[0]!,
        message: `This label is over ${LIMITS.rasterDots / 1e6} million dots, the most that is drawn.`,
      };
  },
};
