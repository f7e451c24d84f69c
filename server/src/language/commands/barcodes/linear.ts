import { command } from "../../grammar/command-spec";
import { choice, number, text } from "../../grammar/parameters";
import { ALL_SERIES, allBut, CURRENT, E_SERIES, forModel, MB, type Model } from "../../models/model";
import { barHeight, code93Parts, escapeCode128, narrowBar, ssccParts } from "./bar-parameters";

export const code128 = command({
  code: "BG",
  title: "Code 128",
  help:
    "Draws Code 128 in the subsets that the data names. It starts with `>G`, `>H` or `>I` for subset A, B or C, and " +
    "in B with none. `>E`, `>D` and `>C` change to A, B and C, `>F` is FNC1, and `>J` is a `>`. " +
    "The printer adds the check character.",
  keywords: ["code 128", "gs1-128", "ean-128", "ucc", "barcode"],
  role: "field",
  on: ALL_SERIES,
  parameters: [narrowBar(), barHeight, text("data")],
  example: "<ESC>H0050<ESC>V0050<ESC>BG02100>HPart-42",
  escapeValue: escapeCode128,
});

export const code93 = command({
  code: "BC",
  title: "Code 93",
  help: "Draws Code 93. The length must be that of the data, and the printer adds both check characters.",
  keywords: ["code 93", "barcode"],
  role: "field",
  on: ALL_SERIES,
  parameters: code93Parts,
  example: "<ESC>H0050<ESC>V0050<ESC>BC0210006PART-7",
});

export const sscc = command({
  code: "BI",
  title: "SSCC",
  help:
    "Draws a serial shipping container code in GS1-128. The printer adds FNC1, the identifier 00 and the check " +
    "digit. Other GS1 data needs `BG`.",
  keywords: ["gs1-128", "ean-128", "ucc", "pallet", "carton", "barcode"],
  role: "field",
  on: allBut(...MB),
  parameters: ssccParts,
  example: "<ESC>H0050<ESC>V0050<ESC>BI03100209521234000000001",
  equivalents: ["BG"],
});

export const addOn = command({
  code: "BF",
  title: "EAN add-on (Bookland)",
  help: "Draws the 2 or 5 digit supplement that stands to the right of an EAN or UPC symbol.",
  keywords: ["isbn", "price", "supplement", "barcode"],
  role: "field",
  on: allBut(...MB),
  parameters: [
    narrowBar({
      range: (model: Model) =>
        [...E_SERIES, "GT"].includes(model.series) ? [1, 3] : forModel(narrowBar().range!, model),
      // The GT manual gives 1–3 on one page and 1–12 on another.
      unconfirmed: (model: Model) => model.series === "GT" || forModel(narrowBar().unconfirmed!, model),
    }),
    barHeight,
    text("data", { help: "2 or 5 digits." }),
  ],
  example: "<ESC>H0050<ESC>V0050<ESC>BF0310051995",
});

const upcAParts = [choice("symbology", { H: "UPC-A" }), narrowBar(), barHeight, text("data", { help: "11 digits." })];

export const upcA = command({
  code: "BL",
  title: "UPC-A",
  help:
    "Draws UPC-A with its first and last characters as long as the guard bars. A font command straight after it " +
    "gives the caption.",
  keywords: ["retail", "barcode"],
  role: "field",
  on: CURRENT,
  parameters: upcAParts,
  example: "<ESC>H0050<ESC>V0050<ESC>BLH0310001234567890",
  equivalents: ["D"],
});

export const upcAWithDigits = command({
  code: "BM",
  title: "UPC-A with digits",
  help: "Draws UPC-A with its first and last characters as long as the guard bars, and its digits below.",
  keywords: ["retail", "hri", "human readable", "barcode"],
  role: "field",
  on: CURRENT,
  parameters: upcAParts,
  example: (model) => `<ESC>H0100<ESC>V0050<ESC>BMH0${model.dpi === 609 ? 6 : 3}10001234567890`,
  equivalents: ["BD"],
});

export const postnet = command({
  code: "BP",
  title: "Postnet",
  help: "Draws a US Postnet code at its fixed size. The printer adds the check digit.",
  keywords: ["usps", "zip", "postal", "barcode"],
  role: "field",
  on: ALL_SERIES,
  parameters: [text("data", { help: "5, 6, 9 or 11 digits." })],
  example: "<ESC>H0050<ESC>V0050<ESC>BP53703",
});

export const intelligentMail = command({
  code: "BS",
  title: "Intelligent Mail",
  help: "Draws a US Intelligent Mail barcode at its fixed size.",
  keywords: ["usps", "imb", "onecode", "postal", "barcode"],
  role: "field",
  on: ["NX", "S8x"],
  parameters: [text("data", { help: "A tracking code of 20 digits, then a routing code of 0, 5, 9 or 11." })],
  example: "<ESC>H0050<ESC>V0050<ESC>BS0123456709498765432101234",
  equivalents: ["BP"],
});

export const japanPost = command({
  code: "BZ",
  title: "Japan Post customer barcode",
  help:
    "Draws a postal code and an address number on Japanese models. No manual at hand gives its parameters, so the " +
    "preview guesses them, and they raise no error.",
  keywords: ["postal", "barcode"],
  role: "field",
  on: [],
  parameters: [text("data", { help: "Probably 7 digits, a comma and the address number." })],
  example: "<ESC>H0050<ESC>V0050<ESC>BZ1000013,1-3-2",
});

const moduleWidth = narrowBar({ range: [1, 12] });
const compositeData = text("data", { help: "The linear data, then `|` and the 2D data if any. `#` is FNC1." });
const compositeForms = [
  {
    parts: [
      choice("symbology", {
        "01": "GS1 DataBar",
        "02": "GS1 DataBar Truncated",
        "03": "GS1 DataBar Stacked",
        "04": "GS1 DataBar Stacked Omnidirectional",
        "05": "GS1 DataBar Limited",
        "07": "UPC-A",
        "08": "UPC-E",
        "09": "EAN-13",
        "10": "EAN-8",
      }),
      moduleWidth,
      compositeData,
    ],
  },
  {
    parts: [
      choice("symbology", { "06": "GS1 DataBar Expanded" }),
      moduleWidth,
      number("segments", { digits: 2, range: [2, 22], help: "In each row; an even number." }),
      compositeData,
    ],
    on: CURRENT,
  },
  {
    parts: [
      choice("symbology", { 11: "GS1-128 with CC-A or CC-B", 12: "GS1-128 with CC-C" }),
      moduleWidth,
      number("height", { digits: 3, range: [1, 500], unit: "narrow bars" }),
      compositeData,
    ],
  },
] as const;

export const composite = command({
  code: "EU",
  title: "GS1 DataBar and composite",
  help: "Draws GS1 DataBar, EAN, UPC or GS1-128, with a 2D component above it if the data has one. It has no caption.",
  keywords: ["rss", "databar", "cc-a", "cc-b", "cc-c", "barcode"],
  role: "field",
  on: [...MB, ...CURRENT],
  forms: compositeForms,
  example: "<ESC>H0050<ESC>V0050<ESC>EU01020952123454321|10LOT42",
});
