import { ESC } from "../../../base/bytes";
import type { Command } from "../../../language/parser/command";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";

const fontNotChosen = rule({
  code: "font-not-chosen",
  severity: "warning",
  summary: "Text that comes before the command that chooses its font.",
  explanation:
    "`$=` prints in the font that a `$` earlier in the same job chose, and `WA` in the font of the command before it. Without one, the printer falls back on a default or prints nothing.",
});

export function dateWithoutFont(command: Command): Note {
  const message = "No font command comes before WA in this job, so the date may not print. The preview shows it in XM.";
  return withoutFont(command, message, "XM");
}

export function outlineTextWithoutFont(command: Command, defaultDots: number): Note {
  const outcome = `At best the text prints in the default, ${defaultDots} × ${defaultDots} dots.`;
  const size = String(defaultDots).padStart(3, "0");
  return withoutFont(command, `No $ in this job chooses the font for $=. ${outcome}`, `$A,${size},${size},0`);
}

function withoutFont(command: Command, message: string, font: string): Note {
  const edits = [{ at: { start: command.start, end: command.start }, bytes: ESC + font }];
  return { rule: fontNotChosen, at: command, message, repair: { title: `Add ${font}`, edits } };
}
