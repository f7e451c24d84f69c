import { gs1QrCode } from "../../../language/commands/barcodes/matrix";
import type { Command } from "../../../language/parser/command";
import type { DataProblem, Note } from "../../printer/field";
import { rule } from "../../printer/rule";
import { NOT_PRINTED } from "./problem";

export const barcodeWithoutData = rule({
  code: "barcode-without-data",
  severity: "error",
  summary: "A barcode has no data.",
  explanation:
    "The printer draws nothing for it. A `2D` set-up needs `DN` or `DS` after it, and `BX` needs `DC`, before any " +
    "other field. Empty data is a warning, except in a field that `/N` marks in a stored format.",
});

/** Programs send this whenever a value is empty, and no manual calls it an error. */
export function noData(name: string): DataProblem {
  return { rule: barcodeWithoutData, severity: "warning", message: `This ${name} has no data, so it has no bars.` };
}

export function startCodeAlone(): DataProblem {
  return { rule: barcodeWithoutData, severity: "warning", message: "This Code 128 has a start code and no data." };
}

/** `wanted` lists the commands that could give the data. */
export function setUpAlone(setUp: Command, wanted: string): Note {
  if (setUp.spec === gs1QrCode) {
    const message = "No DN follows 2D34 with its data, as one does every other QR set-up. The preview draws nothing.";
    return { rule: barcodeWithoutData, severity: "warning", at: setUp, message };
  }
  const message = `${setUp.spec!.code} only sets up a symbol, and no ${wanted} follows with its data. ${NOT_PRINTED}`;
  return { rule: barcodeWithoutData, at: setUp, message };
}
