import { command } from "../../grammar/command-spec";
import { choice, dots, number, text, type NumberParameter } from "../../grammar/parameters";
import { ALL_SERIES, allBut, bySeries, E_SERIES, EARLY_CX, MB, type Model } from "../../models/model";
import { barHeight, code93Parts, narrowBar, ssccParts } from "./bar-parameters";

const SYMBOLOGIES: Readonly<Record<string, string>> = {
  0: "Codabar",
  1: "Code 39",
  2: "Interleaved 2 of 5",
  3: "EAN-13 or UPC-A",
  4: "EAN-8",
  5: "Industrial 2 of 5",
  6: "Matrix 2 of 5",
  A: "MSI",
  E: "UPC-E",
  F: "EAN add-on",
  G: "Code 128",
  H: "UPC-A",
};

const named = (letters: string): Record<string, string> =>
  Object.fromEntries([...letters].map((letter) => [letter, SYMBOLOGIES[letter]!]));

const lettersOf = bySeries<string>(
  "0123456AEH",
  [["CX200"], "01234AE"],
  [["CX208"], "012345AE"],
  [["CX400"], "0123456AE"],
  [MB, "01234EH"],
);

const data = text("data", { help: "Code 39 and Codabar data includes its own start and stop characters." });
const anySymbology = {
  parts: [choice("symbology", (model: Model) => named(lettersOf(model))), narrowBar(), barHeight, data],
} as const;

/** The early CX models also take the letters of `BC`, `BF`, `BG` and `BI` after `D` and `BD`, and ignore the ratio. */
const anyRatioForms = [
  anySymbology,
  { parts: [choice("symbology", named("FG")), narrowBar(), barHeight, data], on: EARLY_CX },
  { parts: [choice("symbology", { C: "Code 93" }), ...code93Parts], on: EARLY_CX },
  { parts: [choice("symbology", { I: "SSCC" }), ...ssccParts], on: EARLY_CX },
] as const;

const keywords = ["code 39", "codabar", "nw-7", "itf", "interleaved", "2 of 5", "ean", "jan", "upc", "msi"];

export const barcode1To3 = command({
  code: "B",
  title: "Barcode, ratio 1:3",
  help:
    "Draws a barcode whose wide bars are three times the narrow ones. EAN and UPC get plain bars, and a check digit " +
    "if the data lacks one.",
  keywords,
  role: "field",
  on: ALL_SERIES,
  forms: [anySymbology],
  example: "<ESC>H0050<ESC>V0050<ESC>B102100*PART-7*",
});

export const barcode1To2 = command({
  code: "D",
  title: "Barcode, ratio 1:2",
  help:
    "Draws a barcode whose wide bars are twice the narrow ones. EAN and UPC get long guard bars, and a font command " +
    "straight after them gives their caption.",
  keywords,
  role: "field",
  on: ALL_SERIES,
  forms: anyRatioForms,
  example: "<ESC>H0050<ESC>V0050<ESC>D103100*PART-7*",
});

export const barcode2To5 = command({
  code: "BD",
  title: "Barcode, ratio 2:5",
  help:
    "Draws a barcode whose narrow and wide bars are two and five times the given width. EAN and UPC keep the given " +
    "width, and get long guard bars and their digits.",
  keywords,
  role: "field",
  on: ALL_SERIES,
  forms: anyRatioForms,
  example: "<ESC>H0050<ESC>V0050<ESC>BD101100*PART-7*",
});

export const captionedBarcode = command({
  code: "d",
  title: "EAN or UPC with a caption",
  help:
    "Draws EAN or UPC with long guard bars and digits. A font command straight after it gives the digits and their " +
    "font.",
  keywords: ["hri", "human readable", "jan"],
  role: "field",
  on: ["GT", ...MB, ...E_SERIES],
  parameters: [choice("symbology", named("34H")), narrowBar(), barHeight, text("data")],
  example: "<ESC>H0050<ESC>V0050<ESC>d303100490247100679",
  equivalents: ["BD"],
});

const element = <Name extends string>(name: Name): NumberParameter<Name> => dots(name, { digits: 2, range: [1, 99] });
const ratioLettersOf = bySeries<string>("01256", [EARLY_CX, "012"]);
const RATIO_EXAMPLE = "<ESC>H0050<ESC>V0050<ESC>BT102050205<ESC>BW01100*PART-7*";

export const barRatio = command({
  code: "BT",
  title: "Barcode ratio",
  help:
    "Chooses the symbology and the widths of the bars and spaces that `BW` draws. The printer holds one ratio at a " +
    "time.",
  keywords: ["variable ratio", "custom"],
  role: "modifier",
  on: allBut(...MB),
  parameters: [
    choice("symbology", (model: Model) => named(ratioLettersOf(model))),
    element("narrow space"),
    element("wide space"),
    element("narrow bar"),
    element("wide bar"),
  ],
  example: RATIO_EXAMPLE,
});

export const barcodeAtRatio = command({
  code: "BW",
  title: "Barcode at a chosen ratio",
  help: "Draws the barcode that `BT` described, with every width multiplied.",
  keywords: ["variable ratio", "expansion"],
  role: "field",
  on: allBut(...MB),
  parameters: [
    number("multiplier", { digits: 2, range: narrowBar().range, unconfirmed: narrowBar().unconfirmed }),
    {
      ...barHeight,
      range: bySeries<readonly [number, number]>(
        [1, 999],
        [EARLY_CX, [4, 600]],
        [E_SERIES, [1, 600]],
        [
          ["CX400", "GT"],
          [4, 999],
        ],
      ),
    },
    data,
  ],
  example: RATIO_EXAMPLE,
  equivalents: ["B", "D", "BD"],
});
