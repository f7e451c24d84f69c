import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { lineOrBox } from "../../language/commands/shapes";
import { linesMayUndoExpansion, wantsLinesAfterLineFeeds } from "../../language/commands/text/behaviour";
import { characterExpansion, lineFeed } from "../../language/commands/text/layout";
import { cgText, outlineText } from "../../language/commands/text/scalable-fonts";
import type { Model } from "../../language/models/model";
import { isTaken, type Command } from "../../language/parser/command";
import type { Check, Finding } from "../check";
import { usesByJob } from "../grammar/jobs";
import { insertion } from "../grammar/rewrite";

export const lineBeforeText: Check = {
  code: "line-before-text",
  severity: "warning",
  summary: "A line or a box before text that it may disturb.",
  explanation:
    "The CX, GT and MB manuals warn that `FW` may put the text after it back to its plain size: send `L` again, or send the lines last. The CX manuals also want the lines last in a job that has `E`. The preview lets `L` and `E` act.",
  *find(analysis) {
    const { model } = analysis;
    if (!analysis.uses.has(lineOrBox)) return;
    if (linesMayUndoExpansion(model)) {
      for (const [job] of usesByJob(analysis, characterExpansion)) yield* undoneExpansions(job, model);
    }
    if (wantsLinesAfterLineFeeds(model)) {
      for (const [job] of usesByJob(analysis, lineFeed)) yield* linesBeforeFeeds(job, model);
    }
  },
};

function* undoneExpansions({ commands, fields }: Job, { id }: Model): Iterable<Finding> {
  const enlarged = new Set(fields.filter(isEnlargedText).map(({ command }) => command));
  let inForce: Command | undefined;
  let isDisturbed = false;
  for (const command of commands) {
    if (isTaken(command, characterExpansion)) [inForce, isDisturbed] = [command, false];
    else if (isTaken(command, lineOrBox)) isDisturbed = true;
    else if (inForce && isDisturbed && enlarged.has(command)) {
      const { body } = inForce.reading;
      yield {
        at: command,
        isAboutJob: true,
        message: `On the ${id}, the FW since ${body} may undo it, so this text may print at its plain size.`,
        fixes: [insertion(command.start, { title: `Send ${body} again` }, body)],
      };
      isDisturbed = false;
    }
  }
}

function isEnlargedText({ command, content, placement: { expansion } }: Field): boolean {
  const isScalable = isTaken(command, outlineText, cgText);
  return content.kind === "text" && !isScalable && expansion.across * expansion.down > 1;
}

function* linesBeforeFeeds({ fields }: Job, { id }: Model): Iterable<Finding> {
  const line = fields.find(({ command }) => command.spec === lineOrBox);
  const lastFed = fields.findLast(({ shape }) => shape.flow?.feed.y);
  if (!line || !lastFed || lastFed.command.start < line.command.start) return;
  const message = `The ${id} wants lines and boxes last in a job that has E. The text after this one may not be fed as shown.`;
  yield { at: line.command, isAboutJob: true, message };
}
