import { isUnshapedField } from "../../label/printer/unshaped-field";
import { spanIn, type Command } from "../../language/parser/command";
import { writtenAs } from "../../language/templates/slots";
import type { Check } from "../check";

export const unfilledPlaceholder: Check = {
  code: "unfilled-placeholder",
  severity: "info",
  summary: "A placeholder that no data file fills.",
  explanation:
    "The preview shows a sample for it, and its command is never an error. Name a data file with `data=` in " +
    "the header comment, or with `--data`. Without one it is sent as written, so braces that are meant still print.",
  *find({ irregular }) {
    for (const command of irregular) {
      const shown = shownFor(command);
      for (const placeholder of command.reading.placeholders) {
        const message = `${writtenAs(command, placeholder)} is not filled. ${shown}, and it would be sent as written.`;
        yield { at: spanIn(command, placeholder), message };
      }
    }
  },
};

function shownFor(command: Command): string {
  if (!command.reading.isDropped) return "The preview shows a sample";
  return isUnshapedField(command)
    ? "The preview shows a hatched box for the field"
    : "The preview leaves this command out";
}
