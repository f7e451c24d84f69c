import { spanAt } from "../../../base/span";
import type { Analysis } from "../../../label/analysis";
import { spanIn } from "../../../language/parser/command";
import { counted } from "../../../messages/wording";
import type { Check, Finding } from "../../check";
import { faultFindings } from "../faults";
import { removal } from "../rewrite";
import { codeOf } from "../wording";

export const strayBlank: Check = {
  code: "stray-blank",
  severity: "warning",
  summary: "A blank among a command's parameters, or after them.",
  explanation:
    "The manuals print blanks between commands to make them easier to read, but a job should have none. No source says what a printer makes of one, so the preview lets the command act. In the readable notation a line break and the indentation after it are not sent, but a blank at the end of a line is. A raw file sends its indentation too.",
  *find(analysis) {
    yield* faultFindings(
      analysis,
      ["blank"],
      ({ spec }) => ({ message: `This blank is sent as part of ${codeOf(spec)}. Some printers may drop the command.` }),
      ({ command, fault }) => [removal(spanIn(command, fault), { title: "Remove the blank", isSafe: true })],
    );
    if (analysis.gaps.length > 0) yield* indentation(analysis);
  },
};

/** A job that is indented at all is indented throughout, so it is told once. */
function* indentation({ gaps, wire, printout }: Analysis): Iterable<Finding> {
  const indents = gaps
    .filter(({ kind, start }) => kind === "padding" && spanAt(printout.jobs, start)?.opening)
    .flatMap(({ start, end }) =>
      [...wire.bytes.slice(start, end).matchAll(/(?<=[\r\n])[ \t]+/g)].map(({ index, 0: { length } }) => ({
        start: start + index,
        end: start + index + length,
      })),
    );
  if (!indents[0]) return;
  yield {
    at: indents[0],
    message: `This job's indentation is sent with it, after ${counted(indents.length, "command")}. No manual says what a printer makes of that. The preview leaves it out.`,
    fixes: [{ title: "Remove the job's indentation", isSafe: true, edits: indents.map((at) => ({ at, bytes: "" })) }],
  };
}
