import type { Span } from "../../../language/span";
import type { DataProblem } from "../../printer/field";
import { replacement } from "../problems";

/** The modulo 10 digit that follows `digits` in EAN, UPC, GTIN and SSCC numbers. */
export function checkDigitOf(digits: string): string {
  let total = 0;
  for (let at = digits.length - 1, weight = 3; at >= 0; at--, weight = 4 - weight) total += weight * Number(digits[at]);
  return String((10 - (total % 10)) % 10);
}

/** The problem with a number's last digit, which is written at `at`, if it has one. */
export function wrongCheckDigit(number: string, name: string, at: Span): DataProblem | undefined {
  const [given, right] = [number.at(-1), checkDigitOf(number.slice(0, -1))];
  if (given === right) return undefined;
  return {
    code: "check-digit",
    at,
    message:
      `The check digit of this ${name} is ${right}, not ${given}. ` +
      `It prints as given, and a reader will reject it.`,
    repair: replacement(`Change the check digit to ${right}`, at, right),
  };
}
