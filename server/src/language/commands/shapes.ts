import { command } from "../grammar/command-spec";
import { choice, dots, number, optional, pattern, type NumberParameter } from "../grammar/parameters";
import {
  ALL_SERIES,
  allBut,
  bySeries,
  CURRENT,
  E_SERIES,
  forModel,
  longestDots,
  MB,
  type ByModel,
} from "../models/model";
import { across, along } from "./common-parameters";

const thickness = <Name extends string>(name: Name): NumberParameter<Name> =>
  dots(name, {
    digits: 2,
    range: bySeries(
      [1, 99],
      [
        [...E_SERIES, "NX", "WS4"],
        [2, 99],
      ],
    ),
    otherwise: (text) =>
      Number(text) === 1 ? "No manual says that the printer refuses 01, so the preview draws it." : undefined,
  });

/** `%` can turn a side to lie along the feed, so either side may be as long as the label. */
const side = <Name extends string>(name: Name, least: ByModel<number> = 1): NumberParameter<Name> =>
  along(name, { range: (model) => [forModel(least, model), Math.max(longestDots(model), model.widthDots)] });

const dashes = ["P", pattern("dash pattern", { pattern: /[0-9A-F]{1,8}/, expected: "up to 8 hex digits" })] as const;
const line = [thickness("thickness"), choice("direction", { H: "horizontal", V: "vertical" }), side("length")] as const;
const [topAndBottom, leftAndRight] = [thickness("top and bottom thickness"), thickness("left and right thickness")];
const [height, width] = [side("height"), side("width")];
const SIDES_FIRST = [...CURRENT, ...E_SERIES];
const TOP_FIRST = allBut(...SIDES_FIRST);

export const lineOrBox = command({
  code: "FW",
  title: "Line or box",
  help: "Draws a line, or a box whose sizes are the outer ones and whose sides thicken inward.",
  keywords: ["rule", "rectangle", "frame", "border"],
  role: "field",
  on: ALL_SERIES,
  forms: [
    { parts: line },
    { parts: [leftAndRight, topAndBottom, "V", height, "H", width], on: SIDES_FIRST },
    { parts: [leftAndRight, topAndBottom, "H", width, "V", height], on: SIDES_FIRST },
    { parts: [topAndBottom, leftAndRight, "V", height, "H", width], on: TOP_FIRST },
    { parts: [topAndBottom, leftAndRight, "H", width, "V", height], on: TOP_FIRST },
    { parts: [...line, ...dashes], on: ["SG"] },
    { parts: [leftAndRight, topAndBottom, "V", height, "H", width, ...dashes], on: ["SG"] },
  ],
  example: "<ESC>H0050<ESC>V0050<ESC>FW04H0200<ESC>V0080<ESC>FW0404V0100H0200",
});

const COUNTS_AS_ZERO = "The printer takes it as 0.";
const fill = number("fill", {
  digits: 1,
  meanings: { 0: "solid", 1: "dark grey", 2: "mid grey", 3: "light grey" },
  otherwise: COUNTS_AS_ZERO,
});

export const circle = command({
  code: "FC",
  title: "Circle",
  help: "Draws a circle or an arc, centred on H,V. The radius is the outer one, and the line thickens inward.",
  keywords: ["arc", "ring", "round"],
  role: "field",
  on: ["GT", "NX", "S8x", "SG"],
  parameters: [
    ",",
    dots("radius", { digits: [1, 3], range: [5, 999] }),
    ",",
    dots("thickness", { digits: [1, 3], range: [1, 999] }),
    optional(
      ",",
      number("section", { digits: 1, range: [0, 8], meanings: { 0: "the whole circle" }, otherwise: COUNTS_AS_ZERO }),
      optional(",", fill),
    ),
  ],
  example: "<ESC>H0200<ESC>V0200<ESC>FC,100,8,0,0",
});

export const triangle = command({
  code: "FT",
  title: "Triangle",
  help: "Draws an isosceles triangle with its apex on H,V. The line thickens inward.",
  role: "field",
  on: ["GT", "NX", "S8x", "SG"],
  parameters: [
    ",",
    dots("side", { digits: [1, 4], range: [10, 2000] }),
    ",",
    dots("thickness", { digits: [1, 4], range: [1, 1000] }),
    optional(
      ",",
      dots("base", { digits: [1, 4], range: [10, 2000], help: "As the side if left out." }),
      optional(",", fill),
    ),
  ],
  example: "<ESC>H0200<ESC>V0100<ESC>FT,100,8,100,0",
});

const leastReversed = bySeries(1, [E_SERIES, 8]);

export const reverseArea = command({
  code: "(",
  title: "Reverse area",
  help: "Swaps black and white in an area, for everything that the job has drawn so far.",
  keywords: ["invert", "white on black", "negative"],
  role: "field",
  on: allBut(...MB),
  parameters: [side("width", leastReversed), ",", side("height", leastReversed)],
  example: "<ESC>H0050<ESC>V0050<ESC>XMSALE<ESC>H0040<ESC>V0040<ESC>(0120,0044",
});

const [fromH, fromV] = [
  across("source H", { meanings: { 0: "acts as 1" } }),
  along("source V", { meanings: { 0: "acts as 1" } }),
];

export const copyArea = command({
  code: "WD",
  title: "Copy area",
  help: "Copies an area of what the job has drawn so far to H,V. The copy must not start inside the area.",
  keywords: ["duplicate"],
  role: "field",
  on: ALL_SERIES,
  forms: [
    { parts: ["V", fromV, "H", fromH, "Y", height, "X", width] },
    { parts: ["H", fromH, "V", fromV, "X", width, "Y", height] },
  ],
  example: bySeries("<ESC>H0050<ESC>V0050<ESC>XMTwice<ESC>V0150<ESC>WDH0050V0050X0120Y0040", [
    SIDES_FIRST,
    "<ESC>H0050<ESC>V0050<ESC>XMTwice<ESC>V0150<ESC>WDV0050H0050Y0040X0120",
  ]),
});

export const mirrorArea = command({
  code: "RM",
  title: "Mirror",
  help: "Flips what the job has drawn so far from left to right: the area at H,V, or with no size the whole label.",
  keywords: ["flip"],
  role: "field",
  on: ["GT", "CLe", "Se", "NX"],
  placement: bySeries<"last" | undefined>(undefined, [["GT"], "last"]),
  parameters: [optional(side("width"), ",", side("height"))],
  example: "<ESC>A1V0200H0380<ESC>H0050<ESC>V0050<ESC>XMGlass<ESC>RM",
});
