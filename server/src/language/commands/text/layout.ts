import { command } from "../../grammar/command-spec";
import { choice, dots, number, optional, text, type NumberParameter } from "../../grammar/parameters";
import { ALL_SERIES, allBut, bySeries, CX, MB } from "../../models/model";
import { CODE_PAGES } from "./code-pages";
import { fieldExample } from "./example";

const multiple = <Name extends string>(name: Name): NumberParameter<Name> =>
  number(name, {
    digits: 2,
    range: bySeries(
      [1, 12],
      [
        ["NX", "S8x", "SG"],
        [1, 36],
      ],
    ),
    unit: "times",
    unconfirmed: bySeries(false, [["CG4", "SG"], true]),
    // Programs in daily use send 00.
    otherwise: (digits) =>
      Number(digits) === 0 ? "No manual says what the printer makes of 00. The preview takes it as 01." : undefined,
  });

export const characterExpansion = command({
  code: "L",
  title: "Character expansion",
  help: "Enlarges the bitmap text that follows, and the gaps between its characters, until the next `L` or the end of the job. It leaves scalable text and linear barcodes as they are.",
  keywords: ["enlarge", "scale", "text size", "magnify"],
  role: "modifier",
  on: ALL_SERIES,
  parameters: [multiple("horizontal expansion"), multiple("vertical expansion")],
  example: fieldExample("L0202<ESC>XMLarge"),
});

export const characterPitch = command({
  code: "P",
  title: "Character pitch",
  help: "The gap between the characters of the next field, after which it returns to 2. `L` multiplies it for bitmap text. Straight before a Code 39, Codabar or 2 of 5 barcode, it gives the gap in narrow bars.",
  keywords: ["spacing", "gap", "tracking"],
  role: "modifier",
  on: ALL_SERIES,
  parameters: [dots("gap", { digits: [1, 2], range: [0, 99] })],
  example: fieldExample("P04<ESC>XMSpaced"),
});

export const proportionalSpacing = command({
  code: "PS",
  title: "Proportional spacing",
  help: "Gives each character of the X fonts only the width that it needs, until `PR` or the end of the job.",
  keywords: ["pitch"],
  role: "modifier",
  on: ALL_SERIES,
  example: fieldExample("PS<ESC>XMProportional"),
});

export const fixedSpacing = command({
  code: "PR",
  title: "Fixed spacing",
  help: "Gives each character of the X fonts a whole cell, until `PS` or the end of the job.",
  keywords: ["pitch", "monospace"],
  role: "modifier",
  on: ALL_SERIES,
  example: fieldExample("PR<ESC>XMFixed"),
});

export const lineFeed = command({
  code: "E",
  title: "Line feed",
  help: "From here to the end of the job, a CR in text starts a new line at the last `H`.",
  keywords: ["multi-line", "line spacing", "leading"],
  role: "modifier",
  on: allBut(...MB),
  mayBeOn: MB,
  parameters: [
    dots("line gap", {
      help: "From the bottom of one line to the top of the next.",
      digits: [1, 3],
      range: bySeries(
        [0, 999],
        [
          [...CX, "GT"],
          [1, 999],
        ],
      ),
    }),
  ],
  example: fieldExample("E010<ESC>XMFirst line<CR>Second line"),
});

export const journal = command({
  code: "J",
  title: "Journal",
  help: "Prints lines of text with no other command: from H2,V2, at twice the size of font XS (S on the CX200, CX208 and CX212), with 16 dots between lines. A CR ends each line.",
  keywords: ["receipt", "lines"],
  role: "field",
  on: ALL_SERIES,
  placement: "first",
  parameters: [text("text")],
  example: "<ESC>A<ESC>JOne<CR>Two<ESC>Q1<ESC>Z",
});

export const pageBreak = command({
  code: "z0",
  title: "Journal page break",
  help: "In journal mode, ends a page, so that a receipt may be longer than the printer's memory. `V` then counts from the top of the next page.",
  keywords: ["receipt"],
  role: "modifier",
  on: ["MB400"],
  parameters: [
    optional(",", dots("page length", { digits: [1, 4], range: ({ dotsPerMm }) => [100, 150 * dotsPerMm] })),
  ],
  example: fieldExample(`XMPage 1<ESC>z0,400${fieldExample("XMPage 2")}`),
});

export const slashedZero = command({
  code: "LH",
  title: "Slashed zero",
  help: "Whether the bitmap fonts, apart from OCR-A and OCR-B, draw a slash through the digit 0.",
  role: "setting",
  on: ["GT"],
  parameters: [choice("zero", { 0: "plain", 1: "slashed" })],
  example: "<ESC>A<ESC>LH1<ESC>Z",
});

export const codePage = command({
  code: "CE",
  title: "Code page",
  help: "How the printer reads the bytes of the text that follows, in this job and later ones. It starts as 858. It must match the encoding that the job is sent in.",
  keywords: ["encoding", "character set", "unicode", "utf-8", "accents"],
  role: "modifier",
  on: ["NX", "S8x", "SG", "WS4"],
  parameters: [
    choice("code page", CODE_PAGES, { unconfirmed: true }),
    optional(",", choice("saving", { P: "kept after power-off" })),
  ],
  example: fieldExample("CEUTF-8<ESC>XMCafé"),
});
