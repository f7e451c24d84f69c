import type { Field, Repair } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { ownPosition } from "../../label/printer/run-on";
import { wantsCountersPlaced } from "../../language/commands/text/behaviour";
import { calendarField } from "../../language/commands/text/calendar";
import type { Model } from "../../language/models/model";
import { isTemplate, type Command } from "../../language/parser/command";
import { withLazyFixes, type Check, type Verdict } from "../check";
import { insertion } from "../grammar/rewrite";

export const textRunsOn: Check = {
  code: "text-runs-on",
  severity: "hint",
  summary: "Text with no new `H` or `V` after other text.",
  explanation:
    "It starts where the next character of the text before it would. SATO's calendar examples rely on that, but no manual says it outright, so make a test print or give the text a position. The CX, GT and MB manuals want a position for each field that counts (`F`), so there such a field gets a warning.",
  *find({ printout, model }) {
    for (const job of printout.jobs) {
      for (const field of job.fields) {
        if (!field.runOn?.isOnSameLine || field.filledBy) continue;
        yield withLazyFixes({ at: field.command, ...verdictOn(field, model) }, () => placeAlone(field, job, model));
      }
    }
  },
};

function verdictOn(field: Field, model: Model): Verdict {
  if (field.counter && wantsCountersPlaced(model)) {
    const message = `The ${model.id} wants a position for each counter, and this one has no H or V of its own.`;
    return { severity: "warning", message: `${message} It may not print where the preview shows it.` };
  }
  const message =
    "No H or V comes after the text before, so this runs on from it. SATO's examples imply that, but no manual says so.";
  return { message };
}

/** There is none where a position would move the text, or later lines of it. */
function placeAlone(field: Field, job: Job, { widthDots }: Model): Repair[] {
  const { shape, slot } = field;
  const { horizontal, vertical, alignment } = field.runOn!.from;
  const { h, v } = ownPosition(field);
  const feed = shape.flow?.feed;
  const isKnown = ![horizontal, vertical].some((position) => position && isTemplate(position));
  if (!isKnown || alignment !== 1 || feed?.x || feed?.y || slot || h < 1 || v < 1 || h > widthDots) return [];
  const bodies = [`H${String(h).padStart(4, "0")}`, `V${String(v).padStart(4, "0")}`];
  return [insertion(firstCommandOf(field, job).start, { title: `Add ${bodies.join(" and ")}` }, ...bodies)];
}

/** A counter and a date's font must stay straight before their fields. */
function firstCommandOf({ command, counter, runOn }: Field, { commands }: Job): Command {
  const before = command.spec === calendarField ? commands[commands.indexOf(command) - 1] : undefined;
  return before?.spec?.role === "field" && before !== runOn!.after ? before : (counter?.command ?? command);
}
