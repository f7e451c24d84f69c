import type { Bytes } from "../../../language/bytes";
import { checkDigitOf } from "../gs1/check-digit";
import { checkGs1Data, readElements, SEPARATOR } from "../gs1/element-strings";
import { DIGITS, isWrittenIn, NOT_PRINTED, quoted, replacement, spanFrom, type Alphabet } from "../problems";
import type { Details, Report } from "../symbology";
import { LIMITED, UPC_E, type Kind } from "./kinds";

/** The data of the linear or the 2D part of a symbol. */
export interface Part {
  /** What a scanner reads. */
  readonly text: Bytes;
  /** As bwip-js takes it. */
  readonly spelt: string;
  readonly detail: Details[number];
}

export const GS1_CHARACTERS: Alphabet = {
  others: /[^ -#%-?A-Z_a-z|]+/,
  description: `letters, digits, the space and ! " % & ' ( ) * + , - . / : ; < = > ? _`,
};
const SUPPRESSIBLE = /^(?:\d\d[0-2]0000\d{3}|\d{3}00000\d\d|\d{4}00000\d|\d{5}0000[5-9])$/;

export function linearPartOf(data: Bytes, kind: Kind, report: Report): Part | undefined {
  const { name, digits } = kind;
  const most = digits ?? kind.mostCharacters!;
  const refuse = (code: string, message: string, repair?: ReturnType<typeof replacement>): undefined =>
    void report({
      code,
      at: data ? spanFrom(0, data.length) : undefined,
      message: `${message} ${NOT_PRINTED}`,
      repair,
    });
  if (digits && !isWrittenIn(DIGITS, `The linear part of ${name}`, data, report)) return undefined;
  if (data === "" || data.length > most) {
    const hasCheckDigit = digits && data.slice(most) === checkDigitOf(data.slice(0, most));
    return refuse(
      "barcode-length",
      `The linear part of ${name} takes 1–${most} ${digits ? "digits" : "characters"}, and this has ${data.length}.`,
      hasCheckDigit
        ? replacement("Remove the check digit, which the printer adds", spanFrom(most, 1), "", true)
        : undefined,
    );
  }
  if (!digits) return gs1PartOf(data, 0, "GS1 data", report);
  const number = data.padStart(kind === UPC_E ? digits + 1 : digits, "0");
  if (kind === LIMITED && number[0]! > "1") {
    return refuse("barcode-character", `The number in ${name} starts with 0 or 1, not ${number[0]}.`);
  }
  if (kind === UPC_E && !SUPPRESSIBLE.test(number.slice(1))) {
    return refuse("barcode-character", `${quoted(data)} lacks the zeros in its middle that UPC-E leaves out.`);
  }
  const [check, isGtin] = [checkDigitOf(number), digits === 13];
  return {
    text: `${isGtin ? "01" : ""}${number}${check}`,
    spelt: isGtin ? `(01)${number}` : number,
    detail: ["Check digit", check],
  };
}

/** `#` is FNC1. `start` is where `data` lies in the field's data. */
export function gs1PartOf(data: Bytes, start: number, title: string, report: Report): Part {
  const skipped = Number(data[0] === "#");
  const text = data.slice(skipped).replaceAll("#", SEPARATOR);
  const offsets = Array.from(text, (_, index) => start + skipped + index);
  let isValid = true;
  const [, written] = checkGs1Data({ text, offsets }, (problem) => {
    isValid = false;
    report(problem);
  });
  // The printer encodes faulty data as it stands, and so does bwip-js under an empty identifier.
  const elements = isValid
    ? readElements(text).elements
    : text.split(SEPARATOR).map((value) => ({ identifier: "", value }));
  const escaped = (value: Bytes): string => value.replace(/[()]/g, (bracket) => `^0${bracket.charCodeAt(0)}`);
  const spelt = elements.map(({ identifier, value }) => `(${identifier})${escaped(value)}`).join("");
  return { text, spelt, detail: [title, written] };
}
