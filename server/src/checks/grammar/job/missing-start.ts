import type { Job } from "../../../label/printer/job";
import type { Check } from "../../check";
import { insertion } from "../rewrite";

export const missingStart: Check = {
  code: "missing-start",
  severity: "error",
  summary: "A job that does not start with `A`.",
  explanation: "The printer ignores everything until `<ESC>A` opens a job, so nothing prints.",
  *find({ printout: { jobs } }) {
    for (const job of jobs) {
      const first = lacksOnlyStart(job, jobs) && job.commands.find(({ spec }) => spec);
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

/** Commands with no `A` before them are meant as a job if they end like one, or are all that the file has. */
export function lacksOnlyStart({ opening, closing, quantity, commands }: Job, jobs: readonly Job[]): boolean {
  if (opening) return false;
  const hasContent = commands.some((command) => command.spec && command !== closing && command !== quantity);
  return hasContent && (closing !== undefined || quantity !== undefined || jobs.length === 1);
}
