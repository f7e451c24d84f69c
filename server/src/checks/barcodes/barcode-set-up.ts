import { reportedByPrinter } from "../check";

export const barcodeSetUp = reportedByPrinter({
  code: "barcode-set-up",
  severity: "error",
  summary: "A barcode's parameters do not go together.",
  explanation:
    "Each parameter is in range, but the printer cannot make that symbol: a size that the symbology lacks, say, " +
    "or a caption that it has no room for. The message says what the printer will do, and what it would accept.",
});
