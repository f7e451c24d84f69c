import { reportedByPrinter } from "../check";

export const barcodeSetUp = reportedByPrinter({
  code: "barcode-set-up",
  severity: "error",
  summary: "A 2D symbol's parameters do not go together.",
  explanation:
    "Each parameter is in range, but no such symbol exists: a size that the symbology lacks, say, or data in a form that its set-up does not take. The message says what the printer will do, and what it would accept.",
});
