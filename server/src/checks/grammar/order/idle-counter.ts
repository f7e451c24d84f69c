import { counter } from "../../../language/commands/position";
import { isTemplate } from "../../../language/parser/command";
import { quoted } from "../../../language/source/spell";
import type { Check } from "../../check";
import { usesByJob } from "../jobs";
import { removal } from "../rewrite";

export const idleCounter: Check = {
  code: "idle-counter",
  severity: "warning",
  summary: "A counter that has nothing to count.",
  explanation:
    "`F` acts on the digits of the next field only, so it goes just before the text or the barcode that should count. With no field after it, or no digits where it looks for them, every label is the same.",
  *find(analysis) {
    for (const [job, counters] of usesByJob(analysis, counter)) {
      const lastField = job.commands.findLast(({ spec }) => !spec || spec.role === "field");
      const fields = new Map(job.fields.map((field) => [field.counter?.command, field]));
      for (const command of counters) {
        const field = fields.get(command);
        const fixes = [removal(command, { title: "Remove this counter" })];
        if (job.closing && (!lastField || lastField.start < command.start)) {
          yield { at: command, message: "No field follows this counter. It changes nothing.", fixes };
        }
        if (!field || field.slot || isTemplate(command) || isTemplate(field.command)) continue;
        if (field.counter!.advance(field.data, 1) !== field.data) continue;
        const message = `This counter does not change "${quoted(field.data)}". Every label will have that value.`;
        yield { at: command, message, fixes };
      }
    }
  },
};
