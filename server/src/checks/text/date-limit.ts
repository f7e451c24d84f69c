import type { Field } from "../../label/printer/field";
import { ownPosition } from "../../label/printer/run-on";
import { overlapOf } from "../../label/shape";
import { copyArea, reverseArea } from "../../language/commands/shapes";
import { restrictsDatesAndJournals } from "../../language/commands/text/behaviour";
import { calendarField } from "../../language/commands/text/calendar";
import { isTaken } from "../../language/parser/command";
import type { Check } from "../check";
import { usesByJob } from "../grammar/jobs";

const MOST_DATES = 6;

export const dateLimit: Check = {
  code: "date-limit",
  severity: "warning",
  summary: "More than six dates on a label, or one that is reversed or copied.",
  explanation:
    "A label can have six `WA` fields. On the e-series, a date cannot be reversed with `(` or copied with `WD`. The preview shows every date, reversed or copied as the job says. Send the date as text instead.",
  *find(analysis) {
    const { model } = analysis;
    for (const [{ fields }, dates] of usesByJob(analysis, calendarField)) {
      for (let index = MOST_DATES; index < dates.length; index++) {
        const message = `This is date ${index + 1} on a label that can have ${MOST_DATES}. It may not print.`;
        yield { at: dates[index]!, isAboutJob: true, message };
      }
      if (!restrictsDatesAndJournals(model)) continue;
      const drawn: Field[] = [];
      for (const field of fields) {
        if (field.command.spec === calendarField && drawn.length < MOST_DATES) drawn.push(field);
        const verb = drawn.map((date) => treatment(field, date)).find(Boolean);
        if (verb)
          yield {
            at: field.command,
            message: `The ${model.id} cannot ${verb} a date (WA), and this area takes one in. It may not print as shown.`,
          };
      }
    }
  },
};

function treatment(field: Field, date: Field): "reverse" | "copy" | undefined {
  const { command, box } = field;
  if (isTaken(command, reverseArea)) return overlapOf(box, date.box) && "reverse";
  if (!isTaken(command, copyArea)) return undefined;
  const { h, v } = ownPosition(field);
  const source = { ...box, x: box.x + command.values["source H"] - h, y: box.y + command.values["source V"] - v };
  return overlapOf(source, date.box) && "copy";
}
