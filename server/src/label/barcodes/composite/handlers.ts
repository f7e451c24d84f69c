import { longestCompositeData } from "../../../language/commands/barcodes/behaviour";
import { composite as compositeCommand } from "../../../language/commands/barcodes/linear";
import { argumentOf, spanOf, type CommandOf } from "../../../language/parser/command";
import type { Handler, Printer } from "../../printer/printer";
import { drawing } from "../field/place-barcode";
import type { Symbology } from "../field/symbology";
import { oddSegments } from "../rules/barcode-set-up";
import { KINDS } from "./kinds";
import { composite } from "./symbol";

export const compositeHandlers: readonly Handler[] = [drawing(compositeCommand, compositeOf)];

const [SEGMENTS_IN_ONE_ROW, SAMPLE_BAR_MODULES] = [22, 30];

function compositeOf(command: CommandOf<typeof compositeCommand>, printer: Printer): Symbology | undefined {
  const { values } = command;
  const segments = argumentOf(command, "segments")?.hasPlaceholder ? SEGMENTS_IN_ONE_ROW : values.segments;
  if (segments !== undefined && segments % 2 === 1) {
    printer.report(oddSegments(spanOf(command, "segments"), segments));
    return undefined;
  }
  return composite({
    kind: KINDS[Number(values.symbology)] ?? KINDS[1]!,
    moduleDots: values["narrow bar"],
    barModules: argumentOf(command, "height")?.hasPlaceholder ? SAMPLE_BAR_MODULES : (values.height ?? 0),
    segments,
    mostCharacters: longestCompositeData(printer.model),
  });
}
