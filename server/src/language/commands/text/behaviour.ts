// Where the printers draw the same text differently.
import { bySeries, CURRENT, CX, E_SERIES, EARLY_CX, MB, type Model, type Series } from "../../models/model";

/** Whether the X fonts are proportional in a job that sends neither `PS` nor `PR`. */
export const startsProportional: (model: Model) => boolean = bySeries(true, [E_SERIES, false]);

export const hasProportionalXU: (model: Model) => boolean = bySeries(true, [E_SERIES, false]);

/** The CX models take the smoothing digit only for the sake of jobs written for other printers. */
export const smoothsText: (model: Model) => boolean = bySeries(true, [CX, false]);

export const hasLowerCaseOcr: (model: Model) => boolean = bySeries(true, [MB, false]);

/** On these, the `K` commands print only the characters that `T` stored. */
export const WITHOUT_KANJI: readonly Series[] = [...CX, "GT"];

export const hasKanji: (model: Model) => boolean = bySeries(true, [WITHOUT_KANJI, false]);

const OLD_KANJI_CODES = { 0: "JIS", 1: "Shift_JIS" };

/** The values of `KC`. */
export const kanjiCodes: (model: Model) => Readonly<Record<number, string>> = bySeries<Record<number, string>>(
  OLD_KANJI_CODES,
  [CURRENT, { ...OLD_KANJI_CODES, 2: "UTF-16", 3: "GB18030", 4: "Big5", 5: "EUC-KR", 6: "UTF-8" }],
);

export const journalFont: (model: Model) => string = bySeries("XS", [EARLY_CX, "S"]);

/** Whether style 5 of the outline font is hollow, as style 6 is on every model. */
export const hollowsEveryShadow: (model: Model) => boolean = bySeries(false, [["CX400", "GT"], true]);

/** The code page of `RD`'s fonts, as `CE` would name it, where the manual shows one of their own. */
export const cgCodePage: (model: Model) => string | undefined = bySeries<string | undefined>(undefined, [MB, "88591"]);

const WITH_OLD_NOTES: readonly Series[] = [...CX, "GT", ...MB];

/** Whether the model's manual warns that a line or a box may undo `L`. */
export const linesMayUndoExpansion: (model: Model) => boolean = bySeries(false, [WITH_OLD_NOTES, true]);

/** Whether the model's manual wants lines and boxes after the text of a job that has `E`. */
export const wantsLinesAfterLineFeeds: (model: Model) => boolean = bySeries(false, [CX, true]);

/** Whether the model's manual wants a position for each field that counts. */
export const wantsCountersPlaced: (model: Model) => boolean = bySeries(false, [WITH_OLD_NOTES, true]);

/** Whether the model's manual forbids copying or reversing a date, and any field but `(` beside a journal. */
export const restrictsDatesAndJournals: (model: Model) => boolean = bySeries(false, [E_SERIES, true]);
