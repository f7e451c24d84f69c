import { olderDataMatrixData } from "../../../language/commands/barcodes/older-matrix";
import type { Command } from "../../../language/parser/command";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";
import { NOT_PRINTED } from "./problem";

export const barcodeWithoutSetUp = rule({
  code: "barcode-without-set-up",
  severity: "error",
  summary: "A barcode's data has no set-up command before it.",
  explanation:
    "The printer draws nothing for it. `DN` and `DS` follow a `2D` command, `DC` follows `BX`, and each symbol " +
    "needs a set-up of its own. `BW` needs the ratio of a `BT`; on printers that keep the last ratio it is a " +
    "warning, since an earlier file may have sent one.",
});

export function dataAlone(data: Command): Note {
  const wanted = data.spec === olderDataMatrixData ? "BX" : "a 2D command such as 2D30";
  const cause = `${data.spec!.code} gives a symbol's data, and no set-up comes before it: ${wanted}.`;
  return { rule: barcodeWithoutSetUp, at: data, message: `${cause} The printer ignores it.` };
}

/** `wanted` lists the commands that could give the data. */
export function wrongDataCommand(data: Command, setUp: Command, wanted: string): Note {
  return doubtful(data, `${setUp.spec!.code} takes its data from ${wanted}, not ${data.spec!.code}.`);
}

export function secondDataCommand(data: Command, setUp: Command): Note {
  return doubtful(data, `${setUp.spec!.code} takes one data command, and this is a second.`);
}

export function noRatio(at: Command, mayHaveOne: boolean): Note {
  const outcome = mayHaveOne
    ? "It prints only if the printer still has the ratio of an earlier file, so the preview shows a hatched box."
    : NOT_PRINTED;
  return {
    rule: barcodeWithoutSetUp,
    severity: mayHaveOne ? "warning" : "error",
    at,
    message: `BW needs a BT before it, to give the symbology and the ratio. ${outcome}`,
  };
}

function doubtful(at: Command, cause: string): Note {
  const message = `${cause} No manual says what the printer does with it, and the preview leaves it out.`;
  return { rule: barcodeWithoutSetUp, severity: "warning", at, message };
}
