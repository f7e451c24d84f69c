import { spoilsHexAtLineBreaks } from "../../../language/models/behaviour";
import { spanIn } from "../../../language/parser/command";
import type { Check } from "../../check";
import { faultFindings } from "../faults";
import { removal } from "../rewrite";
import { codeOf } from "../wording";

export const lineBreakInData: Check = {
  code: "line-break-in-data",
  severity: "warning",
  summary: "A CR or an LF that is sent within hex data.",
  explanation:
    "The manuals say that a line break within a graphic's or a character's data spoils the picture. The GT and NX models can be set to delete line breaks, with `CL1`. In the readable notation the file's own line breaks are not sent, so data can be wrapped there.",
  find: (analysis) =>
    faultFindings(
      analysis,
      ["line-break"],
      ({ spec }) => {
        const { model } = analysis;
        const outcome = spoilsHexAtLineBreaks(model)
          ? `The ${model.id} will not print the picture as it is meant.`
          : "It spoils the picture, unless the printer is set to delete line breaks.";
        return { message: `${codeOf(spec)}'s hex data holds a line break. ${outcome}` };
      },
      ({ command }) => {
        const details = { title: "Remove the line breaks", isSafe: true };
        const { text, start } = command.reading.args.at(-1)!;
        const edits = [...text.matchAll(/[\r\n]\s*/g)].flatMap(
          ({ index, 0: { length } }) =>
            removal(spanIn(command, { start: start + index, end: start + index + length }), details).edits,
        );
        return [{ ...details, edits }];
      },
    ),
};
