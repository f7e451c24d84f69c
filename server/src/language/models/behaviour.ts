// Where the printers act differently on the same commands.
import { bySeries, CURRENT, CX, E_SERIES, EARLY_CX, MB, type Model } from "./model";

/** A job that draws but has no `Q` prints one copy on these. */
export const printsWithoutQuantity: (model: Model) => boolean = bySeries(false, [["CX400"], true]);

/** Such a job prints nothing on these. For today's printers no source says either. */
export const needsQuantity: (model: Model) => boolean = bySeries(true, [["CX400", "Se", ...CURRENT], false]);

/** Whether `A1` wipes what the job has drawn so far. */
export const clearsImageWithSize: (model: Model) => boolean = bySeries(false, [EARLY_CX, true]);

/** The print lengths after `AR` and `AX`, where a manual gives them but contradicts them elsewhere. */
export const doubtfulLengthsMm = bySeries<{ standard: number; long: number } | undefined>(undefined, [
  ["GT"],
  { standard: 178, long: 356 },
]);

/** Whether the manual says that a copy or a reverse area too large for the print area is left out, rather than cut. */
export const dropsOversizeAreas: (model: Model) => boolean = bySeries(false, [[...CX, ...MB, "GT"], true]);

/** How much of a label the manual lets reverse areas blacken. */
export const mostReversedPercent: (model: Model) => number = bySeries(Infinity, [["CLe", "CT400"], 30]);

/** Whether the manual says that a line break in hex data spoils the picture. */
export const spoilsHexAtLineBreaks: (model: Model) => boolean = bySeries(false, [[...CX, ...MB], true]);

/** The most bytes that the PCX file of a `GP` may unpack to. */
export const mostUnpackedBytes: (model: Model) => number = bySeries(Infinity, [CX, 64 * 1024]);

/** The longest label that the overlay of `&` holds. */
export function longestOverlayDots({ series, dpi, lengthDots }: Model): number {
  if (EARLY_CX.includes(series)) return dpi === 203 ? lengthDots : Math.floor(6.3 * dpi);
  return series === "GT" ? 9999 : Infinity;
}

/** Whether storing an overlay, a format or a BMP file under a number that is in use is an error. */
export const refusesSecondStore: (model: Model) => boolean = bySeries(false, [MB, true]);

/** Whether the manual wants `*&` before a new overlay. */
export const wantsOverlayCleared: (model: Model) => boolean = bySeries(false, [["CLe", "CT400"], true]);

/** Whether a format cannot hold graphics, a job has only one, and the window of `&S` ends where the label does. */
export const restrictsStoredForms: (model: Model) => boolean = bySeries(false, [MB, true]);

/** Whether what `*` clears can still be recalled until the job's label has printed. */
export const clearsAfterLabel: (model: Model) => boolean = bySeries(false, [[...CX, ...MB, "GT"], true]);

/** Whether `L` and `%` act on `G`, `GM` and `GP`. A recalled graphic follows them on every model. */
export const transformsGraphics: (model: Model) => boolean = bySeries(true, [[...CX, ...MB], false]);

/** Whether `*` with no letter acts as `*X`. Elsewhere it clears only the waiting jobs. */
export const bareClearErasesMemory: (model: Model) => boolean = bySeries(false, [CX, true]);

/** `*R` clears numbered overlays on these, and BMP files on the others. */
export const clearsOverlaysWithR: (model: Model) => boolean = bySeries(false, [[...CURRENT, ...MB], true]);

/** Whether the model's manual forbids a counter on a label with `WD`, `(` or `E`. */
export function restrictsCounters(model: Model): boolean {
  return model.isGeneric === true || [...CX, ...E_SERIES].includes(model.series);
}

/** Whether a label with a counter may have a reverse area elsewhere on it. */
export function reversesBesideCounters(model: Model): boolean {
  return !model.isGeneric && !CX.includes(model.series);
}

/** Whether the model's manual allows `RM` only once, and only on a label that does not change from copy to copy. */
export const restrictsMirroring: (model: Model) => boolean = bySeries(false, [["GT"], true]);

/** Whether the model's manual wants a reverse area before the overlay is recalled. */
export const reversesBeforeOverlay: (model: Model) => boolean = bySeries(false, [[...CX, "GT"], true]);

/** Whether the model's manual wants an `A1` before `RM`. */
export const mirrorsWithinSize: (model: Model) => boolean = bySeries(false, [["GT", ...E_SERIES], true]);

/** Whether the model's manual wants an `A1` before `EP`. */
export const endsAtLabelSize: (model: Model) => boolean = bySeries(false, [E_SERIES, true]);

/** Whether the model's manual wants a job for each `GI`. */
export const storesOneGraphicAJob: (model: Model) => boolean = bySeries(false, [[...CX, ...MB], true]);

/** Whether the model's manual forbids the overlay of `&` under `EX0`. */
export function restrictsLongOverlays(model: Model): boolean {
  return model.isGeneric === true || EARLY_CX.includes(model.series);
}

/** Today's printers share most commands, so one that a sibling has is likely to work. */
export function areSiblings(model: Model, other: Model): boolean {
  return CURRENT.includes(model.series) && CURRENT.includes(other.series);
}
