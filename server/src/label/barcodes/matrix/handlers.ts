import type { Bytes } from "../../../base/bytes";
import { mostBytesInOneCommand, mostBytesInOneSymbol } from "../../../language/commands/barcodes/behaviour";
import * as matrix from "../../../language/commands/barcodes/matrix";
import * as older from "../../../language/commands/barcodes/older-matrix";
import type { CommandSpec } from "../../../language/grammar/command-spec";
import { isTaken, isTemplate, type Command } from "../../../language/parser/command";
import { listed } from "../../../messages/wording";
import { on, type Handler, type Printer } from "../../printer/printer";
import { drawing, placeBarcode } from "../field/place-barcode";
import type { Symbology } from "../field/symbology";
import { withPrefix } from "../field/symbology";
import { overStatedLength } from "../rules/barcode-length";
import { setUpAlone } from "../rules/barcode-without-data";
import { dataAlone, secondDataCommand, wrongDataCommand } from "../rules/barcode-without-set-up";
import { aztecOf } from "./aztec/commands";
import {
  dataCommandsOf,
  hasData,
  isSegment,
  openingOf,
  QR_SET_UPS,
  SEGMENTS,
  type SegmentCommand,
} from "./common/pairing";
import { dataMatrixOf, gs1DataMatrixOf, olderDataMatrixOf, setMatrixCounter } from "./data-matrix/commands";
import { maxiCodeOf } from "./maxicode/commands";
import { microPdf417Of, pdf417Of } from "./pdf417/commands";
import { qrOfOlderForm, qrOfSetUp } from "./qr/commands";
import { veriCodeOf } from "./vericode";

/** The set-ups that one data command completes, each with its symbol. A QR Code may have many. */
const SET_UPS = new Map([
  opens(matrix.pdf417, pdf417Of),
  opens(matrix.microPdf417, microPdf417Of),
  opens(matrix.maxiCode, maxiCodeOf),
  opens(matrix.dataMatrix, dataMatrixOf),
  opens(matrix.gs1DataMatrix, gs1DataMatrixOf),
  opens(matrix.aztec, aztecOf),
  opens(older.olderDataMatrix, olderDataMatrixOf),
]);

type Opener<Values> = (setUp: Command<Values>, printer: Printer, data: Bytes) => Symbology | undefined;

function opens<Values extends object>(
  spec: CommandSpec<Values>,
  opener: Opener<NoInfer<Values>>,
): [CommandSpec, Opener<object>] {
  return [spec, opener as Opener<object>];
}

export const matrixHandlers: readonly Handler[] = [
  ...[...SET_UPS.keys(), ...QR_SET_UPS].map((spec) => on<object>(spec, expectData)),
  on(matrix.countedSymbolData, completeSymbol),
  on(matrix.symbolData, completeSymbol),
  on(older.olderDataMatrixData, completeSymbol),
  on(older.dataMatrixCounter, setMatrixCounter),
  drawing(older.olderQrCode, qrOfOlderForm),
  drawing(older.olderPdf417, (command, printer) => pdf417Of(command, printer, command.values.data)),
  drawing(older.olderMaxiCode, maxiCodeOf),
  drawing(older.veriCode, veriCodeOf),
];

function expectData(command: Command, printer: Printer): void {
  if (!hasData(printer)) printer.report(setUpAlone(command, dataCodesOf(command)));
}

/** A run of `DN` and `DS` is drawn by its last. */
function completeSymbol(command: SegmentCommand, printer: Printer): void {
  if (isSegment(command) && isSegment(printer.neighbour(1))) return;
  const { setUp, between } = openingOf(printer);
  const earlier = between.filter(isSegment);
  const segments = [...earlier.filter((each) => isTaken(each, ...SEGMENTS)), command];
  const [first = command, second] = segments;
  if (!setUp) {
    printer.report(dataAlone(earlier[0] ?? command));
  } else if (!setUp.spec || [setUp, ...earlier].some(({ reading }) => reading.isDropped)) {
    // What was dropped has a diagnostic of its own.
  } else if (!dataCommandsOf(setUp.spec).includes(first.spec!)) {
    printer.report(wrongDataCommand(first, setUp, dataCodesOf(setUp)));
  } else if (isTaken(setUp, ...QR_SET_UPS)) {
    const field = placeBarcode(printer, command, qrOfSetUp(setUp, between, segments, printer), setUp);
    return field && checkLengths(setUp, segments, printer);
  } else {
    if (second) printer.report(secondDataCommand(second, setUp));
    const symbology = SET_UPS.get(setUp.spec)!(setUp, printer, first.values.data);
    const field = placeBarcode(printer, first, symbology && withModeAsText(first, symbology), setUp);
    return field && checkLengths(setUp, [first], printer);
  }
  placeBarcode(printer, command, undefined);
}

/** The manuals allow less than some symbols hold. */
function checkLengths(setUp: Command, segments: readonly SegmentCommand[], printer: Printer): void {
  const { model } = printer;
  const known = segments.filter((segment) => !isTemplate(segment));
  const most = mostBytesInOneCommand(setUp.spec!, model);
  const long = known.find(({ spec, values }) => spec !== matrix.symbolData && values.data.length > most);
  const total = known.reduce((sum, { values }) => sum + values.data.length, 0);
  if (long) {
    const giver = `${long.spec!.code} after ${setUp.spec!.code}`;
    printer.report(overStatedLength(long, giver, long.values.data.length, most, model));
  } else if (total > mostBytesInOneSymbol(model)) {
    printer.report(overStatedLength(known.at(-1)!, "one symbol", total, mostBytesInOneSymbol(model), model));
  }
}

function dataCodesOf({ spec }: Command): string {
  return listed(
    dataCommandsOf(spec!).map(({ code }) => code),
    "or",
  );
}

/** Only a QR Code's `DS` has a mode. For another symbol, "1," is part of the text. */
function withModeAsText({ values: { mode } }: SegmentCommand, symbology: Symbology): Symbology {
  return mode ? withPrefix(`${mode},`, symbology) : symbology;
}
