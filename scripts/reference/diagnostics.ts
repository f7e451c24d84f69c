import { CHECKS } from "../../server/src/checks/all-checks";
import { code, linkTo, table } from "./markdown";

export function diagnosticsPage(): string[] {
  const checks = CHECKS.toSorted((a, b) => (a.code < b.code ? -1 : 1));
  return [
    "# Diagnostics",
    "An **error** means that the printer drops the command, prints nothing or hangs. A **warning** means that it " +
      "prints, but probably not what was meant. The table gives each code's usual severity.",
    "To change one, give its code `error`, `warning`, `info`, `hint` or `off` in the `sbpl.diagnostics` setting, or " +
      "in a comment, which the `sbpl` command honours too. A code alone is switched off.",
    "```sbpl\n// sbpl-file: not-stored off-label=error\n// sbpl-next-line: unknown-command\n```",
    table(
      ["code", "severity", "what it finds"],
      checks.map((check) => [linkTo(check.code, code(check.code)), check.severity, check.summary]),
    ),
    ...checks.flatMap((check) => [`## ${check.code}`, check.summary, check.explanation]),
  ];
}
