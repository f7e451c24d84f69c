import type { Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import { shortestMaxiCodeMessage } from "../../../language/commands/barcodes/behaviour";
import type { Model } from "../../../language/models/model";
import { listed } from "../../../messages/wording";
import type { DataProblem, Note, Repair } from "../../printer/field";
import { rule } from "../../printer/rule";
import { DIGITS, isWrittenIn } from "./barcode-character";
import { checkDigitOf } from "./check-digit";
import { NOT_PRINTED, replacement, spanFrom, type Report } from "./problem";

export const barcodeLength = rule({
  code: "barcode-length",
  severity: "error",
  summary: "The data is not of a length that the symbology takes.",
  explanation:
    "EAN, UPC, SSCC and the postal codes have fixed lengths, and the printer drops a barcode of any other. Look " +
    "for leading zeros that a spreadsheet removed, and for a check digit that the printer adds itself. " +
    "Data that fits its symbol but passes a manual's limit is a warning.",
});

export function isDigitsOfLength(lengths: readonly number[], name: string, data: Bytes, report: Report): boolean {
  if (!isWrittenIn(DIGITS, name, data, report)) return false;
  if (lengths.includes(data.length)) return true;
  report({
    rule: barcodeLength,
    message: `${name} takes ${listed(lengths, "or")} digits, and this data has ${data.length}. ${NOT_PRINTED}`,
  });
  return false;
}

export function badLinearPart(data: Bytes, name: string, most: number, noun: "digits" | "characters"): DataProblem {
  return {
    rule: barcodeLength,
    at: data ? spanFrom(0, data.length) : undefined,
    message: `The linear part of ${name} takes 1–${most} ${noun}, and this has ${data.length}. ${NOT_PRINTED}`,
    repair: noun === "digits" ? withoutCheckDigit(data, most) : undefined,
  };
}

/** The fix for a number of so many digits that has its check digit after them. */
export function withoutCheckDigit(data: Bytes, digits: number): Repair | undefined {
  if (data.slice(digits) !== checkDigitOf(data.slice(0, digits))) return undefined;
  return replacement("Remove the check digit, which the printer adds", spanFrom(digits, 1), "", true);
}

export function shortMaxiCode(data: Bytes, mode: number, model: Model): DataProblem | undefined {
  const fewest = shortestMaxiCodeMessage(model);
  if (data.length >= fewest) return undefined;
  return {
    rule: barcodeLength,
    severity: "warning",
    message: `On the ${model.id} a mode ${mode} MaxiCode needs ${fewest} bytes, and this has ${data.length}. It will not scan.`,
  };
}

/** The manuals allow "2 to 5" digits. */
export function noSuchAddOn(data: Bytes): DataProblem {
  const message =
    `An EAN add-on has 2 or 5 digits, and this data has ${data.length}. No scanner will read it, and the preview ` +
    `shows a hatched box.`;
  return { rule: barcodeLength, severity: "warning", message };
}

/** `giver` is what the limit is on: "DN after 2D30". The symbol itself could hold the data. */
export function overStatedLength(at: Span, giver: string, length: number, most: number, model: Model): Note {
  const manuals = model.isGeneric ? "SATO's manuals allow" : `The ${model.id}'s manual allows`;
  const message = `${manuals} ${most} bytes in ${giver}, and this has ${length}. The printer may drop the symbol.`;
  return { rule: barcodeLength, severity: "warning", at, message };
}
