// Where the printers draw the same text differently.
import { bySeries, CURRENT, CX, E_SERIES, EARLY_CX, MB, type Model } from "../../models/model";

/** Whether the X fonts are proportional in a job that sends neither `PS` nor `PR`. */
export const startsProportional: (model: Model) => boolean = bySeries(true, [E_SERIES, false]);

export const hasProportionalXU: (model: Model) => boolean = bySeries(true, [E_SERIES, false]);

/** The CX models take the smoothing digit only for the sake of jobs written for other printers. */
export const smoothsText: (model: Model) => boolean = bySeries(true, [CX, false]);

export const hasLowerCaseOcr: (model: Model) => boolean = bySeries(true, [MB, false]);

/** Without kanji, the `K` commands print only the characters that `T` stored. */
export const hasKanji: (model: Model) => boolean = bySeries(true, [[...CX, "GT"], false]);

const OLD_KANJI_CODES = { 0: "JIS", 1: "Shift_JIS" };

/** The values of `KC`. */
export const kanjiCodes: (model: Model) => Readonly<Record<number, string>> = bySeries<Record<number, string>>(
  OLD_KANJI_CODES,
  [CURRENT, { ...OLD_KANJI_CODES, 2: "UTF-16", 3: "GB18030", 4: "Big5", 5: "EUC-KR", 6: "UTF-8" }],
);

export const journalFont: (model: Model) => string = bySeries("XS", [EARLY_CX, "S"]);
