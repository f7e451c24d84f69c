import { choice, number, optional } from "../../grammar/parameters";
import { ALL_SERIES, allBut, CX, EARLY_CX, MB, type Model } from "../../models/model";
import { aloneOnOldModels, setting } from "./setting";

const speedsOf = ({ speeds }: Model): Record<number, string> =>
  Object.fromEntries(Object.entries(speeds).map(([value, speed]) => [value, `${speed} in/s`]));

export const printSpeed = setting({
  code: "CS",
  title: "Print speed",
  help: "Sets the speed for this job and later ones.",
  keywords: ["ips", "fast", "slow"],
  on: ALL_SERIES,
  placement: aloneOnOldModels,
  parameters: [
    number("speed", {
      digits: [1, 2],
      meanings: speedsOf,
      unconfirmed: (model) => model.unconfirmed.includes("speed"),
    }),
  ],
  sample: ({ speeds }) => (4 in speeds ? "4" : "3"),
});

const unconfirmed = (model: Model): boolean => model.unconfirmed.includes("darkness");
const level = number("darkness", { digits: 1, range: (model) => [1, model.darkest], unconfirmed });
const heatRange = choice("heat range", {
  A: "the usual range",
  B: "range B",
  C: "range C",
  D: "range D",
  E: "range E",
  F: "range F",
});

export const darkness = setting({
  code: "#E",
  title: "Print darkness",
  help: "Sets how dark this job and later ones print; 1 is the lightest. The printer saves it. Models that have `#F` show twice this value.",
  keywords: ["density", "heat"],
  on: ALL_SERIES,
  placement: aloneOnOldModels,
  forms: [{ parts: [level] }, { parts: [level, heatRange], on: allBut(...CX) }],
  sample: "3",
});

export const fineDarkness = setting({
  code: "#F",
  title: "Print darkness, in ten steps",
  help: "Sets how dark this job and later ones print; 1 is the lightest and 5 is the default.",
  keywords: ["density", "heat"],
  on: ["NX", "S8x", "SG"],
  equivalents: ["#E"],
  parameters: [number("darkness", { digits: [1, 2], range: [1, 10], unconfirmed }), optional(heatRange)],
  sample: "5",
});

const heat = number("heat", { digits: [1, 3], range: [0, 400], help: "200 by default." });

export const darknessRange = setting({
  code: "CD",
  title: "Darkness fine adjustment",
  help: "Shifts the heat that all five steps of `#E` stand for. The printer saves it.",
  keywords: ["density", "heat"],
  on: CX,
  equivalents: ["#F", "#E"],
  placement: "alone",
  forms: [
    { parts: [heat] },
    {
      parts: [heat, ",", number("media adjustment", { digits: [1, 4], range: [0, 6000], help: "3300 by default." })],
      on: allBut(...EARLY_CX),
    },
  ],
  sample: "200",
});

export const printMethod = setting({
  code: "PH",
  title: "Print method",
  help: "Whether the printer uses a ribbon, until it is switched off.",
  keywords: ["ribbon", "direct thermal", "thermal transfer"],
  on: allBut(...CX, ...MB),
  equivalents: ["CP"],
  parameters: [choice("method", { 0: "thermal transfer, with a ribbon", 1: "direct thermal" })],
  sample: "0",
});

export const savedPrintMethod = setting({
  code: "CP",
  title: "Print method, saved",
  help: "Whether the printer uses a ribbon. The printer saves it. The values are the other way round from those of `PH`.",
  keywords: ["ribbon", "direct thermal", "thermal transfer"],
  on: CX,
  equivalents: ["PH"],
  placement: "first",
  parameters: [choice("method", { 0: "direct thermal", 1: "thermal transfer, with a ribbon" })],
  sample: "1",
});
