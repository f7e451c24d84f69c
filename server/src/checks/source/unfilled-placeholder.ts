import { spanIn } from "../../language/parser/command";
import { writtenAs } from "../../language/templates/fill";
import type { Check } from "../check";

export const unfilledPlaceholder: Check = {
  code: "unfilled-placeholder",
  severity: "info",
  summary: "A placeholder that no data file fills.",
  explanation:
    "The preview shows a sample for it, and its command is never an error. Name a JSON or CSV file with `data=` in " +
    "the header comment, or with `--data`. Without one it is sent as written, so braces that are meant still print.",
  *find({ irregular }) {
    for (const command of irregular) {
      const shown = command.reading.isDropped ? "The preview leaves this command out" : "The preview shows a sample";
      for (const placeholder of command.reading.placeholders) {
        const message = `${writtenAs(command, placeholder)} is not filled. ${shown}, and it would be sent as written.`;
        yield { at: spanIn(command, placeholder), message };
      }
    }
  },
};
