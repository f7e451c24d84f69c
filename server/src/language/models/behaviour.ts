// Where the printers act differently on the same commands.
import { bySeries, CURRENT, CX, E_SERIES, EARLY_CX, MB, type Model } from "./model";

/** A job that draws but has no `Q` prints one copy on these, and nothing on the others. */
export const printsWithoutQuantity: (model: Model) => boolean = bySeries(false, [["CX400"], true]);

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
