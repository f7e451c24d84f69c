import { command } from "../../grammar/command-spec";
import { counted, dots, number, type NumberParameter, type Part } from "../../grammar/parameters";
import { allBut, CURRENT, CX, E_SERIES, MB } from "../../models/model";
import { fieldExample } from "./example";

const multiple = (name: string): NumberParameter => number(name, { digits: 2, range: [1, 12], unit: "times" });
const fontNumber = (digits: number): NumberParameter => number("font", { digits, range: [0, 10 ** digits - 1] });

const SCALE = [
  multiple("horizontal expansion"),
  multiple("vertical expansion"),
  dots("gap", { digits: 2, range: [0, 99] }),
];
const RESERVED = number("reserved", { digits: 2, range: [0, 99], help: "Always 00." });
const COUNTED_TEXT = [
  number("length", { digits: 4, range: [1, 9999], unit: "bytes" }),
  counted("text", { content: "text", countedBy: ["length"] }),
];
const CARD_TEXT = [fontNumber(2), ...SCALE, RESERVED, ...COUNTED_TEXT];

export const cardFontText = command({
  code: "BJT",
  title: "Text in a stored TrueType font",
  help: "Prints text in a font that was turned into bitmaps and stored on the memory card that `CC` selects.",
  keywords: ["text", "font", "recall"],
  role: "field",
  on: allBut("CX400", ...MB),
  forms: [{ parts: CARD_TEXT.flatMap((part) => [",", part]) }, { parts: CARD_TEXT, on: ["GT"] }],
  example: `<ESC>CC1${fieldExample("BJT,01,01,01,02,00,0004,Text")}`,
});

export const cardBitmapText = command({
  code: "BJR",
  title: "Text in a stored bitmap font",
  help: "Prints text in a font that `BJ(`, `BJD` and `BJ)` stored on the memory card that `CC` selects.",
  keywords: ["text", "font", "truetype", "recall"],
  role: "field",
  on: ["GT", ...E_SERIES, ...CURRENT],
  equivalents: ["BJT"],
  forms: [
    { parts: [fontNumber(1), ...SCALE, ...COUNTED_TEXT] },
    { parts: [fontNumber(1), ...SCALE, RESERVED, ...COUNTED_TEXT], on: [...E_SERIES, ...CURRENT] },
  ],
  example: `<ESC>CC1${fieldExample("BJR10101020004Text")}`,
});

const downloaded = (content: "binary" | "hex"): Part[] => [
  number("font", { digits: 2, range: [1, 99] }),
  number("length", { digits: [1, 4], range: [1, 9999], unit: "bytes" }),
  ",",
  counted("text", { content, countedBy: ["length"] }),
];

export const downloadedText = command({
  code: "RF",
  title: "Downloaded font or logo",
  help: "Prints text, two bytes a character in UTF-16, in a font that SATO's tools downloaded. The two bytes 82 6B print a downloaded logo.",
  keywords: ["text", "font", "logo", "recall"],
  role: "field",
  on: allBut(...CX),
  // The GT and MB manuals write the bytes in hex.
  forms: [{ parts: downloaded("hex"), on: ["GT", ...MB] }, { parts: downloaded("binary") }],
  example: fieldExample("RF010004,<NUL>A<NUL>B"),
});
