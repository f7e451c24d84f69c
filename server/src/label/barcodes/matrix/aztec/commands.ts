import type { Bytes } from "../../../../base/bytes";
import type { aztec as aztecSetUp } from "../../../../language/commands/barcodes/matrix";
import { argumentOf, type CommandOf } from "../../../../language/parser/command";
import { expansion } from "../../../printer/modifiers";
import type { Printer } from "../../../printer/printer";
import { state } from "../../../printer/state";
import type { Symbology } from "../../field/symbology";
import { noSuchLayers } from "../../rules/barcode-set-up";
import { aztec, LEAST_CORRECTION_PERCENT } from "./symbol";

const USUAL_CORRECTION_PERCENT = 23;

/** The symbol of a `2D70`. */
export function aztecOf(setUp: CommandOf<typeof aztecSetUp>, printer: Printer): Symbology | undefined {
  const { values } = setUp;
  const isCompact = values.type === "1";
  const [fewest, most] = isCompact ? [1, 4] : [4, 32];
  const fixed = argumentOf(setUp, "layers")?.hasPlaceholder ? 0 : values.layers;
  if (fixed > 0 && (fixed < fewest || fixed > most)) {
    printer.report(noSuchLayers(setUp, [fewest, most]));
    return undefined;
  }
  const { across, down } = printer.get(expansion);
  const percent = values["error correction"] || (fixed ? 0 : USUAL_CORRECTION_PERCENT);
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
function appendHeaderOf({ values }: CommandOf<typeof aztecSetUp>, printer: Printer): Bytes | undefined {
  const count = values.symbols;
  if (count < 2) return undefined;
  const index = printer.get(symbolsSoFar) % count;
  printer.set(symbolsSoFar, (index + 1) % count);
  const id = values["has message ID"] === "Y" ? ` ${values["message ID"]} ` : "";
  return id + String.fromCharCode(0x41 + index, 0x40 + count);
}
