import type { Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import type { DataProblem, Field, Note } from "../../printer/field";
import { rule } from "../../printer/rule";
import { replacement } from "./problem";

export const checkDigit = rule({
  code: "check-digit",
  severity: "warning",
  summary: "A check digit does not match the digits before it.",
  explanation:
    "The printer prints the digit as given, and a scanner or the system behind it rejects the number. Correct the " +
    "digit, or the typing error before it. For EAN and UPC, leave it out and the printer works it out.",
});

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
    rule: checkDigit,
    at,
    message:
      `The check digit of this ${name} is ${right}, not ${given}. ` +
      `It prints as given, and a reader will reject it.`,
    repair: replacement(`Change the check digit to ${right}`, at, right),
  };
}

/** A counter knows nothing of check digits. */
export function outrunCheckDigit({ content, data, counter }: Field): Note | undefined {
  const hasWrongDigit = (value: Bytes): boolean => {
    const problems: DataProblem[] = [];
    content.compose(value, (problem) => problems.push(problem));
    return problems.some((problem) => problem.rule === checkDigit);
  };
  if (!counter || !hasWrongDigit(counter.advance(data, 1)) || hasWrongDigit(data)) return undefined;
  return {
    rule: checkDigit,
    at: counter.command,
    message:
      `This counter changes a number in the ${content.name} whose check digit the job gives, so later labels will ` +
      `have a wrong one.`,
  };
}
