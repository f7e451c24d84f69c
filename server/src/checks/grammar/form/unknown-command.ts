import type { Bytes } from "../../../language/bytes";
import { quoted } from "../../../language/source/spell";
import { spanAt } from "../../../language/span";
import type { Check } from "../../check";
import { withLazyFixes } from "../faults";
import { nearestCommands } from "./nearest-commands";

export const unknownCommand: Check = {
  code: "unknown-command",
  severity: "error",
  summary: "An ESC that no known command follows.",
  explanation:
    "The printer drops a command that it does not know, and prints the rest of the job. Codes are case-sensitive, and scanned manuals often show `l` for `I`. Between jobs the printer ignores it, so there it is a warning. If your printer's manual has a command that is missing here, switch this diagnostic off for the line; the command is sent as written.",
  *find({ irregular, model, printout }) {
    for (const command of irregular) {
      if (command.spec) continue;
      const isInJob = spanAt(printout.jobs, command.start)?.opening !== undefined;
      const message = `${complaintAbout(command.reading.body)} The printer ${isInJob ? "drops" : "ignores"} it.`;
      yield withLazyFixes({ at: command, message, severity: isInJob ? "error" : "warning" }, () =>
        nearestCommands(command, model),
      );
    }
  },
};

function complaintAbout(body: Bytes): string {
  if (body === "") return "No command follows this ESC.";
  const hint = /^[a-z]/.test(body)
    ? " Codes are written in capitals."
    : /^\s/.test(body)
      ? " A code follows its ESC at once."
      : "";
  return `"${quoted(body, 12)}" is not a known command.${hint}`;
}
