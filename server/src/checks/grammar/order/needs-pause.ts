import { serialLine } from "../../../language/commands/settings/interfaces";
import { takenUses } from "../../../language/parser/passage";
import type { Check } from "../../check";

export const needsPause: Check = {
  code: "needs-pause",
  severity: "warning",
  summary: "A job straight after one that sets the serial line.",
  explanation:
    "The CX models may lose whatever reaches their serial port in the two seconds after `CR`. A file is sent with no pause, so send the `CR` job by itself, and the rest later with the new settings.",
  follow() {
    let followsChange = false;
    return {
      next(analysis) {
        const at = followsChange ? analysis.commands[0] : undefined;
        followsChange = analysis.uses.has(serialLine) && takenUses(analysis, serialLine).length > 0;
        const message = "This job follows a CR with no pause. Over a serial line it may be lost.";
        return at && [{ at, message, isAboutJob: true }];
      },
    };
  },
};
