import { choice, counted, dots, number, pattern, text, type NumberParameter } from "../../grammar/parameters";
import { allBut, bySeries, CX, E_SERIES, MB } from "../../models/model";
import { across, along } from "../common-parameters";
import { offOrOn, setting } from "./setting";
import { E_SERIES_SETTINGS } from "./settings-block";

const offset = (name: string, digits: number, most: number): NumberParameter =>
  dots(name, { digits, sign: "required", range: [-most, most] });

const MOBILE_SETTINGS = [
  choice("speed", { 1: "75 mm/s", 2: "103 mm/s" }, { unconfirmed: bySeries(false, [["MB400"], true]) }),
  number("darkness", { digits: 1, range: [1, 5] }),
  choice("heat range", { A: "range A", B: "range B", C: "range C" }),
  choice("backfeed", { 1: "to the head", 2: "to the dispenser", 3: "none" }),
  offOrOn("slashed zero"),
  choice("kanji code", { 0: "JIS", 1: "Shift JIS" }),
  offOrOn("feed at power-on"),
  offOrOn("proportional pitch"),
  along("label height", { digits: 4 }),
  across("label width", { digits: 4 }),
  offset("vertical offset", 3, 300),
  offset("horizontal offset", 3, 300),
  offset("pitch offset", 2, 99),
  offset("tear-off offset", 2, 99),
  offset("dispenser offset", 2, 99),
  number("power-off delay", { digits: 3, range: [1, 999], meanings: { 0: "never" }, unit: "minutes" }),
  choice("media", { 0: "labels", 1: "journal", 2: "two-colour labels", 3: "two-colour journal", 4: "linerless" }),
  choice("print mode", { 0: "tear-off", 1: "continuous" }),
  choice("sensor", { 0: "black mark", 1: "gap" }),
] as const;

/** No source shows how the MB's values are joined, so only a plain run of them is judged. */
const otherLayout = pattern("settings", { pattern: /(?!\d\d[A-Z]\d{13}[+-])[^]*/, expected: "the settings" });

/** The e-series defaults, for a label of 1424 by 832 dots. */
const SAMPLE_BLOCK = "000002000000004103000000000000059003400000000000000000001800".replace(/../g, "<0x$&>");

export const saveSettings = setting({
  code: "PG",
  title: "Save all settings",
  help: "Writes the printer's power-on settings: speed, darkness, sensor, label size, offsets and more. The e-series and the WS4 take a block of bytes, and the MB a run of digits. For the other models no source gives the layout, so it is not checked.",
  keywords: ["EEPROM", "configuration", "defaults"],
  on: allBut(...CX, "S8x", "SG", "CG4"),
  isUnsourced: bySeries(true, [["CLe", "CT400", "WS4"], false]),
  hazard: "changes network, serial or protocol settings",
  forms: [
    { parts: E_SERIES_SETTINGS, on: E_SERIES },
    { parts: [counted("settings", { content: "binary", countedBy: [], times: 31 })], on: ["WS4"] },
    { parts: MOBILE_SETTINGS, on: MB },
    { parts: [otherLayout], on: [...MB, "GT", "NX"] },
  ],
  sample: bySeries(SAMPLE_BLOCK, [["WS4"], `${SAMPLE_BLOCK}<NUL>`], [MB, "13A1000106400384+000+000+00+00+00005001"]),
});

export const saveSetting = setting({
  code: "PC",
  title: "Save settings by number",
  help: "Writes one of the printer's power-on settings, or with `F` a list of all of them in which any may be left empty. No source gives the values, so they are not checked.",
  keywords: ["flash", "configuration", "defaults"],
  on: ["GT", "WS4", "NX"],
  isUnsourced: bySeries(true, [["WS4"], false]),
  hazard: "changes network, serial or protocol settings",
  forms: [
    {
      parts: [
        number("setting", { digits: [1, 2], range: [1, 27], unconfirmed: bySeries(true, [["WS4"], false]) }),
        ",",
        text("value"),
      ],
    },
    { parts: ["F,", text("values")] },
  ],
  sample: "3,2",
});
