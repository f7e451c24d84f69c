import { ESC, toBuffer, type Bytes } from "../../../../language/bytes";
import { checkGs1Data, fromBrackets, SEPARATOR, type Decoded } from "../../gs1/element-strings";
import { NOT_PRINTED, replacement, spanFrom } from "../../problems";
import type { Details, Report } from "../../symbology";
import { FNC1 } from "./codewords";

/** A Data Matrix's data, once its escapes are read. */
export interface Message {
  readonly codes: readonly number[];
  /** What a scanner reads. */
  readonly text: Bytes;
  readonly details: Details;
}

export function literalMessage(text: Bytes): Message {
  return { codes: [...toBuffer(text)], text, details: [] };
}

/** After `2D50`, `~` goes before a `~` or a NUL. No manual says what a lone one does. */
export function readEscaped(data: Bytes, report: Report): Message {
  const lone = [...data.matchAll(/~[~\0]?/g)].filter(([escape]) => escape === "~");
  if (lone[0]) {
    report({
      code: "barcode-character",
      severity: "warning",
      at: spanFrom(lone[0].index, 1),
      message: `In Data Matrix data a "~" is written twice. The printer may drop the symbol.`,
      repair: { title: 'Double each "~"', edits: lone.map(({ index }) => ({ at: spanFrom(index, 0), bytes: "~" })) },
    });
  }
  return literalMessage(data.replace(/~([~\0])/g, "$1"));
}

/** After `2D51`, ESC 1 is FNC1, and ESC and `~` are doubled. */
export function readGs1(data: Bytes, takesBrackets: boolean, report: Report): Message | undefined {
  const bracketed = takesBrackets ? fromBrackets(data) : undefined;
  if (bracketed) return gs1Message(bracketed, codesOf(bracketed.text), report);
  const [codes, offsets]: [number[], number[]] = [[], []];
  for (const { 0: token, index } of data.matchAll(/~[~\0]|\x1b[\x1b1]|[^]/g)) {
    if (token === "~" || token === ESC) {
      const name = token === ESC ? "ESC" : '"~"';
      report({
        code: "barcode-character",
        at: spanFrom(index, 1),
        message: `In GS1 Data Matrix data ${name} is written twice, and alone it is a command error. ${NOT_PRINTED}`,
        repair: replacement(`Double the ${name}`, spanFrom(index, 0), token),
      });
      return undefined;
    }
    codes.push(token === `${ESC}1` ? FNC1 : token.charCodeAt(token.length - 1));
    offsets.push(index);
  }
  const text = codes.map((code) => (code === FNC1 ? SEPARATOR : String.fromCharCode(code))).join("");
  if (codes[0] === FNC1) return gs1Message({ text: text.slice(1), offsets: offsets.slice(1) }, codes.slice(1), report);
  report({
    code: "gs1-data",
    message: "GS1 Data Matrix data starts with FNC1, written as ESC and 1. Without it a scanner sees no GS1 data.",
    repair: /^\d/.test(data) ? replacement("Start with FNC1", spanFrom(0, 0), `${ESC}1`) : undefined,
  });
  return { codes, text, details: [] };
}

function gs1Message(decoded: Decoded, codes: readonly number[], report: Report): Message {
  return { codes: [FNC1, ...codes], text: decoded.text, details: [checkGs1Data(decoded, report)] };
}

function codesOf(text: Bytes): number[] {
  return [...text].map((character) => (character === SEPARATOR ? FNC1 : character.charCodeAt(0)));
}
