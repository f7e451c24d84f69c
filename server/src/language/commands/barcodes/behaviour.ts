// Where the printers act differently on the same barcode commands.
import { bySeries, CURRENT, CX, E_SERIES, MB, type Model } from "../../models/model";

/** An odd count of digits in Code 128's subset C is a command error on these. The others add a 0. */
export const refusesOddSubsetC: (model: Model) => boolean = bySeries(false, [["CLe"], true]);

/** Whether `BW` may use the ratio of a `BT` that an earlier file sent. */
export const keepsBarRatio: (model: Model) => boolean = bySeries(false, [[...E_SERIES, ...CURRENT], true]);

/** Whether `F` can count in a PDF417. The CX and MB manuals say that it cannot. */
export const countsInPdf417: (model: Model) => boolean = bySeries(true, [[...CX, ...MB], false]);

/** The fewest bytes that make a readable MaxiCode in modes 4 and 6. */
export const shortestMaxiCodeMessage: (model: Model) => number = bySeries(1, [MB, 12]);

/** Whether GS1 Data Matrix data may be written as `[01]…[10]…`. */
export function takesBracketedIdentifiers(model: Model): boolean {
  return model.isGeneric === true || model.series === "WS4";
}

const CAPTIONED_WIDTHS = { 203: [2, 3], 305: [3, 4], 609: [6, 7, 8] };

/** The only narrow bars at which `BD` and `BM` print digits under the bars, on the models that have such a rule. */
export function captionedNarrowBars(model: Model): readonly number[] | undefined {
  if (model.isGeneric) return [...new Set(Object.values(CAPTIONED_WIDTHS).flat())];
  return CURRENT.includes(model.series) ? CAPTIONED_WIDTHS[model.dpi] : undefined;
}
