import type { Check } from "../../check";
import { lacksOnlyStart } from "../jobs";
import { insertion } from "../rewrite";

export const missingEnd: Check = {
  code: "missing-end",
  severity: "error",
  summary: "A job that does not end with `Z`.",
  explanation: "The printer prints a job only when `<ESC>Z` closes it. Until then it waits, and shows no error.",
  *find(analysis) {
    const { jobs } = analysis.printout;
    const job = jobs.at(-1);
    if (!job || job.closing || analysis.stoppedAt !== undefined || !(job.opening || lacksOnlyStart(job, analysis)))
      return;
    yield {
      at: job.commands.at(-1)!,
      isAboutJob: true,
      message: "No Z closes this job. The printer waits for it, and nothing prints.",
      fixes: [insertion(job.end, { title: "Add Z", isSafe: true }, "Z")],
    };
  },
};
