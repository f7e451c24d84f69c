import { reportedByPrinter } from "../check";

export const barcodeLength = reportedByPrinter({
  code: "barcode-length",
  severity: "error",
  summary: "The data is not of a length that the symbology takes.",
  explanation:
    "EAN, UPC, SSCC and the postal codes have fixed lengths, and the printer drops a barcode of any other. Look " +
    "for leading zeros that a spreadsheet removed, and for a check digit that the printer adds itself.",
});
