import { reportedByPrinter } from "../check";

export const barcodeWithoutSetUp = reportedByPrinter({
  code: "barcode-without-set-up",
  severity: "error",
  summary: "A barcode's data has no set-up command before it.",
  explanation:
    "The printer draws nothing for it. `DN` and `DS` follow a `2D` command, `DC` follows `BX`, and each symbol " +
    "needs a set-up of its own. `BW` needs the ratio of a `BT`; on printers that keep the last ratio it is a " +
    "warning, since an earlier file may have sent one.",
});
