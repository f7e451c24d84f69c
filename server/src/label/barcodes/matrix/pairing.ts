// A 2D symbol is a set-up command and then its data commands. They are paired by where they stand, dropped or not,
// so that a fault in one is not also blamed on the other.
import * as matrix from "../../../language/commands/barcodes/matrix";
import * as older from "../../../language/commands/barcodes/older-matrix";
import type { CommandSpec } from "../../../language/grammar/command-spec";
import { isTemplate, type Command } from "../../../language/parser/command";
import type { Printer } from "../../printer/printer";

const { countedSymbolData: DN, symbolData: DS } = matrix;
const SEGMENTED = [matrix.qrCode, matrix.qrCodeModel1, matrix.microQr, matrix.gs1QrCode];
const TAKE_TEXT = [...SEGMENTED, matrix.microPdf417, matrix.aztec];

/** The commands that may give a set-up its data. */
export function dataCommandsOf(setUp: CommandSpec): readonly CommandSpec[] {
  if (setUp === older.olderDataMatrix) return [older.olderDataMatrixData];
  return TAKE_TEXT.includes(setUp) ? [DN, DS] : [DN];
}

export interface Pair {
  readonly setUp: Command;
  /** The commands between the set-up and the data command being run. */
  readonly between: readonly Command[];
}

export function isSegment(command: Command | undefined): boolean {
  return command?.spec === DN || command?.spec === DS;
}

/** The set-up that the data command being run completes. A QR Code may have other segments before it. */
export function pairOf(printer: Printer): Pair | undefined {
  const between: Command[] = [];
  for (let distance = -1, command; (command = printer.neighbour(distance)); distance--) {
    const isUnbrokenRun = isSegment(command) && (distance === -1 || isSegment(between.at(-1)));
    if (isUnbrokenRun || !endsSearch(command)) between.push(command);
    else if (command.spec?.role !== "set-up") return undefined;
    else return { setUp: command, between: between.reverse() };
  }
  return undefined;
}

export function takesSegments({ spec }: Command): boolean {
  return SEGMENTED.some((each) => each === spec);
}

/** Whether data follows the set-up being run. */
export function hasData(printer: Printer): boolean {
  for (let distance = 1, command; (command = printer.neighbour(distance)); distance++) {
    if (endsSearch(command)) return isSegment(command) || command.spec === older.olderDataMatrixData || !command.spec;
  }
  return false;
}

/** An unknown command with a placeholder could turn out to be anything. */
function endsSearch(command: Command): boolean {
  const role = command.spec?.role;
  return role === undefined ? isTemplate(command) : role === "set-up" || role === "field" || role === "job";
}
