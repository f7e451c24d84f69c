import { reverseArea } from "../../language/commands/shapes";
import { restrictsDatesAndJournals } from "../../language/commands/text/behaviour";
import { journal } from "../../language/commands/text/layout";
import type { Check } from "../check";
import { usesByJob } from "../grammar/jobs";

export const journalWithFields: Check = {
  code: "journal-with-fields",
  severity: "warning",
  summary: "Another field in the job of a journal (`J`).",
  explanation:
    "The e-series guide allows only a reverse area beside `J`. The preview draws every field. To mix lines of text with other fields, use `E` and a font command instead.",
  *find(analysis) {
    const { model } = analysis;
    if (!restrictsDatesAndJournals(model)) return;
    for (const [{ fields }] of usesByJob(analysis, journal)) {
      const other = fields.find(({ command: { spec } }) => spec !== journal && spec !== reverseArea);
      const message = `The ${model.id} allows no field but a reverse area beside a journal (J). This one may not print.`;
      if (other) yield { at: other.command, isAboutJob: true, message };
    }
  },
};
