import type { Bytes } from "../../../../language/bytes";
import { argumentOf, numberOf, spanOf, textOf, type Command } from "../../../../language/parser/command";
import { expansion } from "../../../printer/modifiers";
import type { Printer } from "../../../printer/printer";
import { state } from "../../../printer/state";
import { NOT_PRINTED, replacement } from "../../problems";
import type { Symbology } from "../../symbology";
import { aztec, LEAST_CORRECTION_PERCENT } from "./symbol";

const USUAL_CORRECTION_PERCENT = 23;

/** The symbol of a `2D70`. */
export function aztecOf(setUp: Command, printer: Printer): Symbology | undefined {
  const isCompact = textOf(setUp, "type") === "1";
  const [fewest, most] = isCompact ? [1, 4] : [4, 32];
  const fixed = argumentOf(setUp, "layers")?.hasPlaceholder ? 0 : numberOf(setUp, "layers");
  if (fixed > 0 && (fixed < fewest || fixed > most)) {
    const at = spanOf(setUp, "layers");
    printer.report({
      code: "barcode-set-up",
      at,
      message:
        `A ${isCompact ? "compact" : "full-range"} Aztec Code has ${fewest}–${most} layers, not ${fixed}. ` +
        NOT_PRINTED,
      repair: replacement("Let the printer choose the layers", at, "0"),
    });
    return undefined;
  }
  const { across, down } = printer.get(expansion);
  const percent = numberOf(setUp, "error correction") || (fixed ? 0 : USUAL_CORRECTION_PERCENT);
  return aztec({
    cell: { width: across, height: down },
    isCompact,
    layers: fixed ? [fixed] : Array.from({ length: most - fewest + 1 }, (_, index) => fewest + index),
    correctionPercent: Math.max(percent, LEAST_CORRECTION_PERCENT),
    appendHeader: appendHeaderOf(setUp, printer),
  });
}

const symbolsSoFar = state("job", () => 0);

/** The command gives the size of the set but no place in it, so the symbols of a job are numbered as they come. */
function appendHeaderOf(setUp: Command, printer: Printer): Bytes | undefined {
  const count = numberOf(setUp, "symbols");
  if (count < 2) return undefined;
  const index = printer.get(symbolsSoFar) % count;
  printer.set(symbolsSoFar, (index + 1) % count);
  const id = textOf(setUp, "has message ID") === "Y" ? ` ${textOf(setUp, "message ID")} ` : "";
  return id + String.fromCharCode(0x41 + index, 0x40 + count);
}
