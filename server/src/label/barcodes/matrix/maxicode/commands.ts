import type { Bytes } from "../../../../language/bytes";
import { argumentOf, numberOf, spanOf, textOf, type Command } from "../../../../language/parser/command";
import type { Printer } from "../../../printer/printer";
import { NOT_PRINTED, quoted, replacement } from "../../problems";
import type { Symbology } from "../../symbology";
import { placeInSet } from "../pairing";
import { maxiCode } from "./symbol";

/** The symbol of a `2D20` or a `BV`. */
export function maxiCodeOf(command: Command, printer: Printer): Symbology | undefined {
  const mode = numberOf(command, "mode");
  const place = placeInSet(command, printer);
  const append = place.count > 1 && place.number <= place.count ? place : undefined;
  if (mode > 3) return maxiCode({ mode, append, carrier: undefined }, printer.model);
  const postalCode = postalCodeOf(command, mode, printer);
  if (postalCode === undefined) return undefined;
  const threeDigits = (name: string): string => String(numberOf(command, name)).padStart(3, "0");
  const carrier = { postalCode, country: threeDigits("country"), serviceClass: threeDigits("service class") };
  return maxiCode({ mode, append, carrier }, printer.model);
}

const MODE_3_LENGTH = 6;

function postalCodeOf(command: Command, mode: number, printer: Printer): Bytes | undefined {
  if (argumentOf(command, "postal code")?.hasPlaceholder) return "123456";
  const [code, at] = [textOf(command, "postal code"), spanOf(command, "postal code")];
  if (!(mode === 2 ? /^\d{1,9}$/ : /^[A-Z0-9 "-/:]+$/).test(code)) {
    const wanted = mode === 2 ? "1 to 9 digits" : `${MODE_3_LENGTH} capitals or digits`;
    const digits = code.replace(/[ -]/g, "");
    printer.report({
      code: "barcode-set-up",
      at: code === "" ? command : at,
      message: `The postal code of a mode ${mode} MaxiCode is ${wanted}, not ${quoted(code)}. ${NOT_PRINTED}`,
      repair: mode === 2 && /^\d{1,9}$/.test(digits) ? replacement("Keep only the digits", at, digits) : undefined,
    });
    return undefined;
  }
  if (mode === 2) return code;
  if (code.length > MODE_3_LENGTH) {
    const message =
      `A mode 3 MaxiCode holds ${MODE_3_LENGTH} characters of a postal code, ` +
      `so the rest of ${quoted(code)} is lost.`;
    printer.report({ code: "barcode-set-up", severity: "warning", at, message });
  }
  return code.slice(0, MODE_3_LENGTH).padEnd(MODE_3_LENGTH);
}
