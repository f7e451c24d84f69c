import { reportedByPrinter } from "../check";

export const checkDigit = reportedByPrinter({
  code: "check-digit",
  severity: "warning",
  summary: "A check digit does not match the digits before it.",
  explanation:
    "The printer prints the digit as given, and a scanner or the system behind it rejects the number. Correct the " +
    "digit, or the typing error before it. For EAN and UPC, leave it out and the printer works it out.",
});
