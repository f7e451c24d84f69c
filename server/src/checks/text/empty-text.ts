import { reportedByPrinter } from "../check";

export const emptyText = reportedByPrinter({
  code: "empty-text",
  severity: "hint",
  summary: "A font command with no text.",
  explanation:
    "The printer accepts it and prints nothing. It uses up a `P` or an `F` before it. A font command needs no text before `WA`, or after `/N` in a stored format.",
});
