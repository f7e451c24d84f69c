import { reportedByPrinter } from "../check";

export const fontNotChosen = reportedByPrinter({
  code: "font-not-chosen",
  severity: "warning",
  summary: "Text that comes before the command that chooses its font.",
  explanation:
    "`$=` prints in the font that a `$` earlier in the same job chose, and `WA` in the font of the command before it. Without one, the printer falls back on a default or prints nothing.",
});
