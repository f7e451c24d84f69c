import { reportedByPrinter } from "../check";

export const barcodeCapacity = reportedByPrinter({
  code: "barcode-capacity",
  severity: "error",
  summary: "The data does not fit in the symbol.",
  explanation:
    "The printer drops the symbol. Let it choose the size, lower the error correction, or shorten the data. " +
    "Digits and capitals take less room than other characters.",
});
