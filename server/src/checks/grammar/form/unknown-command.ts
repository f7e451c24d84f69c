import type { Bytes } from "../../../base/bytes";
import { lazy } from "../../../base/cache";
import { spanAt } from "../../../base/span";
import type { Reading } from "../../../language/parser/command";
import { hasOpenCode } from "../../../language/parser/read-command";
import { quoted } from "../../../language/source/spell";
import { withLazyFixes, type Check } from "../../check";
import { removal } from "../rewrite";
import { nearestCommands } from "./nearest-commands";
import { lostEscape, type Slip } from "./slips";

export const unknownCommand: Check = {
  code: "unknown-command",
  severity: "error",
  summary: "An ESC that no known command follows.",
  explanation:
    "The printer drops a command that it does not know, and prints the rest of the job. Codes are case-sensitive, and scanned manuals often show `l` for `I`. Between jobs the printer ignores it, so there it is a warning, as is a doubled ESC. If your printer's manual has a command that is missing here, switch this diagnostic off for the line; the command is sent as written.",
  *find({ irregular, model, printout }) {
    const slips = new Map<Reading, Slip | undefined>();
    const withSmallEnd = lazy(
      () =>
        new Set(printout.jobs.filter(({ commands }) => commands.some(({ reading }) => /^z\W*$/.test(reading.body)))),
    );
    for (const command of irregular) {
      const { spec, reading } = command;
      if (spec || hasOpenCode(reading)) continue;
      if (reading.body === "") {
        const message =
          "No command follows this ESC. No manual says what a printer makes of that; the preview passes over it.";
        yield { at: command, message, severity: "warning", fixes: [removal(command, { title: "Remove this ESC" })] };
        continue;
      }
      if (!slips.has(reading)) slips.set(reading, lostEscape(reading, model));
      const slip = slips.get(reading);
      const job = spanAt(printout.jobs, command.start)!;
      const { opening, closing, quantity } = job;
      if (!opening && reading.body === "a" && withSmallEnd().has(job)) {
        const message = `${complaintAbout(reading.body)} No job is opened, so nothing prints.`;
        yield withLazyFixes({ at: command, message }, () => nearestCommands(command, model));
        continue;
      }
      // `AHello` leaves its job with no A, but is the reason that nothing prints.
      const isInJob = Boolean(opening ?? (closing && quantity));
      const message = `${slip?.complaint ?? complaintAbout(reading.body)} The printer ${isInJob ? "drops" : "ignores"} it.`;
      const severity = isInJob || slip?.losesField ? "error" : "warning";
      yield withLazyFixes({ at: command, message, severity }, () => [
        ...(slip?.mend(command) ?? []),
        ...nearestCommands(command, model),
      ]);
    }
  },
};

function complaintAbout(body: Bytes): string {
  const hint = /^[a-z]/.test(body)
    ? " Codes are written in capitals."
    : /^\s/.test(body)
      ? " A code follows its ESC at once."
      : "";
  return `"${quoted(body, 12)}" is not a known command.${hint}`;
}
