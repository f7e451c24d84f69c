// Where the printers draw the same text differently.
import { bySeries, CX, E_SERIES, MB, type Model } from "../../models/model";

/** Whether the X fonts are proportional in a job that sends neither `PS` nor `PR`. */
export const startsProportional: (model: Model) => boolean = bySeries(true, [E_SERIES, false]);

export const hasProportionalXU: (model: Model) => boolean = bySeries(true, [E_SERIES, false]);

/** The CX models take the smoothing digit only for the sake of jobs written for other printers. */
export const smoothsText: (model: Model) => boolean = bySeries(true, [CX, false]);

export const hasLowerCaseOcr: (model: Model) => boolean = bySeries(true, [MB, false]);

/** Without kanji, the `K` commands print only the characters that `T` stored. */
export const hasKanji: (model: Model) => boolean = bySeries(true, [[...CX, "GT"], false]);

export const journalFont: (model: Model) => string = bySeries("XS", [["CX200", "CX208"], "S"]);
