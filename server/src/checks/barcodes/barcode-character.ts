import { reportedByPrinter } from "../check";

export const barcodeCharacter = reportedByPrinter({
  code: "barcode-character",
  severity: "error",
  summary: "The data holds a character that the symbology lacks.",
  explanation:
    "The printer drops the barcode and prints the rest of the label. Change the data, or choose a symbology that " +
    "has the character: Code 128 (`BG`) has all of ASCII, and a QR Code takes any byte through `DN`.",
});
