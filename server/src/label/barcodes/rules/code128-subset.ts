import type { Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import type { Model } from "../../../language/models/model";
import type { DataProblem, Repair } from "../../printer/field";
import { rule } from "../../printer/rule";
import { NOT_PRINTED, quoted, replacement, spanFrom } from "./problem";

export const code128Subset = rule({
  code: "code128-subset",
  severity: "warning",
  summary: "Code 128 data does not suit the subset that it is in.",
  explanation:
    "The printer never changes subset by itself. Subset C (`>I`, `>C`) takes pairs of digits: an odd count gains " +
    "a 0, or on some models is a command error, and a letter is always one. Small letters need subset B (`>H`, " +
    "`>D`), and control characters subset A (`>G`, `>E`).",
});

export type Subset = "A" | "B" | "C";

export const CHANGE_TO: Readonly<Record<Subset, Bytes>> = { A: ">E", B: ">D", C: ">C" };

export function lateStartCode(at: Span, from: Subset, to: Subset): DataProblem {
  const change = to === from ? "" : CHANGE_TO[to];
  return {
    rule: code128Subset,
    at,
    message: "A start code belongs only at the start of Code 128 data. The bars will not scan.",
    repair: replacement(change ? `Change subset with "${change}"` : "Remove the start code", at, change, true),
  };
}

export function inOtherSubset(data: Bytes, start: number, scanned: Bytes): DataProblem {
  const given = data[start]!;
  const other = given < " " ? "A" : "B";
  return {
    rule: code128Subset,
    at: spanFrom(start, 1),
    message: `${quoted(given)} is only in subset ${other} of Code 128. Here its bars scan as ${quoted(scanned)}.`,
    repair: changeBefore(data, start, other),
  };
}

export function codeInSubsetC(data: Bytes, at: Span, value: number): DataProblem {
  const code = data.slice(at.start, at.end);
  return {
    rule: code128Subset,
    at,
    message: `${quoted(code)} is in subset C, where it scans as the digits ${value}.`,
    repair: code === CHANGE_TO.C ? replacement(`Remove "${code}"`, at, "") : changeBefore(data, at.start, "B"),
  };
}

/** The last pair of digits ends at `pairsEnd`, and what is no digit starts at `start`. */
export function letterInSubsetC(data: Bytes, pairsEnd: number, start: number): DataProblem {
  const [others] = /^[^\d>]+/.exec(data.slice(start))!;
  return {
    rule: code128Subset,
    severity: "error",
    at: spanFrom(start, others.length),
    message: `Subset C of Code 128 takes only pairs of digits, not ${quoted(others)}. ${NOT_PRINTED}`,
    repair: changeBefore(data, pairsEnd, others < " " ? "A" : "B"),
  };
}

/** `strictModel` is the model if it refuses them. */
export function oddDigits(data: Bytes, digits: Span, strictModel: Model | undefined): DataProblem {
  const outcome = strictModel
    ? `The ${strictModel.id} will not print the barcode.`
    : "The printer adds a 0 after them.";
  return {
    rule: code128Subset,
    severity: strictModel ? "error" : "warning",
    at: digits,
    message: `Subset C of Code 128 takes pairs of digits, and here are ${digits.end - digits.start}. ${outcome}`,
    repair: digitInSubsetB(data, digits.end - 1),
  };
}

/** What follows the digit must go on in the subset that it was written for. */
function digitInSubsetB(data: Bytes, start: number): Repair {
  const next = data.slice(start + 1, start + 3);
  const isLeaving = next === "" || next === CHANGE_TO.A || next === CHANGE_TO.B;
  const at = spanFrom(start, next === CHANGE_TO.B ? 3 : 1);
  return replacement("Put the last digit in subset B", at, CHANGE_TO.B + data[start] + (isLeaving ? "" : CHANGE_TO.C));
}

/** It changes again wherever the data needs to, up to the job's own next change. */
function changeBefore(data: Bytes, start: number, first: Subset): Repair {
  const edits = [{ at: spanFrom(start, 0), bytes: CHANGE_TO[first] }];
  let subset = first;
  for (const { 0: token, index } of data.slice(start).matchAll(/>[^]|[^]/g)) {
    // A change to the subset in force would be FNC4.
    if (token === CHANGE_TO[subset]) edits.push({ at: spanFrom(start + index, 2), bytes: "" });
    if (/^>[C-E]/.test(token)) break;
    const needed = token < " " ? "A" : token >= "`" ? "B" : subset;
    if (needed !== subset) edits.push({ at: spanFrom(start + index, 0), bytes: CHANGE_TO[(subset = needed)] });
  }
  return { title: `Change to subset ${first} before it`, edits };
}
