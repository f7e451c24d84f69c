import { dots, type NumberParameter } from "../grammar/parameters";
import { bySeries, CURRENT, longestDots, MB } from "../models/model";

type Overrides = Partial<Omit<NumberParameter, "kind" | "name">>;

/** A distance across the head. */
export function across<Name extends string>(name: Name, overrides: Overrides = {}): NumberParameter<Name> {
  return dots(name, {
    digits: [1, 4],
    range: (model) => [1, model.widthDots],
    limitName: "print width",
    unconfirmed: (model) => model.unconfirmed.includes("width"),
    ...overrides,
  });
}

const takesFiveDigits = bySeries(false, [[...CURRENT, ...MB, "GT"], true]);

/** A distance along the feed. Whether it needs `EX0` depends on the printer's state, and is checked apart. */
export function along<Name extends string>(name: Name, overrides: Overrides = {}): NumberParameter<Name> {
  return dots(name, {
    digits: (model) => [1, takesFiveDigits(model) || longestDots(model) > 9999 ? 5 : 4],
    range: (model) => [1, longestDots(model)],
    limitName: "print length",
    unconfirmed: (model) => model.unconfirmed.includes("length"),
    ...overrides,
  });
}
