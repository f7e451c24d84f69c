import { dots, number, pattern, type NumberParameter, type Range } from "../../grammar/parameters";
import { bySeries, type Model, type Series } from "../../models/model";

/** These take wider bars and larger cells than the rest. */
export const WIDE_LIMITS: readonly Series[] = ["NX", "S8x", "SG"];

export const AUTOMATIC = { 0: "automatic" };

/** A size of 1 to `usual` dots, or to `larger` on the series with the wider limits. */
export function cellDots<Name extends string>(
  name: Name,
  usual: number,
  larger: number,
  on = WIDE_LIMITS,
): NumberParameter<Name> {
  return dots(name, {
    digits: [1, 2],
    range: bySeries<Range>([1, usual], [on, [1, larger]]),
    unconfirmed: (model: Model) => model.series === "CG4",
  });
}

export const symbolCount = number("symbols", {
  digits: 2,
  range: [1, 16],
  help: "How many symbols share the message.",
});
export const symbolIndex = number("symbol number", { digits: 2, range: [1, 16] });
export const parity = pattern("parity", {
  pattern: /[0-9A-Fa-f]{2}/,
  expected: "two hex digits",
  help: "The XOR of every byte of the whole message.",
});
