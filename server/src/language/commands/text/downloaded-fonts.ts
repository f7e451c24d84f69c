import { command } from "../../grammar/command-spec";
import { counted, dots, number, type CountedParameter, type NumberParameter } from "../../grammar/parameters";
import { allBut, bySeries, CURRENT, CX, E_SERIES, MB } from "../../models/model";
import { fieldExample } from "./example";

const multiple = <Name extends string>(name: Name): NumberParameter<Name> =>
  number(name, { digits: 2, range: [1, 12], unit: "times" });
const fontNumber = (digits: number): NumberParameter<"font"> =>
  number("font", { digits, range: bySeries([0, 10 ** digits - 1], [["GT"], [1, 10 ** digits - 1]]) });

const ACROSS = multiple("horizontal expansion");
const DOWN = multiple("vertical expansion");
const UNTOLD = "No manual says what the printer makes of it.";
const GAP = dots("gap", {
  digits: 2,
  range: bySeries(
    [0, 99],
    [
      [...CX, "GT"],
      [1, 99],
    ],
  ),
  otherwise: UNTOLD,
});
const SCALE = [ACROSS, DOWN, GAP] as const;
const RESERVED = number("reserved", { digits: 2, range: [0, 0], help: "Always 00.", otherwise: UNTOLD });
const CARD_FONT = fontNumber(2);
const COUNTED_TEXT = [
  number("length", { digits: 4, range: [1, 9999], unit: "bytes" }),
  counted("text", { content: "text", countedBy: ["length"] }),
] as const;
const [LENGTH, TEXT] = COUNTED_TEXT;

export const cardFontText = command({
  code: "BJT",
  title: "Text in a stored TrueType font",
  help: "Prints text in a font that was turned into bitmaps and stored on the memory card that `CC` selects.",
  keywords: ["text", "font", "recall"],
  role: "field",
  on: allBut("CX400", ...MB),
  forms: [
    { parts: [",", CARD_FONT, ",", ACROSS, ",", DOWN, ",", GAP, ",", RESERVED, ",", LENGTH, ",", TEXT] },
    { parts: [CARD_FONT, ACROSS, DOWN, RESERVED, GAP, ...COUNTED_TEXT], on: ["GT"] },
  ],
  example: `<ESC>CC1${fieldExample("BJT,01,01,01,02,00,0004,Text")}`,
});

export const cardBitmapText = command({
  code: "BJR",
  title: "Text in a stored bitmap font",
  help: "Prints text in a font that `BJ(`, `BJD` and `BJ)` stored on the memory card that `CC` selects.",
  keywords: ["text", "font", "truetype", "recall"],
  role: "field",
  on: ["GT", ...E_SERIES, ...CURRENT],
  isUnsourced: bySeries(false, [CURRENT, true]),
  equivalents: ["BJT"],
  forms: [
    { parts: [fontNumber(1), ...SCALE, ...COUNTED_TEXT] },
    { parts: [fontNumber(1), ...SCALE, RESERVED, ...COUNTED_TEXT], on: [...E_SERIES, ...CURRENT] },
  ],
  example: `<ESC>CC1${fieldExample("BJR10101020004Text")}`,
});

const DOWNLOADED = [
  number("font", { digits: 2, range: [1, 99] }),
  number("length", { digits: [1, 4], range: [1, 9999], unit: "bytes" }),
  ",",
] as const;
const downloaded = (content: "binary" | "hex"): CountedParameter<"text"> =>
  counted("text", { content, countedBy: ["length"] });

export const downloadedText = command({
  code: "RF",
  title: "Downloaded font or logo",
  help: "Prints text, two bytes a character in UTF-16, in a font that SATO's tools downloaded. The two bytes 82 6B print a downloaded logo.",
  keywords: ["text", "font", "logo", "recall"],
  role: "field",
  on: allBut(...CX),
  // The GT and MB manuals write the bytes in hex.
  forms: [
    { parts: [...DOWNLOADED, downloaded("hex")], on: ["GT", ...MB] },
    { parts: [...DOWNLOADED, downloaded("binary")] },
  ],
  example: fieldExample("RF010004,<NUL>A<NUL>B"),
});
