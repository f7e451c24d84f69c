import type { Check } from "../../check";
import { removal } from "../rewrite";
import { codeOf } from "../wording";
import { lacksOnlyStart } from "./missing-start";

export const outsideJob: Check = {
  code: "outside-job",
  severity: "warning",
  summary: "A command that stands between jobs.",
  explanation:
    "The printer acts only on commands between `A` and `Z`. Move the command into a job, or remove it. A field is an error, because it will not print.",
  *find({ printout: { jobs } }) {
    for (const job of jobs) {
      if (job.opening || lacksOnlyStart(job, jobs)) continue;
      for (const command of job.commands) {
        const { spec } = command;
        if (!spec) continue;
        yield {
          at: command,
          isAboutJob: true,
          severity: spec.role === "field" ? "error" : "warning",
          message: `This ${codeOf(spec)} is outside any job (A … Z). The printer ignores it.`,
          fixes: [removal(command, { title: `Remove this ${codeOf(spec)}` })],
        };
      }
    }
  },
};
