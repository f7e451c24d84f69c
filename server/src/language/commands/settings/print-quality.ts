import { command } from "../../grammar/command-spec";
import { choice, number, optional } from "../../grammar/parameters";
import { ALL_SERIES, bySeries, CX, MB, type Model } from "../../models/model";

const speedsOf = ({ speeds }: Model): Record<number, string> =>
  Object.fromEntries(Object.entries(speeds).map(([value, speed]) => [value, `${speed} inches a second`]));

const aloneOnOldModels = bySeries<"alone" | undefined>(undefined, [[...CX, ...MB, "GT"], "alone"]);
const heatRange = optional(
  choice("heat range", { A: "the usual range", B: "B", C: "C", D: "D", E: "E", F: "F" }, { help: "Usually A." }),
);

export const printSpeed = command({
  code: "CS",
  title: "Print speed",
  help: "Sets the speed for this job and later ones. The printer saves it.",
  keywords: ["ips", "fast", "slow"],
  role: "setting",
  on: ALL_SERIES,
  placement: aloneOnOldModels,
  parameters: [
    number("speed", {
      digits: [1, 2],
      meanings: speedsOf,
      unconfirmed: (model) => model.unconfirmed.includes("speed"),
    }),
  ],
  example: (model) => `<ESC>A<ESC>CS${4 in model.speeds ? 4 : 3}<ESC>Z`,
});

export const darkness = command({
  code: "#E",
  title: "Print darkness",
  help: "Sets how dark this job and later ones print; 1 is the lightest. The printer saves it. Models that have `#F` show twice this value.",
  keywords: ["density", "heat"],
  role: "setting",
  on: ALL_SERIES,
  placement: aloneOnOldModels,
  parameters: [
    number("darkness", {
      digits: 1,
      range: (model) => [1, model.darkest],
      unconfirmed: (model) => model.unconfirmed.includes("darkness"),
    }),
    heatRange,
  ],
  example: "<ESC>A<ESC>#E3<ESC>Z",
});

export const fineDarkness = command({
  code: "#F",
  title: "Print darkness, in ten steps",
  help: "Sets how dark this job and later ones print; 1 is the lightest and 5 is the default.",
  keywords: ["density", "heat"],
  role: "setting",
  on: ["NX", "S8x"],
  equivalents: ["#E"],
  parameters: [
    number("darkness", {
      digits: [1, 2],
      range: [1, 10],
      unconfirmed: (model) => model.unconfirmed.includes("darkness"),
    }),
    heatRange,
  ],
  example: "<ESC>A<ESC>#F5<ESC>Z",
});
