import { ESC, toBuffer, type Bytes } from "../../../../base/bytes";
import type { Details, Gs1Contents } from "../../field/symbology";
import { checkGs1Data, unbracketed } from "../../gs1/check-data";
import { fromBrackets, SEPARATOR, type Decoded } from "../../gs1/element-strings";
import { loneEscape, loneTildeInGs1Matrix, loneTildes } from "../../rules/barcode-character";
import { bracketsEncoded, withoutFnc1 } from "../../rules/gs1-data";
import type { Report } from "../../rules/problem";
import { spanFrom } from "../../rules/problem";
import { FNC1 } from "./codewords";

/** A Data Matrix's data, once its escapes are read. */
export interface Message {
  readonly codes: readonly number[];
  /** What a scanner reads. */
  readonly text: Bytes;
  readonly details: Details;
  readonly gs1?: Gs1Contents;
}

export function literalMessage(text: Bytes): Message {
  return { codes: [...toBuffer(text)], text, details: [] };
}

/** After `2D50`, `~` goes before a `~` or a NUL. No manual says what a lone one does. */
export function readEscaped(data: Bytes, report: Report): Message {
  const lone = [...data.matchAll(/~[~\0]?/g)].flatMap(({ 0: escape, index }) => (escape === "~" ? [index] : []));
  if (lone.length > 0) report(loneTildes(lone));
  return literalMessage(data.replace(/~([~\0])/g, "$1"));
}

/** After `2D51`, ESC 1 is FNC1, and ESC and `~` are doubled. */
export function readGs1(data: Bytes, takesBrackets: boolean, report: Report): Message | undefined {
  const bracketed = takesBrackets ? fromBrackets(data) : undefined;
  if (bracketed) return gs1Message(bracketed, codesOf(bracketed.text), report);
  const [codes, offsets]: [number[], number[]] = [[], []];
  for (const { 0: token, index } of data.matchAll(/~[~\0]|\x1b[\x1b1]|[^]/g)) {
    if (token === "~") return void report(loneTildeInGs1Matrix(index));
    if (token === ESC) report(loneEscape(index, "GS1 Data Matrix", "1 for FNC1, or another ESC"));
    codes.push(token === `${ESC}1` ? FNC1 : token.charCodeAt(token.length - 1));
    offsets.push(index);
  }
  const text = codes.map((code) => (code === FNC1 ? SEPARATOR : String.fromCharCode(code))).join("");
  const encoded = unbracketed(data.replaceAll(`${ESC}1`, ""))?.replaceAll(SEPARATOR, `${ESC}1`);
  if (encoded) {
    report(bracketsEncoded(spanFrom(0, data.length), `${ESC}1${encoded}`));
    return { codes, text, details: [] };
  }
  if (codes[0] === FNC1) return gs1Message({ text: text.slice(1), offsets: offsets.slice(1) }, codes.slice(1), report);
  report(withoutFnc1(data));
  return { codes, text, details: [] };
}

function gs1Message(decoded: Decoded, codes: readonly number[], report: Report): Message {
  return { codes: [FNC1, ...codes], text: decoded.text, ...checkGs1Data(decoded, report) };
}

function codesOf(text: Bytes): number[] {
  return [...text].map((character) => (character === SEPARATOR ? FNC1 : character.charCodeAt(0)));
}
