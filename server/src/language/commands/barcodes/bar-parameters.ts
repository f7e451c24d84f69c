import type { Bytes } from "../../../base/bytes";
import { choice, counted, dots, number, text, type NumberParameter } from "../../grammar/parameters";
import { bySeries, E_SERIES, EARLY_CX } from "../../models/model";
import { WIDE_LIMITS } from "./matrix-parameters";

export function narrowBar(overrides: Partial<Omit<NumberParameter, "name">> = {}): NumberParameter<"narrow bar"> {
  return dots("narrow bar", {
    digits: 2,
    range: bySeries([1, 12], [WIDE_LIMITS, [1, 36]]),
    unconfirmed: bySeries(false, [["CG4"], true]),
    ...overrides,
  });
}

export const barHeight = dots("height", {
  digits: 3,
  range: bySeries(
    [1, 999],
    [
      [...EARLY_CX, ...E_SERIES],
      [1, 600],
    ],
  ),
});

export const code93Parts = [
  narrowBar(),
  barHeight,
  number("length", { digits: 2, range: [1, 99], unit: "characters" }),
  counted("data", { content: "text", countedBy: ["length"] }),
] as const;

export const ssccParts = [
  narrowBar(),
  barHeight,
  choice("caption", { 0: "none", 1: "above the bars", 2: "below the bars" }),
  text("data", { help: "17 digits: the SSCC without its check digit." }),
] as const;

/** In Code 128 data `>` starts a two-character code, and `>J` is the character itself. */
export function escapeCode128(value: Bytes): Bytes {
  return value.replaceAll(">", ">J");
}
