// A 2D symbol is a set-up command and then its data commands. They are paired by where they stand, dropped or not,
// so that a fault in one is not also blamed on the other.
import type { Bytes } from "../../../../base/bytes";
import * as matrix from "../../../../language/commands/barcodes/matrix";
import * as older from "../../../../language/commands/barcodes/older-matrix";
import type { CommandSpec } from "../../../../language/grammar/command-spec";
import { isTemplate, spanOf, type Command } from "../../../../language/parser/command";
import type { Printer } from "../../../printer/printer";
import { pastEndOfSet } from "../../rules/barcode-set-up";

const { countedSymbolData: DN, symbolData: DS } = matrix;
export const SEGMENTS = [DN, DS];
export const QR_SET_UPS = [matrix.qrCode, matrix.qrCodeModel1, matrix.microQr, matrix.gs1QrCode];
const TAKE_TEXT: readonly CommandSpec[] = [...QR_SET_UPS, matrix.microPdf417, matrix.aztec];

/** A `DN`, a `DS` or a `DC`. */
export type SegmentCommand = Command<{ readonly data: Bytes; readonly mode?: Bytes }>;

/** The commands that may give a set-up its data. */
export function dataCommandsOf(setUp: CommandSpec): readonly CommandSpec[] {
  if (setUp === older.olderDataMatrix) return [older.olderDataMatrixData];
  return TAKE_TEXT.includes(setUp) ? [DN, DS] : [DN];
}

export function isSegment(command: Command | undefined): boolean {
  return command?.spec === DN || command?.spec === DS;
}

/** The set-up of the data command being run, if it has one, and the commands since then. */
export function openingOf(printer: Printer): { setUp: Command | undefined; between: readonly Command[] } {
  const between: Command[] = [];
  let isInRun = isSegment(printer.neighbour(0));
  let command: Command | undefined;
  while ((command = printer.neighbour(-1 - between.length))) {
    isInRun &&= isSegment(command);
    if (!isInRun && endsSearch(command)) break;
    between.push(command);
  }
  const isSetUp = !command?.spec || command.spec.role === "set-up";
  return { setUp: isSetUp ? command : undefined, between: between.reverse() };
}

/** Whether data follows the set-up being run. */
export function hasData(printer: Printer): boolean {
  for (let distance = 1, command; (command = printer.neighbour(distance)); distance++) {
    if (endsSearch(command)) return isSegment(command) || command.spec === older.olderDataMatrixData || !command.spec;
  }
  return false;
}

/** An unknown command may be a symbol that the table lacks, and one with a placeholder could be anything. */
function endsSearch(command: Command): boolean {
  const role = command.spec?.role;
  if (role === undefined) return isTemplate(command) || command.reading.body.startsWith("2D");
  return role === "set-up" || role === "field" || role === "job";
}

/** A symbol's place in a message that runs over several. Both numbers are 0 if the command has none. */
export function placeInSet(
  command: Command<{ readonly "symbol number"?: number; readonly symbols?: number }>,
  printer: Printer,
): { number: number; count: number } {
  const { "symbol number": number = 0, symbols: count = 0 } = command.values;
  if (number > count && !isTemplate(command))
    printer.report(pastEndOfSet(spanOf(command, "symbol number"), number, count));
  return { number, count };
}
