import type { Rule } from "../../label/printer/rule";
import type { Known } from "../../language/programs/evaluator/values";
import type { JobBytes } from "../../language/programs/jobs/job-bytes";
import { spellInLiteral } from "../../language/programs/syntax/literals";
import type { SourceFinding } from "../check";

export const unreadEscape: Rule = {
  code: "unread-escape",
  severity: "error",
  summary: "A program's literal spells ESC in a way that its language does not read as ESC.",
  explanation:
    "Raw and verbatim strings, Visual Basic's strings and PHP's single quotes read no escapes, and each language " +
    'lacks some that others have, such as `\\e`. In C#, `\\x` takes up to four digits, so `"\\x1BA"` is one ' +
    "character. The printer gets no ESC there, and so no command. The job's other faults are shown once this is mended.",
};

export function* unreadEscapesIn({ sending }: JobBytes): Iterable<SourceFinding> {
  for (const piece of sending.text.pieces) {
    if (piece.kind === "characters" && piece.meant) yield findingFor(piece, sending.way.run.written(piece));
  }
}

function findingFor({ start, end, meant, literal, text }: Known, written: string): SourceFinding {
  const { quoting } = literal!;
  const mended = spellInLiteral(meant!, quoting);
  const reading =
    text.length === 1 && meant!.length > 1
      ? `${quoting.name} reads "${written}" as one character`
      : `"${written}" is not ESC in ${quoting.name}`;
  const isEscape = mended !== undefined && quoting.escape !== undefined;
  return {
    inSource: { start, end },
    message: `${reading}, so the printer gets no ESC there.${isEscape ? ` Write "${mended}".` : ""}`,
    fixes:
      mended === undefined
        ? []
        : [
            {
              title: isEscape ? `Write ${mended}` : "Write ESC by its code",
              sourceEdits: [{ start, end, text: mended }],
              isSafe: isEscape,
            },
          ],
  };
}
