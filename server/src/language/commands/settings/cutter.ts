import { command } from "../../grammar/command-spec";
import { number } from "../../grammar/parameters";
import { allBut, bySeries, E_SERIES, EARLY_CX, MB } from "../../models/model";
import { offOrOn, setting } from "./setting";

const cutInterval = {
  title: "Cut interval",
  help: "Cuts after every so many labels, and after the last. `Q` stays the total. It goes before `Q`.",
  keywords: ["cutter", "batch"],
  role: "job",
  parameters: [number("labels between cuts", { digits: [1, 4], range: [1, 9999], meanings: { 0: "no cut" } })],
} as const;

export const cutEvery = command({
  ...cutInterval,
  code: "~A",
  on: allBut(...EARLY_CX, ...MB),
  equivalents: ["~"],
  example: "<ESC>A<ESC>H0050<ESC>V0050<ESC>XMTag<ESC>~A0002<ESC>Q7<ESC>Z",
});

export const cutCount = command({
  ...cutInterval,
  code: "CT",
  on: ["NX"],
  equivalents: ["~A", "~"],
  example: "<ESC>A<ESC>H0050<ESC>V0050<ESC>XMTag<ESC>CT0002<ESC>Q7<ESC>Z",
});

const cutNow = {
  title: "Feed and cut",
  help: "Feeds the last printed label to the cutter, cuts it, and pulls the media back.",
  keywords: ["cutter", "eject"],
  placement: bySeries<"alone" | "strictly alone">("alone", [E_SERIES, "strictly alone"]),
} as const;

export const cutLast = setting({ ...cutNow, code: "~B", on: allBut(...EARLY_CX, ...MB) });

export const ejectAndCut = setting({ ...cutNow, code: "NC", on: ["NX"], equivalents: ["~B"] });

export const cutter = setting({
  code: "CK",
  title: "Cutter",
  help: "Switches the cutter on or off, if one is fitted.",
  on: EARLY_CX,
  equivalents: ["PM"],
  placement: "alone",
  parameters: [offOrOn("cutter")],
  sample: "1",
});
