import type { Bytes } from "../../../../base/bytes";
import { followsMaxiCodeTable } from "../../../../language/commands/barcodes/behaviour";
import { olderMaxiCode } from "../../../../language/commands/barcodes/older-matrix";
import { argumentOf, isTemplate, spanOf, type Command, type CommandOf } from "../../../../language/parser/command";
import type { Printer } from "../../../printer/printer";
import type { Symbology } from "../../field/symbology";
import { badPostalCode, carrierOutsideItsModes, MODE_3_LENGTH, unevenPostalCode } from "../../rules/barcode-set-up";
import { placeInSet } from "../common/pairing";
import { maxiCode } from "./symbol";

type MaxiCodeCommand = Command<Partial<CommandOf<typeof olderMaxiCode>["values"]>>;

/** The symbol of a `2D20` or a `BV`. */
export function maxiCodeOf(command: MaxiCodeCommand, printer: Printer): Symbology | undefined {
  const { values } = command;
  const mode = Number(values.mode);
  const place = placeInSet(command, printer);
  const append = place.count > 1 && place.number <= place.count ? place : undefined;
  if (mode > 3) checkZeros(command, mode, printer);
  if (mode > 3) return maxiCode({ mode, append, carrier: undefined }, printer.model);
  const postalCode = postalCodeOf(command, mode, printer);
  if (postalCode === undefined) return undefined;
  const threeDigits = (value = 0): string => String(value).padStart(3, "0");
  const carrier = {
    postalCode,
    country: threeDigits(values.country),
    serviceClass: threeDigits(values["service class"]),
  };
  return maxiCode({ mode, append, carrier }, printer.model);
}

function checkZeros(command: MaxiCodeCommand, mode: number, printer: Printer): void {
  const { "postal code": code = "", country, "service class": serviceClass } = command.values;
  if (!followsMaxiCodeTable(printer.model) || isTemplate(command) || !(/[^0]/.test(code) || country || serviceClass))
    return;
  const at = { start: spanOf(command, "postal code").start, end: spanOf(command, "service class").end };
  printer.report(carrierOutsideItsModes(at, mode, printer.model));
}

function postalCodeOf(command: MaxiCodeCommand, mode: number, printer: Printer): Bytes | undefined {
  if (argumentOf(command, "postal code")?.hasPlaceholder) return "123456";
  const [code, at] = [command.values["postal code"] ?? "", spanOf(command, "postal code")];
  if (!(mode === 2 ? /^\d{1,9}$/ : /^[A-Z0-9 "-/:]+$/).test(code)) {
    printer.report(badPostalCode(code === "" ? command : at, code, mode));
    return undefined;
  }
  if (mode === 2) return code;
  if (code.length !== MODE_3_LENGTH) printer.report(unevenPostalCode(at, code));
  return code.slice(0, MODE_3_LENGTH).padEnd(MODE_3_LENGTH);
}
