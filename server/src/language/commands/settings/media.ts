import { command } from "../../grammar/command-spec";
import { choice, dots, number, optional } from "../../grammar/parameters";
import { allBut, bySeries, CURRENT, CX, E_SERIES, EARLY_CX, MB } from "../../models/model";
import { along } from "../common-parameters";
import { aloneOnOldModels, namedOnly, offOrOn, setting } from "./setting";

export const sensor = setting({
  code: "IG",
  title: "Label sensor",
  help: "How the printer finds the edge of each label, until it is switched off.",
  keywords: ["gap", "black mark", "eye-mark", "continuous"],
  on: allBut(...CX),
  equivalents: ["CI"],
  placement: aloneOnOldModels,
  parameters: [choice("sensor", { 0: "black mark (reflective)", 1: "gap (see-through)", 2: "none" })],
  sample: "1",
});

export const savedSensor = setting({
  code: "CI",
  title: "Label sensor, saved",
  help: "How the printer finds the edge of each label. The printer saves it. Calibrate with `CA` after a change.",
  keywords: ["gap", "black mark", "eye-mark", "continuous"],
  on: CX,
  equivalents: ["IG"],
  placement: "alone",
  parameters: [choice("sensor", { 0: "none", 1: "black mark (reflective)", 2: "gap or notch (see-through)" })],
  sample: "2",
});

export const calibrate = setting({
  code: "CA",
  title: "Calibrate the sensor",
  help: "Feeds some media and measures it with the sensor that `CI` chose. Load the ribbon first, if one is used.",
  on: CX,
  placement: "alone",
});

export const autoCalibrate = setting({
  code: "CF",
  title: "Automatic calibration",
  help: "Whether the printer calibrates its sensor by itself when it finds no label edge.",
  on: EARLY_CX,
  placement: "alone",
  parameters: [offOrOn("calibration")],
  sample: "1",
});

const TEAR_OFF = { 0: "continuous", 1: "tear-off" };
const CUT_OR_DISPENSE = {
  ...TEAR_OFF,
  2: "cut, and wait at the head",
  3: "cut, and wait at the cutter",
  4: "cut, with no backfeed",
  7: "dispense, and wait at the head",
  8: "dispense, and wait at the dispenser",
};
const ALL_MODES = { ...CUT_OR_DISPENSE, 5: "linerless, and wait at the cutter", 6: "linerless, with no backfeed" };

export const printMode = setting({
  code: "PM",
  title: "Print mode",
  help: "What happens to each printed label, until the printer is switched off.",
  keywords: ["tear-off", "cutter", "dispenser", "peel", "linerless", "backfeed"],
  on: allBut(...CX),
  equivalents: ["CE", "CK"],
  placement: aloneOnOldModels,
  parameters: [
    choice(
      "mode",
      bySeries<Record<string, string>>(
        ALL_MODES,
        [MB, TEAR_OFF],
        [["GT"], CUT_OR_DISPENSE],
        [["NX"], { ...ALL_MODES, B: "a further cutter mode" }],
      ),
      { unconfirmed: bySeries(false, [["S8x", "SG", "WS4", "CG4"], true]) },
    ),
  ],
  sample: "1",
});

export const backfeed = setting({
  code: "CE",
  title: "Backfeed",
  help: "Whether the printer feeds a job's last label out to be torn off, and pulls the media back before the next job.",
  keywords: ["tear-off"],
  on: CX,
  equivalents: ["PM"],
  placement: "alone",
  parameters: [offOrOn("backfeed")],
  sample: "1",
});

export const dispenser = setting({
  code: "CL",
  title: "Dispenser",
  help: "Switches the dispenser on or off, if one is fitted.",
  keywords: ["peel"],
  on: EARLY_CX,
  equivalents: ["PM"],
  placement: "alone",
  parameters: [offOrOn("dispenser")],
  sample: "1",
});

const STOPS = { 0: "cutter", 1: "dispenser", 2: "tear-off", 3: "continuous (the label pitch)" };

export const stopOffset = setting({
  code: "PO",
  title: "Stop position offset",
  help: "Moves the place where the media stops in one print mode.",
  keywords: ["tear-off", "pitch", "cut position"],
  on: [...MB, "CT400", ...CURRENT],
  notOn: ["CLe"],
  equivalents: ["CB"],
  parameters: [
    choice("mode", bySeries<Record<string, string>>(STOPS, [MB, { ...STOPS, 0: "not used" }])),
    choice("direction", { "+": "forward", "-": "back" }),
    dots("offset", { digits: [1, 2], range: [0, 99] }),
  ],
  sample: "3+08",
});

export const firstLineOffset = setting({
  code: "CB",
  title: "First line offset",
  help: "Sets where on the label the first line prints. It replaces the last offset, and the printer saves it.",
  keywords: ["tear-off", "pitch"],
  on: CX,
  equivalents: ["PO"],
  placement: "alone",
  parameters: [
    choice("direction", { "+": "down", "-": "up" }),
    number("distance", { digits: [1, 2], range: [0, 98], unit: "mm", otherwise: "The printer takes it as 98." }),
  ],
  sample: "+03",
});

export const labelGap = setting({
  code: "TG",
  title: "Gap between labels",
  help: "The length of the gap between labels. The usual one is 3 mm.",
  on: [...E_SERIES, "NX"],
  parameters: [dots("gap", { digits: [1, 2], range: [0, 64] })],
  sample: "24",
});

export const mediaType = setting({
  code: "YE",
  title: "Media type",
  help: "Whether the media is labels or tags, until the printer is switched off.",
  keywords: ["paper"],
  on: ["CT400", "NX"],
  notOn: ["CLe"],
  parameters: [choice("type", { 0: "labels", 1: "tags" }, { unconfirmed: bySeries(false, [CURRENT, true]) })],
  sample: "0",
});

export const printEnd = setting({
  code: "EP",
  title: "Print end position",
  help: "With the sensor off, feeds to the end of the label that `A1` gave, instead of stopping after the last field. It goes after `A1`.",
  keywords: ["continuous", "length"],
  on: ["GT", ...E_SERIES, "NX"],
  forms: [{ parts: [] }, { parts: [",", optional(along("position", { meanings: { 0: "none" } }))], on: ["NX"] }],
});

export const twoColourArea = command({
  code: "2S",
  title: "Two-colour area",
  help: "On two-colour direct thermal paper, prints a band of the label in the second colour. It needs `A1`, and a label can have ten.",
  keywords: ["color", "red"],
  role: "setting",
  on: ["CT400"],
  notOn: ["CLe"],
  parameters: [
    choice("part of the head", { 0: "left", 1: "right", 2: "both" }),
    "V",
    along("top"),
    "Y",
    along("bottom"),
  ],
  example: "<ESC>A1V0400H0380<ESC>H0050<ESC>V0050<ESC>XMSALE<ESC>2S2V0040Y0090",
});

export const forcedTearOff = namedOnly("TK", "Forced tear-off", "Feeds the last label out to be torn off.", ["NX"]);

export const optionWait = namedOnly("TW", "Option wait time", "Sets how long the tear-off or cutter waits.", ["NX"]);
