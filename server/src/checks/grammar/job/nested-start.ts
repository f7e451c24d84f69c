import type { Check } from "../../check";
import { lacksOnlyStart } from "../jobs";
import { insertion, removal } from "../rewrite";

export const nestedStart: Check = {
  code: "nested-start",
  severity: "error",
  summary: "An `A` inside a job.",
  explanation:
    "`A` starts afresh, so the job before it, which no `Z` has closed, never prints. If that job draws nothing, this is a warning.",
  *find(analysis) {
    const { jobs } = analysis.printout;
    for (let index = 1; index < jobs.length; index++) {
      const [open, { opening }] = [jobs[index - 1]!, jobs[index]!];
      if (open.closing || !opening || !(open.opening || lacksOnlyStart(open, analysis))) continue;
      const isWhole = open.quantity !== undefined;
      const close = insertion(open.end, { title: "Add Z to the job before", isSafe: isWhole }, "Z");
      const join = removal(opening, { title: "Remove this A" });
      const draws = open.fields.length > 0;
      yield {
        at: opening,
        isAboutJob: true,
        severity: draws ? "error" : "warning",
        message: `This A comes before any Z has closed the last job, which ${draws ? "will not print" : "may be lost"}.`,
        fixes: isWhole ? [close] : draws ? [join] : [join, close],
      };
    }
  },
};
