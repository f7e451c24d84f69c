import type { Check } from "../../check";
import { lacksOnlyStart } from "../jobs";
import { insertion } from "../rewrite";

export const missingStart: Check = {
  code: "missing-start",
  severity: "error",
  summary: "A job that does not start with `A`.",
  explanation: "The printer ignores everything until `<ESC>A` opens a job, so nothing prints.",
  *find(analysis) {
    const { jobs } = analysis.printout;
    for (const job of jobs) {
      const first = lacksOnlyStart(job, analysis) && job.commands.find(({ spec }) => spec);
      if (!first) continue;
      yield {
        at: first,
        isAboutJob: true,
        message: "No A opens this job. The printer ignores it, and nothing prints.",
        fixes: [insertion(first.start, { title: "Add A", isSafe: true }, "A")],
      };
    }
  },
};
