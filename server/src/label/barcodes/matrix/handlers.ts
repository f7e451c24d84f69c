import * as matrix from "../../../language/commands/barcodes/matrix";
import * as older from "../../../language/commands/barcodes/older-matrix";
import type { CommandSpec } from "../../../language/grammar/command-spec";
import type { Command } from "../../../language/parser/command";
import { on, type Handler, type Printer } from "../../printer/printer";
import { placeBarcode } from "../place-barcode";
import { either, NOT_PRINTED } from "../problems";
import type { Symbology } from "../symbology";
import { dataCommandsOf, hasData, isSegment, pairOf, takesSegments, type Pair } from "./pairing";
import { qrOfOlderForm, qrOfSetUp } from "./qr-commands";

/** What each set-up command makes of the data command that completes it. */
const SET_UPS = new Map<CommandSpec, (pair: Pair, data: Command, printer: Printer) => Symbology | undefined>([
  [matrix.qrCode, qrOfSetUp],
  [matrix.qrCodeModel1, qrOfSetUp],
  [matrix.microQr, qrOfSetUp],
]);

export const matrixHandlers: readonly Handler[] = [
  ...[...SET_UPS.keys()].map((spec) => on(spec, expectData)),
  on(matrix.countedSymbolData, completeSymbol),
  on(matrix.symbolData, completeSymbol),
  on(older.olderQrCode, (command, printer) => void placeBarcode(printer, command, qrOfOlderForm(command, printer))),
];

function expectData(command: Command, printer: Printer): void {
  if (hasData(printer)) return;
  const spec = command.spec!;
  const wanted = either(dataCommandsOf(spec).map(({ code }) => code));
  const message = `${spec.code} only sets up a symbol, and no ${wanted} follows with its data. ${NOT_PRINTED}`;
  printer.report({ code: "barcode-without-data", at: command, message });
}

function completeSymbol(command: Command, printer: Printer): void {
  if (isSegment(command) && isSegment(printer.neighbour(1))) return;
  const pair = pairOf(printer);
  if (!pair) return;
  const { setUp, between } = pair;
  if (setUp.reading.isDropped || between.some((each) => isSegment(each) && each.reading.isDropped)) return;
  if (!takesSegments(setUp) && between.some(isSegment)) return;
  const symbology = SET_UPS.get(setUp.spec!)?.(pair, command, printer);
  if (symbology) placeBarcode(printer, command, symbology, setUp);
}
