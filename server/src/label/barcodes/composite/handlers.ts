import { longestCompositeData } from "../../../language/commands/barcodes/behaviour";
import { composite as compositeCommand } from "../../../language/commands/barcodes/linear";
import { argumentOf, numberOf, spanOf, type Command } from "../../../language/parser/command";
import { on, type Handler, type Printer } from "../../printer/printer";
import { drawing } from "../place-barcode";
import { NOT_PRINTED, replacement } from "../problems";
import type { Symbology } from "../symbology";
import { KINDS } from "./kinds";
import { composite } from "./symbol";

export const compositeHandlers: readonly Handler[] = [on(compositeCommand, drawing(compositeOf))];

const SEGMENTS_IN_ONE_ROW = 22;

function compositeOf(command: Command, printer: Printer): Symbology | undefined {
  const given = argumentOf(command, "segments");
  const segments = given?.hasPlaceholder ? SEGMENTS_IN_ONE_ROW : given?.value;
  if (segments !== undefined && segments % 2 === 1) {
    const at = spanOf(command, "segments");
    printer.report({
      code: "barcode-set-up",
      at,
      message: `A row of GS1 DataBar Expanded has an even count of segments, not ${segments}. ${NOT_PRINTED}`,
      repair: replacement(`Use ${segments + 1} segments`, at, String(segments + 1).padStart(2, "0")),
    });
    return undefined;
  }
  return composite({
    kind: KINDS[numberOf(command, "symbology")] ?? KINDS[1]!,
    moduleDots: numberOf(command, "narrow bar"),
    barModules: numberOf(command, "height"),
    segments,
    mostCharacters: longestCompositeData(printer.model),
  });
}
