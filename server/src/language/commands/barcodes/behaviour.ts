// Where the printers act differently on the same barcode commands.
import type { CommandSpec } from "../../grammar/command-spec";
import { bySeries, CURRENT, CX, E_SERIES, MB, type Model } from "../../models/model";

/** An odd count of digits in Code 128's subset C is a command error on these. The others add a 0. */
export const refusesOddSubsetC: (model: Model) => boolean = bySeries(false, [["CLe"], true]);

/** Whether `BW` may use the ratio of a `BT` that an earlier file sent. */
export const keepsBarRatio: (model: Model) => boolean = bySeries(false, [[...E_SERIES, ...CURRENT], true]);

/** Whether the model's manual allows a label only one ratio of its own, with its `BW` straight after it. */
export const takesOneBarRatio: (model: Model) => boolean = bySeries(false, [[...CX, "GT"], true]);

/** Whether the model's manual forbids `F` and `E` with PDF417. */
export const restrictsPdf417: (model: Model) => boolean = bySeries(false, [[...CX, ...MB], true]);

/** The CX manuals drop a PDF417 whose columns times rows are fewer than its bytes, however well those pack. */
export const wantsCodewordForEachByte: (model: Model) => boolean = bySeries(false, [CX, true]);

/** Whether the model's manual warns that the smallest modules of PDF417 and of `BX` may not scan. */
export const warnsOfFineModules: (model: Model) => boolean = bySeries(false, [["GT", ...MB], true]);

/** The margin that the model's manual wants round a Data Matrix, if more than one cell. */
export const dataMatrixMarginMm: (model: Model) => number = bySeries(0, [MB, 2]);

/** The CX manuals give each MaxiCode mode a longest message, and zeros for the carrier's data in modes 4 and 6. */
export const followsMaxiCodeTable: (model: Model) => boolean = bySeries(false, [CX, true]);

/** A QR Code's automatic mode takes bytes 80–9F and E0–FF as kanji, by the Se, S84-ex and MB manuals. */
export const takesHighBytesAsKanji: (model: Model) => boolean = bySeries(false, [["CLe", "Se", "S8x", ...MB], true]);

/** MSI and UPC-E under `D` and `BD`, where the model's manual rules them out. `DE` is in the same manuals' examples. */
export const lacksAtRatio: (model: Model) => readonly string[] = bySeries<readonly string[]>(
  [],
  [
    ["CX400", "GT", ...MB],
    ["DA", "BDA", "BDE"],
  ],
  [E_SERIES, ["DA", "BDA"]],
);

const MOST_COUNTED_BYTES: Readonly<Record<string, number>> = {
  "2D10": 2681,
  "2D30": 2953,
  "2D31": 486,
  "2D32": 15,
  "2D70": 1914,
};

/** The longest `DN` or `DC` that the model's manual allows after a set-up, where the symbol could hold more. */
export function mostBytesInOneCommand({ code }: CommandSpec, model: Model): number {
  return code === "BX" && model.series === "GT" ? 500 : (MOST_COUNTED_BYTES[code] ?? Infinity);
}

/** The most bytes in all the segments of a QR Code. */
export const mostBytesInOneSymbol: (model: Model) => number = bySeries(Infinity, [MB, 6999]);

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

/** The narrow bars for which the model's manual lays out a caption that a font command gives. */
export function fontCaptionNarrowBars(model: Model): readonly number[] | undefined {
  return ["GT", ...MB].includes(model.series) ? CAPTIONED_WIDTHS[model.dpi] : undefined;
}
