import { spanIn } from "../../../language/parser/command";
import type { Check } from "../../check";
import { faultFindings } from "../faults";
import { removal } from "../rewrite";
import { codeOf } from "../wording";

export const strayBlank: Check = {
  code: "stray-blank",
  severity: "warning",
  summary: "A blank among a command's parameters, or after them.",
  explanation:
    "The manuals print blanks between commands to make them easier to read, but a job should have none. No source says what a printer makes of one, so the preview lets the command act. In the readable notation a line break and the indentation after it are not sent, but a blank at the end of a line is.",
  find: (analysis) =>
    faultFindings(
      analysis,
      ["blank"],
      ({ spec }) => ({ message: `This blank is sent as part of ${codeOf(spec)}. Some printers may drop the command.` }),
      ({ command, fault }) => [removal(spanIn(command, fault), { title: "Remove the blank", isSafe: true })],
    ),
};
