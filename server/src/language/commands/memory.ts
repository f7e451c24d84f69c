import { command } from "../grammar/command-spec";
import { choice, number, optional, text, type NumberParameter, type Range } from "../grammar/parameters";
import {
  ALL_SERIES,
  allBut,
  bySeries,
  CURRENT,
  CX,
  E_SERIES,
  EARLY_CX,
  longestDots,
  MB,
  type Model,
} from "../models/model";
import { across, along } from "./common-parameters";
import { storageNumber } from "./graphic-parameters";

const WITH_FORMATS = allBut(...CX);

const overlayJobs = (store: string, recall: string): string =>
  `<ESC>A<ESC>H0050<ESC>V0050<ESC>XMFixed<ESC>${store}<ESC>Z` +
  `<ESC>A<ESC>H0050<ESC>V0100<ESC>XMAdded<ESC>${recall}<ESC>Q1<ESC>Z`;

export const storeOverlay = command({
  code: "&",
  title: "Store the overlay",
  help: "Keeps what the job has drawn, instead of printing it, for `/` to add to later labels. There is one overlay, and power-off loses it.",
  keywords: ["form"],
  role: "memory",
  on: allBut(...MB),
  equivalents: ["&S"],
  placement: "last",
  example: overlayJobs("&", "/"),
});

export const recallOverlay = command({
  code: "/",
  title: "Recall the overlay",
  help: "Adds the image that `&` stored to this label.",
  keywords: ["form"],
  role: "field",
  on: allBut(...MB),
  equivalents: ["&R"],
  placement: bySeries<"last" | undefined>(undefined, [[...CX, "GT"], "last"]),
  example: overlayJobs("&", "/"),
});

const TWO_DIGITS = { digits: [1, 2], range: [0, 99] } as const;

/** The MB's manual gives 50 too, but its own example stores a narrower window. */
const leastWindow = bySeries(1, [["GT"], 50]);

export const storeNumberedOverlay = command({
  code: "&S",
  title: "Store a numbered overlay",
  help: "Keeps what the job has drawn, instead of printing it, under a number that `&R` recalls. With a size, it keeps that much from the origin, and `&R` puts it at H,V.",
  keywords: ["form"],
  role: "memory",
  on: WITH_FORMATS,
  equivalents: ["&"],
  parameters: [
    optional(","),
    storageNumber("overlay", "store", TWO_DIGITS),
    optional(
      ",",
      across("width", { range: (model) => [leastWindow(model), model.widthDots] }),
      ",",
      along("height", { range: (model) => [leastWindow(model), longestDots(model)] }),
    ),
  ],
  example: overlayJobs("&S,01", "&R,01"),
});

export const recallNumberedOverlay = command({
  code: "&R",
  title: "Recall a numbered overlay",
  help: "Adds the image that `&S` stored under this number to the label.",
  keywords: ["form"],
  role: "field",
  on: WITH_FORMATS,
  equivalents: ["/"],
  parameters: [optional(","), storageNumber("overlay", "recall", TWO_DIGITS)],
  example: overlayJobs("&S,01", "&R,01"),
});

const FORMAT_JOBS =
  "<ESC>A<ESC>YS,01<ESC>/N,01,08<ESC>H0050<ESC>V0050<ESC>XM<ESC>Z<ESC>A<ESC>YR,01<ESC>/D,01,PART0042<ESC>Q1<ESC>Z";

const FORMAT_NUMBERS = {
  digits: bySeries(
    [1, 3],
    [
      ["S8x", "SG"],
      [1, 5],
    ],
  ),
  range: bySeries(
    [1, 999],
    [E_SERIES, [1, 99]],
    [
      ["S8x", "SG"],
      [1, 99999],
    ],
  ),
};

export const storeFormat = command({
  code: "YS",
  title: "Store a format",
  help: "Keeps the job's fields, instead of printing them, under a number that `YR` recalls. `/N` marks those whose data comes later.",
  keywords: ["template"],
  role: "memory",
  on: WITH_FORMATS,
  parameters: [",", storageNumber("format", "store", FORMAT_NUMBERS)],
  example: FORMAT_JOBS,
});

export const formatField = command({
  code: "/N",
  title: "Field of a format",
  help: "Gives the next field of a stored format a number, under which `/D` sends its data.",
  role: "modifier",
  on: WITH_FORMATS,
  leavesDataOpen: true,
  parameters: [
    optional(","),
    number("field", { digits: [1, 2], range: [1, 99] }),
    ",",
    number("length", { digits: [1, 2], range: [1, 99], unit: "characters" }),
  ],
  example: FORMAT_JOBS,
});

export const recallFormat = command({
  code: "YR",
  title: "Recall a format",
  help: "Adds the fields that `YS` stored under this number. `/D` then gives their data.",
  role: "field",
  on: WITH_FORMATS,
  parameters: [",", storageNumber("format", "recall", FORMAT_NUMBERS)],
  example: FORMAT_JOBS,
});

export const formatData = command({
  code: "/D",
  title: "Data for a format's field",
  help: "Fills a field of the format that `YR` recalled. Data past the length that `/N` gave is cut off.",
  role: "field",
  on: WITH_FORMATS,
  parameters: [",", number("field", { digits: [1, 2], range: [1, 99] }), ",", text("data")],
  example: FORMAT_JOBS,
});

function areasOn({ series }: Model): Record<string, string> {
  const shared = { T: "custom characters", G: "graphics", F: "formats" };
  const overlaysApart = { M: "BMP files", R: "numbered overlays" };
  if (MB.includes(series)) return { ...shared, ...overlaysApart };
  const areas = {
    ...shared,
    "&": "the overlay",
    X: "everything in the printer's own memory",
    P: "PCX files",
  };
  if (EARLY_CX.includes(series)) return areas;
  return { ...areas, ...(CURRENT.includes(series) ? overlaysApart : { R: "BMP files" }) };
}

const clearedNumber = (range: (model: Model) => Range): NumberParameter<"number"> =>
  number("number", { digits: FORMAT_NUMBERS.digits, range, help: "All of the area if left out." });

export const clearMemory = command({
  code: "*",
  title: "Clear memory",
  help: "Erases stored items. With no letter, it clears the jobs waiting in the printer, and on the CX models all of its own memory too.",
  keywords: ["erase", "delete"],
  role: "memory",
  on: ALL_SERIES,
  hazard: "erases memory",
  placement: bySeries<"alone" | undefined>("alone", [CURRENT, undefined]),
  forms: [
    {
      parts: [
        optional(
          choice("area", areasOn, { unconfirmed: bySeries(false, [CURRENT, true]) }),
          optional(
            ",",
            clearedNumber(
              bySeries(
                [0, 999],
                [EARLY_CX, [0, 99]],
                [
                  ["S8x", "SG"],
                  [0, 99999],
                ],
              ),
            ),
          ),
        ),
      ],
    },
    {
      parts: [
        choice("area", { O: "TrueType fonts" }),
        optional(",", clearedNumber(bySeries([0, 999], [CX, [0, 99]], [["GT"], [1, 9]]))),
      ],
      on: allBut(...MB),
    },
  ],
  example: "<ESC>A<ESC>*T<ESC>Z",
});
