import * as matrix from "../../../language/commands/barcodes/matrix";
import * as older from "../../../language/commands/barcodes/older-matrix";
import type { CommandSpec } from "../../../language/grammar/command-spec";
import { argumentOf, type Command } from "../../../language/parser/command";
import { listed } from "../../../messages/wording";
import { on, type Handler, type Printer } from "../../printer/printer";
import { drawing, placeBarcode } from "../place-barcode";
import { NOT_PRINTED } from "../problems";
import type { Symbology } from "../symbology";
import { aztecOf } from "./aztec/commands";
import { dataMatrixOf, olderDataMatrixOf, setMatrixCounter } from "./data-matrix/commands";
import { maxiCodeOf } from "./maxicode/commands";
import { dataCommandsOf, hasData, isSegment, openingOf, QR_SET_UPS } from "./pairing";
import { pdf417Of } from "./pdf417/commands";
import { qrOfOlderForm, qrOfSetUp } from "./qr/commands";
import { veriCodeOf } from "./vericode";

/** The set-ups that one data command completes, each with its symbol. A QR Code may have many. */
const SET_UPS = new Map<CommandSpec, (setUp: Command, printer: Printer) => Symbology | undefined>([
  [matrix.pdf417, pdf417Of],
  [matrix.microPdf417, pdf417Of],
  [matrix.maxiCode, maxiCodeOf],
  [matrix.dataMatrix, dataMatrixOf],
  [matrix.gs1DataMatrix, dataMatrixOf],
  [matrix.aztec, aztecOf],
  [older.olderDataMatrix, olderDataMatrixOf],
]);

export const matrixHandlers: readonly Handler[] = [
  ...[...SET_UPS.keys(), ...QR_SET_UPS].map((spec) => on(spec, expectData)),
  on(matrix.countedSymbolData, completeSymbol),
  on(matrix.symbolData, completeSymbol),
  on(older.olderDataMatrixData, completeSymbol),
  on(older.dataMatrixCounter, setMatrixCounter),
  on(older.olderQrCode, drawing(qrOfOlderForm)),
  on(older.olderPdf417, drawing(pdf417Of)),
  on(older.olderMaxiCode, drawing(maxiCodeOf)),
  on(older.veriCode, drawing(veriCodeOf)),
];

function expectData(command: Command, printer: Printer): void {
  if (hasData(printer)) return;
  const message =
    `${command.spec!.code} only sets up a symbol, and no ${dataCodesOf(command)} follows with its data. ` + NOT_PRINTED;
  printer.report({ code: "barcode-without-data", at: command, message });
}

/** A run of `DN` and `DS` is drawn by its last. */
function completeSymbol(command: Command, printer: Printer): void {
  if (isSegment(command) && isSegment(printer.neighbour(1))) return;
  const { setUp, between } = openingOf(printer);
  const [first = command, second] = [...between.filter(isSegment), command];
  const lacksSetUp = (at: Command, message: string): void =>
    printer.report({ code: "barcode-without-set-up", at, message: `${message} The printer ignores it.` });
  if (!setUp) {
    const wanted = isSegment(first) ? "a 2D command such as 2D30" : "BX";
    lacksSetUp(first, `${first.spec!.code} gives a symbol's data, and no set-up comes before it: ${wanted}.`);
  } else if (
    !setUp.spec ||
    setUp.reading.isDropped ||
    between.some((each) => isSegment(each) && each.reading.isDropped)
  ) {
    // What was dropped has a diagnostic of its own.
  } else if (!dataCommandsOf(setUp.spec).includes(first.spec!)) {
    lacksSetUp(first, `${setUp.spec.code} takes its data from ${dataCodesOf(setUp)}, not ${first.spec!.code}.`);
  } else if (QR_SET_UPS.includes(setUp.spec)) {
    return placeBarcode(printer, command, qrOfSetUp(setUp, between, command, printer), setUp);
  } else {
    if (second) lacksSetUp(second, `${setUp.spec.code} takes one data command, and this is a second.`);
    const symbology = SET_UPS.get(setUp.spec)!(setUp, printer);
    return placeBarcode(printer, first, symbology && withModeAsText(first, symbology), setUp);
  }
  placeBarcode(printer, command, undefined);
}

function dataCodesOf({ spec }: Command): string {
  return listed(
    dataCommandsOf(spec!).map(({ code }) => code),
    "or",
  );
}

/** Only a QR Code's `DS` has a mode. For another symbol, "1," is part of the text. */
function withModeAsText(command: Command, symbology: Symbology): Symbology {
  const mode = argumentOf(command, "mode");
  return mode
    ? { ...symbology, compose: (data, report) => symbology.compose(`${mode.text},${data}`, report) }
    : symbology;
}
