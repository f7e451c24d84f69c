import type { Bytes } from "../../../base/bytes";
import type { DataProblem } from "../../printer/field";
import { BARE_GTIN } from "../field/symbology";
import { checkGs1Data, unbracketed, type Gs1Facts } from "../gs1/check-data";
import { readElements, SEPARATOR } from "../gs1/element-strings";
import { DIGITS, isWrittenIn, notSuppressible, tooLargeForLimited, type Alphabet } from "../rules/barcode-character";
import { badLinearPart } from "../rules/barcode-length";
import { checkDigitOf } from "../rules/check-digit";
import { bracketsEncoded } from "../rules/gs1-data";
import type { Report } from "../rules/problem";
import { spanFrom } from "../rules/problem";
import { LIMITED, UPC_E, type Kind } from "./kinds";

/** The data of the linear or the 2D part of a symbol. */
export interface Part extends Gs1Facts {
  /** What a scanner reads. */
  readonly text: Bytes;
  /** As bwip-js takes it. */
  readonly spelt: string;
}

export const GS1_CHARACTERS: Alphabet = {
  others: /[^ -#%-?A-Z_a-z|]+/,
  description: `letters, digits, the space and ! " % & ' ( ) * + , - . / : ; < = > ? _`,
};
const SUPPRESSIBLE = /^(?:\d\d[0-2]0000\d{3}|\d{3}00000\d\d|\d{4}00000\d|\d{5}0000[5-9])$/;

export function linearPartOf(data: Bytes, kind: Kind, report: Report): Part | undefined {
  const { name, digits } = kind;
  const most = digits ?? kind.mostCharacters!;
  const refuse = (problem: DataProblem): undefined => void report(problem);
  if (digits && !isWrittenIn(DIGITS, `The linear part of ${name}`, data, report)) return undefined;
  if (data === "" || data.length > most) {
    return refuse(badLinearPart(data, name, most, digits ? "digits" : "characters"));
  }
  if (!digits) return gs1PartOf(data, 0, "GS1 data", report);
  const number = data.padStart(kind === UPC_E ? digits + 1 : digits, "0");
  if (kind === LIMITED && number[0]! > "1") return refuse(tooLargeForLimited(data));
  if (kind === UPC_E && !SUPPRESSIBLE.test(number.slice(1))) return refuse(notSuppressible(data));
  const [check, isGtin] = [checkDigitOf(number), digits === 13];
  return {
    text: `${isGtin ? "01" : ""}${number}${check}`,
    spelt: isGtin ? `(01)${number}` : number,
    details: [...(isGtin ? [["(01) GTIN", number + check] as const] : []), ["Check digit", check]],
    gs1: isGtin ? { identifiers: ["01"] } : BARE_GTIN,
  };
}

/** `#` is FNC1. `start` is where `data` lies in the field's data. */
export function gs1PartOf(data: Bytes, start: number, title: string, report: Report): Part {
  const skipped = Number(data[0] === "#");
  const text = data.slice(skipped).replaceAll("#", SEPARATOR);
  const offsets = Array.from(text, (_, index) => start + skipped + index);
  const encoded = unbracketed(text)?.replaceAll(SEPARATOR, "#");
  if (encoded) report(bracketsEncoded(spanFrom(start, data.length), encoded));
  const facts = checkGs1Data({ text, offsets }, encoded ? () => undefined : report, title);
  // The printer encodes faulty data as it stands, and so does bwip-js under an empty identifier.
  const elements = facts.gs1.identifiers
    ? readElements(text).elements.map(({ identifier, value }) => ({ identifier: identifier.digits, value }))
    : text.split(SEPARATOR).map((value) => ({ identifier: "", value }));
  const escaped = (value: Bytes): string => value.replace(/[()]/g, (bracket) => `^0${bracket.charCodeAt(0)}`);
  const spelt = elements.map(({ identifier, value }) => `(${identifier})${escaped(value)}`).join("");
  return { text, spelt, ...facts };
}
