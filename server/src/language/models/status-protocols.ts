// What each model can be asked, and how it answers.
import { bySeries, E_SERIES, EARLY_CX, MB, type Model } from "./model";

type Protocol = "STATUS3" | "STATUS4" | "STATUS5";

/** The status protocols that the model can be set to. The first is taken as its usual one. */
export const protocolsOf: (model: Model) => readonly Protocol[] = bySeries<readonly Protocol[]>(
  ["STATUS4", "STATUS3", "STATUS5"],
  [EARLY_CX, []],
  [["CX400"], ["STATUS3"]],
  [E_SERIES, ["STATUS4", "STATUS3"]],
  [MB, ["STATUS3", "STATUS4", "STATUS5"]],
);

/** Whether STATUS4 answers each job with ACK or NAK over a network. STATUS3 does on every model. */
export const acknowledgesInStatus4: (model: Model) => boolean = bySeries(false, [MB, true]);

/** What comes before a STATUS4 reply over a network. */
export const status4Prefix: (model: Model) => string = bySeries(
  "\0\0\0\x1c\x05",
  [["WS4"], "\0\0\0\x1b\x05"],
  [MB, ""],
);

/** Whether it has DLE and DC1. */
export const canPause: (model: Model) => boolean = bySeries(true, [MB, false]);

/** Whether a STATUS5 reply tells what became of the job that was asked about. */
export function reportsJobNumbers(model: Model): boolean {
  return model.isGeneric === true || model.series !== "NX";
}

export const hasRibbon: (model: Model) => boolean = bySeries(true, [MB, false]);

/** The status character for an open head. */
export const headOpenCharacter: (model: Model) => string = bySeries("b", [MB, "h"]);

/** Whether it reports an open head only once it has something to print. */
export const hidesOpenHeadWhenIdle: (model: Model) => boolean = bySeries(false, [["WS4"], true]);

export const hasDc2: (model: Model) => boolean = bySeries(false, [["NX"], true]);

/** The names that may follow SOH. */
export function sohQueriesOf(model: Model): readonly string[] {
  if (MB.includes(model.series)) return ["MG", "SB", "SG", "EB", "FO", "IG", "BI"];
  if (model.series === "SG") return ["MG"];
  const hasThem = model.isGeneric || model.series === "GT" || E_SERIES.includes(model.series);
  return hasThem ? ["MG", "SB", "SG", "EB", "HC", "ME"] : [];
}

/** How the reply to SOH `MG` is laid out, where a source gives that. */
export const settingsLayoutOf: (model: Model) => "e-series" | "mobile" | undefined = bySeries<
  "e-series" | "mobile" | undefined
>(undefined, [E_SERIES, "e-series"], [MB, "mobile"]);

/** The speeds, in inches a second, that the reply to SOH `MG` counts from 0, where a source gives them. */
export const reportedSpeedsOf: (model: Model) => readonly number[] = bySeries<readonly number[]>(
  [],
  [["CT400"], [2, 3, 4, 5, 6]],
  [MB, [3, 4]],
);
