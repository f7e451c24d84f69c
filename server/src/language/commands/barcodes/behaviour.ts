// Where the printers act differently on the same barcode commands.
import { bySeries, CURRENT, CX, E_SERIES, MB, type Model } from "../../models/model";

/** An odd count of digits in Code 128's subset C is a command error on these. The others add a 0. */
export const refusesOddSubsetC: (model: Model) => boolean = bySeries(false, [["CLe"], true]);

/** Whether `BW` may use the ratio of a `BT` that an earlier file sent. */
export const keepsBarRatio: (model: Model) => boolean = bySeries(false, [[...E_SERIES, ...CURRENT], true]);

/** Whether the model's manual allows a label only one ratio of its own. */
export const takesOneBarRatio: (model: Model) => boolean = bySeries(false, [[...CX, "GT"], true]);

/** Whether `F` can count in a PDF417. The CX and MB manuals say that it cannot. */
export const countsInPdf417: (model: Model) => boolean = bySeries(true, [[...CX, ...MB], false]);

/** The fewest bytes that make a readable MaxiCode in modes 4 and 6. */
export const shortestMaxiCodeMessage: (model: Model) => number = bySeries(1, [MB, 12]);

/** The most characters in both parts of a composite symbol. Elsewhere only the symbol's own capacity limits them. */
export const longestCompositeData: (model: Model) => number = bySeries(Infinity, [MB, 120]);

/** The CX series has no letter for UPC-A, and chooses it by the count of digits. */
export const takesElevenDigitsAsUpcA: (model: Model) => boolean = bySeries(false, [CX, true]);

/** The GT centres an SSCC's caption if it is narrower than the bars, and the others if it is wider. */
export const centresNarrowSsccCaption: (model: Model) => boolean = bySeries(false, [["GT"], true]);

/** Whether GS1 Data Matrix data may be written as `[01]…[10]…`. */
export function takesBracketedIdentifiers(model: Model): boolean {
  return model.isGeneric === true || model.series === "WS4";
}

const CAPTIONED_WIDTHS = { 203: [2, 3], 305: [3, 4], 609: [6, 7, 8] };

/** The only narrow bars at which `BD` and `BM` print digits under the bars, on the models that have such a rule. */
export function captionedNarrowBars(model: Model): readonly number[] | undefined {
  return !model.isGeneric && CURRENT.includes(model.series) ? CAPTIONED_WIDTHS[model.dpi] : undefined;
}
