import { dots, type NumberParameter } from "../grammar/parameters";
import { bySeries, CURRENT, longestDots, MB } from "../models/model";

type Overrides = Partial<Omit<NumberParameter, "kind" | "name">>;

/** A distance across the head. */
export function across(name: string, overrides: Overrides = {}): NumberParameter {
  return dots(name, {
    digits: [1, 4],
    range: (model) => [1, model.widthDots],
    limitName: "print width",
    unconfirmed: (model) => model.unconfirmed.includes("width"),
    ...overrides,
  });
}

/** A distance along the feed. Whether it needs `EX0` depends on the printer's state, and is checked apart. */
export function along(name: string, overrides: Overrides = {}): NumberParameter {
  return dots(name, {
    digits: bySeries(
      [1, 4],
      [
        [...CURRENT, ...MB, "GT"],
        [1, 5],
      ],
    ),
    range: (model) => [1, longestDots(model)],
    limitName: "print length",
    unconfirmed: (model) => model.unconfirmed.includes("length"),
    ...overrides,
  });
}
