import { command } from "../../grammar/command-spec";
import type { NumberParameter, Part, Range } from "../../grammar/parameters";
import { choice, counted, dots, number, optional, text } from "../../grammar/parameters";
import { bySeries, CURRENT, CX, E_SERIES, type Series } from "../../models/model";
import { AUTOMATIC, cellDots, parity, symbolCount, symbolIndex, WIDE_LIMITS } from "./matrix-parameters";

const on: readonly Series[] = ["GT", ...E_SERIES, ...CURRENT];
const AT = "<ESC>H0050<ESC>V0050";

const exceptOnCx = (usual: Range, onCx: Range): NumberParameter["range"] => bySeries(usual, [CX, onCx]);

function stackedModule<Name extends string>(name: Name, onCx: Range, larger: number): NumberParameter<Name> {
  const range = bySeries<Range>([1, onCx[1]], [CX, onCx], [WIDE_LIMITS, [1, larger]]);
  return { ...cellDots(name, onCx[1], larger), digits: 2, range };
}

const pdf417Parts = [
  stackedModule("module width", [3, 9], 27),
  stackedModule("module height", [4, 24], 72),
  number("security level", { digits: 1, range: exceptOnCx([0, 8], [1, 8]) }),
  number("columns", { digits: 2, range: [1, 30], meanings: AUTOMATIC }),
  number("rows", { digits: 2, range: exceptOnCx([3, 90], [3, 40]), meanings: AUTOMATIC }),
  number("length", { digits: 4, range: [1, 2700], unit: "bytes" }),
  counted("data", { content: "text", countedBy: ["length"] }),
] as const;

export const olderPdf417 = command({
  code: "BK",
  title: "PDF417 (older form)",
  help: "Draws a PDF417 symbol. With automatic columns and rows it is about twice as wide as it is high.",
  keywords: ["2d", "truncated", "micropdf417", "barcode"],
  role: "field",
  on: [...CX, ...on],
  // The longer form is first, or its last two bytes would be taken for miscounted data.
  forms: [
    { parts: [...pdf417Parts, ",", choice("type", { T: "truncated", M: "MicroPDF417" })], on },
    { parts: pdf417Parts },
  ],
  example: `${AT}<ESC>BK0306200000007PART-42`,
  equivalents: ["2D10"],
});

const qrLevel = choice("error correction", {
  1: "L, recovers 7%",
  2: "M, recovers 15%",
  3: "H, recovers 30%",
  4: "Q, recovers 25%",
});
const qrCell = { ...cellDots("cell size", 32, 99), digits: 2 };
const inSet = [qrLevel, choice("structured append", { 1: "on" }), qrCell] as const;
/** The manual does not show the commas among the numbers of a set, so each likely way is taken. */
const qrOpenings = [
  [qrLevel, choice("structured append", { 0: "off" }), qrCell, ","],
  [...inSet, ",", symbolCount, symbolIndex, parity, optional(",")],
  [...inSet, symbolCount, symbolIndex, parity, optional(",")],
  [...inSet, ",", symbolCount, ",", symbolIndex, ",", parity, ","],
] as const;
const AS_AUTOMATIC =
  "The manual also names an automatic form, but not its layout, so the preview takes this as the start of the data.";
const qrData = [
  [choice("mode", { 1: "numeric", 2: "alphanumeric" }, { otherwise: AS_AUTOMATIC }), text("data")],
  [
    choice("mode", { 3: "binary" }),
    number("length", { digits: 4, range: [1, 7366], unit: "bytes" }),
    counted("data", { content: "text", countedBy: ["length"] }),
  ],
] as const;

export const olderQrCode = command({
  code: "BQ",
  title: "QR Code (older form)",
  help: "Draws a QR Code of one segment. Only binary data has a length before it.",
  keywords: ["qr", "2d", "barcode"],
  role: "field",
  on,
  forms: qrOpenings.flatMap((opening) => qrData.map((data) => ({ parts: [...opening, ...data] as const }))),
  example: `${AT}<ESC>BQ2005,2PART-42`,
  equivalents: ["2D30"],
});

const carrierNumber = <Name extends string>(name: Name): NumberParameter<Name> =>
  number(name, { digits: [1, 3], range: [1, 999], meanings: { 0: "none, in modes 4 and 6" } });

export const olderMaxiCode = command({
  code: "BV",
  title: "MaxiCode (older form)",
  help: "Draws a MaxiCode symbol at its fixed size. In modes 4 and 6 the postal code, country and class are zeros.",
  keywords: ["2d", "ups", "barcode"],
  role: "field",
  on: [...CX, ...on],
  parameters: [
    number("symbol number", { digits: 1, range: [1, 8] }),
    ",",
    number("symbols", { digits: 1, range: [1, 8], help: symbolCount.help }),
    ",",
    choice("mode", {
      2: "carrier, numeric postal code",
      3: "carrier, alphanumeric postal code",
      4: "standard",
      6: "reader programming",
    }),
    ",",
    text("postal code", { until: ",", help: "Up to 9 digits in mode 2; 6 capitals or digits in mode 3." }),
    ",",
    carrierNumber("country"),
    ",",
    carrierNumber("service class"),
    ",",
    text("data"),
  ],
  example: `${AT}<ESC>BV1,1,2,537030000,840,001,PARCEL 1 OF 12`,
  equivalents: ["2D20"],
});

const cells = <Name extends string>(name: Name, digits: number): NumberParameter<Name> =>
  number(name, { digits, range: [8, 148], meanings: AUTOMATIC });
const olderLevel = number("error correction", {
  digits: 2,
  meanings: { 0: "ECC 000", 5: "ECC 050", 8: "ECC 080", 10: "ECC 100", 14: "ECC 140", 20: "ECC 200" },
  otherwise: "The printer takes it as ECC 000.",
});
const beforeEcc200 = [
  number("format", { digits: 2, range: [1, 6] }),
  number("mirror", { digits: 1, meanings: { 0: "normal", 1: "mirrored" } }),
  number("guide thickness", { digits: 2, range: [1, 15], unit: "cells" }),
] as const;
const IGNORED = "ECC 200 ignores it.";
const inEcc200: typeof beforeEcc200 = [
  number("format", { digits: 2, help: IGNORED }),
  number("mirror", { digits: 1, help: IGNORED }),
  number("guide thickness", { digits: 2, help: IGNORED }),
];

const dataMatrixForm = <Level extends Part>(
  level: Level,
  rowDigits: number,
  [format, mirror, guide]: typeof beforeEcc200,
) =>
  ({
    parts: [
      format,
      level,
      dots("cell width", { digits: 2, range: [1, 16] }),
      dots("cell height", { digits: 2, range: [1, 16] }),
      cells("columns", 3),
      cells("rows", rowDigits),
      mirror,
      guide,
    ],
  }) as const;

const DATA_MATRIX = "<ESC>BX01200505000000001<ESC>DCPART-0042";

export const olderDataMatrix = command({
  code: "BX",
  title: "Data Matrix (older form)",
  help: "Sets up a Data Matrix, whose data follows in `DC`. Level 20 is ECC 200, the kind in use today.",
  keywords: ["datamatrix", "2d", "barcode"],
  role: "set-up",
  on,
  forms: [
    ...[3, 4].map((rowDigits) => dataMatrixForm(choice("error correction", { 20: "ECC 200" }), rowDigits, inEcc200)),
    ...[3, 4].map((rowDigits) => dataMatrixForm(olderLevel, rowDigits, beforeEcc200)),
    dataMatrixForm(choice("error correction", { 200: "ECC 200" }), 3, inEcc200),
  ],
  example: AT + DATA_MATRIX,
  equivalents: ["2D50"],
});

export const olderDataMatrixData = command({
  code: "DC",
  title: "Data Matrix data",
  help: "Gives the data of the Data Matrix that `BX` just set up.",
  role: "field",
  on,
  parameters: [text("data")],
  example: AT + DATA_MATRIX,
  equivalents: ["DN"],
});

const counterPart = <Name extends string>(name: Name, help?: string): NumberParameter<Name> =>
  number(name, { digits: 3, range: [1, 999], help });

export const dataMatrixCounter = command({
  code: "FX",
  title: "Data Matrix counter",
  help: "Makes some digits of the next Data Matrix count from label to label. It goes before `BX`.",
  keywords: ["serial", "sequential", "increment"],
  role: "modifier",
  on,
  parameters: [
    counterPart("labels for each value"),
    choice("direction", { "+": "up", "-": "down" }),
    counterPart("step"),
    counterPart("first digit", "Its place in the data, counted from 1 at the left."),
    counterPart("counting digits"),
  ],
  example: `${AT}<ESC>FX001+001006004${DATA_MATRIX}`,
  equivalents: ["F"],
});

const veriCell = <Name extends string>(name: Name): NumberParameter<Name> =>
  dots(name, { digits: 2, range: [1, 10], otherwise: "The printer takes it as 1." });

export const veriCode = command({
  code: "VC",
  title: "VeriCode",
  help: "Draws a VeriCode symbol. The code is proprietary, so the preview shows only its place and size.",
  keywords: ["2d"],
  role: "field",
  on: ["GT"],
  parameters: [
    number("size", { digits: 2, range: [10, 48], unit: "cells" }),
    number("error correction", {
      digits: 1,
      meanings: { 0: "level 0", 2: "level 2", 4: "level 4" },
      otherwise: "The printer takes it as 0.",
    }),
    veriCell("cell height"),
    veriCell("cell width"),
    text("data"),
  ],
  example: `${AT}<ESC>VC14205050123456789`,
});
