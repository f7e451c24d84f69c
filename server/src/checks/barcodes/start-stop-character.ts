import { reportedByPrinter } from "../check";

export const startStopCharacter = reportedByPrinter({
  code: "start-stop-character",
  severity: "warning",
  summary: "Code 39 or Codabar data lacks its start or stop character, or has one inside.",
  explanation:
    "The printer does not add them. It prints the bars as given, and no scanner reads them. Code 39 data goes " +
    "between two `*`, and Codabar data between two of the letters A to D.",
});
