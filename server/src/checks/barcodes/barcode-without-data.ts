import { reportedByPrinter } from "../check";

export const barcodeWithoutData = reportedByPrinter({
  code: "barcode-without-data",
  severity: "error",
  summary: "A barcode has no data.",
  explanation:
    "The printer draws nothing for it. A `2D` set-up needs `DN` or `DS` after it, and `BX` needs `DC`, before any " +
    "other field. Only a field that `/N` marks in a stored format may leave its data for later.",
});
