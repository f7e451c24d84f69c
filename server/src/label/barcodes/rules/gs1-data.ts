import { ESC, type Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import type { Range } from "../../../language/grammar/parameters";
import { listed, rangeInWords } from "../../../messages/wording";
import type { DataProblem } from "../../printer/field";
import { rule } from "../../printer/rule";
import { quoted, replacement, spanFrom } from "./problem";

export const gs1Data = rule({
  code: "gs1-data",
  severity: "warning",
  summary: "GS1 data breaks the rules of its application identifiers.",
  explanation:
    "The symbol prints and scans, but a system that reads GS1 data rejects or misreads it. Each identifier has " +
    "its own length and characters, and many hold a date, a time, a country or another code from a list. A value of " +
    "variable length needs FNC1 after it unless it comes last. The brackets of the caption are never encoded.",
});

const REJECTED = "It prints, but a GS1 system will reject it.";

interface Named {
  readonly digits: string;
  readonly name: string;
}

export function wrongLength(
  of: Named,
  lengths: readonly Range[],
  isNumber: boolean,
  length: number,
  at: Span,
): DataProblem {
  const wanted = `${listed(lengths.map(rangeInWords), "or")} ${isNumber ? "digits" : "characters"}`;
  const advice = length > lengths.at(-1)![1] ? " An FNC1 must end it before the next identifier." : "";
  return badValue(of, `takes ${wanted}, and this has ${length}.${advice}`, at);
}

export function wrongCharacters(of: Named, characters: Bytes, isNumber: boolean, at: Span): DataProblem {
  return badValue(of, `${isNumber ? "needs digits here, not" : "cannot hold"} ${quoted(characters)}.`, at);
}

export function wrongContent(of: Named, text: Bytes, wanted: string, at: Span): DataProblem {
  return badValue(of, `needs ${wanted}, and has ${quoted(text)}.`, at);
}

export function secondValue(of: Named, first: Bytes, at: Span): DataProblem {
  return badValue(of, `already has another value in this symbol, ${quoted(first)}.`, at);
}

function badValue({ digits, name }: Named, fault: string, at: Span): DataProblem {
  return { rule: gs1Data, at, message: `GS1 identifier (${digits}), ${name}, ${fault} ${REJECTED}` };
}

const MOST_IN_GS1_128 = 48;

export function tooLongForGs1128({ length }: Bytes): DataProblem | undefined {
  if (length <= MOST_IN_GS1_128) return undefined;
  const cause = `A GS1-128 holds at most ${MOST_IN_GS1_128} characters of data, and this has ${length}.`;
  return { rule: gs1Data, message: `${cause} It prints, but a GS1 system may reject it. Split it over two barcodes.` };
}

const BRACKETS = "The brackets round a GS1 identifier belong in the caption, not in the barcode.";

/** `encoded` is the data as it should be written. */
export function bracketsEncoded(at: Span, encoded: Bytes): DataProblem {
  const repair = replacement("Encode the identifiers with FNC1, and no brackets", at, encoded);
  return { rule: gs1Data, at, message: `${BRACKETS} A GS1 system will reject it.`, repair };
}

export function unknownIdentifier(rest: Bytes, at: Span): DataProblem {
  const cause = /^[([]/.test(rest) ? BRACKETS : `No GS1 application identifier starts ${quoted(rest.slice(0, 4))}.`;
  return { rule: gs1Data, at, message: `${cause} ${REJECTED}` };
}

export function withoutFnc1(data: Bytes): DataProblem {
  return {
    rule: gs1Data,
    message: "GS1 Data Matrix data starts with FNC1, written as ESC and 1. Without it a scanner sees no GS1 data.",
    repair: /^\d/.test(data) ? replacement("Start with FNC1", spanFrom(0, 0), `${ESC}1`) : undefined,
  };
}
