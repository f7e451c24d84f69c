import type { Repair } from "../../../label/printer/field";
import type { Job } from "../../../label/printer/job";
import type { Command } from "../../../language/parser/command";
import type { Check } from "../../check";
import { lacksOnlyStart } from "../jobs";
import { insertion, removal } from "../rewrite";
import { codeOf } from "../wording";

export const outsideJob: Check = {
  code: "outside-job",
  severity: "warning",
  summary: "A command that stands between jobs.",
  explanation:
    "The printer acts only on commands between `A` and `Z`. Move the command into a job, or remove it. A field is an error, because it will not print.",
  *find(analysis) {
    const { jobs } = analysis.printout;
    for (const [index, job] of jobs.entries()) {
      const next = jobs[index + 1]?.opening;
      if (job.opening || lacksOnlyStart(job, analysis)) continue;
      const into = job.commands.some(({ reading }) => reading.isDropped) ? undefined : next;
      for (const command of job.commands) {
        const { spec } = command;
        if (!spec) continue;
        // Drivers for other printers send ESC M 0 and the like, which read as text.
        const isField = spec.role === "field" && command.reading.body.length > 2;
        yield {
          at: command,
          isAboutJob: true,
          severity: isField ? "error" : "warning",
          message: `This ${codeOf(spec)} is outside any job (A … Z). The printer ignores it.`,
          fixes: [
            ...(into && (isField || spec.role !== "field") ? [moveInto(job, into)] : []),
            removal(command, { title: `Remove this ${codeOf(spec)}` }),
          ],
        };
      }
    }
  },
};

/** Moves the next job's `A` to before the stray commands, which keeps each field with its position. */
function moveInto(stray: Job, opening: Command): Repair {
  const details = { title: "Make it part of the next job" };
  return { ...details, edits: [...insertion(stray.start, details, "A").edits, ...removal(opening, details).edits] };
}
