import { ESC, type Bytes } from "../../../base/bytes";
import { command, type CommandSpec } from "../../grammar/command-spec";
import { choice, counted, number, optional, text, type NumberParameter, type Part } from "../../grammar/parameters";
import { bySeries, CURRENT, E_SERIES, MB, type Model, type Series } from "../../models/model";
import { AUTOMATIC, cellDots, parity, symbolCount, symbolIndex, WIDE_LIMITS } from "./matrix-parameters";

const on = [...MB, ...E_SERIES, ...CURRENT];
const AT = "<ESC>H0050<ESC>V0050";

const afterCommas = <const Parts extends readonly Part[]>(...parts: Parts): (Parts[number] | ",")[] =>
  parts.flatMap((part) => [",", part] as const);

const stackedModule = (on: readonly Series[]) =>
  [cellDots("module width", 9, 27, on), cellDots("module height", 24, 72, on)] as const;

export const pdf417 = command({
  code: "2D10",
  title: "PDF417",
  help:
    "Sets up a PDF417 symbol, whose data follows in `DN`. With automatic columns and rows it is about twice as wide " +
    "as it is high.",
  keywords: ["2d", "truncated", "barcode"],
  role: "set-up",
  on,
  parameters: [
    ...afterCommas(
      ...stackedModule(WIDE_LIMITS),
      number("security level", { digits: 1, range: [0, 8] }),
      number("columns", { digits: [1, 2], range: [1, 30], meanings: AUTOMATIC }),
      number("rows", { digits: [1, 2], range: [3, 90], meanings: AUTOMATIC }),
    ),
    optional(",", choice("type", { 0: "normal", 1: "truncated" })),
  ],
  example: `${AT}<ESC>2D10,02,06,2,00,00<ESC>DN0007,PART-42`,
  equivalents: ["BK"],
});

export const microPdf417 = command({
  code: "2D12",
  title: "MicroPDF417",
  help:
    "Sets up a MicroPDF417 symbol, whose data follows in `DN` or `DS`. Each count of columns allows only certain " +
    "counts of rows.",
  keywords: ["2d", "barcode"],
  role: "set-up",
  on,
  parameters: [
    ...afterCommas(
      ...stackedModule(["NX", "S8x"]),
      number("columns", { digits: 1, range: [1, 4] }),
      number("rows", { digits: [1, 2], range: [4, 44] }),
    ),
    optional(",", choice("binary mode", { 0: "off", 1: "on" })),
  ],
  example: `${AT}<ESC>2D12,02,04,2,11<ESC>DN0007,PART-42`,
  equivalents: ["BK"],
});

const carrierNumber = <Name extends string>(name: Name): NumberParameter<Name> =>
  number(name, { digits: [1, 3], range: [1, 999] });

export const maxiCode = command({
  code: "2D20",
  title: "MaxiCode",
  help: "Sets up a MaxiCode symbol, whose message follows in `DN`. Its size is fixed.",
  keywords: ["2d", "ups", "barcode"],
  role: "set-up",
  on,
  forms: [
    {
      parts: afterCommas(
        choice("mode", { 2: "carrier, numeric postal code", 3: "carrier, alphanumeric postal code" }),
        carrierNumber("service class"),
        carrierNumber("country"),
        text("postal code", { help: "Up to 9 digits in mode 2; 6 capitals or digits in mode 3." }),
      ),
    },
    { parts: afterCommas(choice("mode", { 4: "standard", 6: "reader programming" })) },
  ],
  example: `${AT}<ESC>2D20,2,001,840,537030000<ESC>DN0014,PARCEL 1 OF 12`,
  equivalents: ["BV"],
});

const LEVELS = { L: "recovers 7%", M: "recovers 15%", Q: "recovers 25%" };
const qrCell = cellDots("cell size", 32, 99);
const dataMode = choice("data mode", { 0: "manual: each DS or DN is one segment", 1: "automatic" });
const qrParts = afterCommas(choice("error correction", { ...LEVELS, H: "recovers 30%" }), qrCell, dataMode);
const qrForms = [
  { parts: [...qrParts, ",", choice("structured append", { 0: "off" })] },
  { parts: [...qrParts, ...afterCommas(choice("structured append", { 1: "on" }), symbolCount, symbolIndex, parity)] },
] as const;

export const qrCode = command({
  code: "2D30",
  title: "QR Code",
  help:
    "Sets up a QR Code (model 2). Its data follows: one `DN` in automatic mode, or a run of `DS` and `DN` segments " +
    "in manual mode.",
  keywords: ["qr", "2d", "barcode"],
  role: "set-up",
  on,
  forms: qrForms,
  example: `${AT}<ESC>2D30,M,05,1,0<ESC>DN0007,PART-42`,
  equivalents: ["BQ"],
});

export const qrCodeModel1 = command({
  code: "2D31",
  title: "QR Code, model 1",
  help: "Sets up the original kind of QR Code, which many scanners cannot read. Its data follows as for `2D30`.",
  keywords: ["qr", "2d"],
  role: "set-up",
  on,
  forms: qrForms,
  example: `${AT}<ESC>2D31,M,05,1,0<ESC>DN0007,PART-42`,
  equivalents: ["BQ"],
});

export const microQr = command({
  code: "2D32",
  title: "Micro QR Code",
  help: "Sets up a Micro QR Code, which holds at most 35 digits or 15 bytes. Its data follows in `DS` or `DN`.",
  keywords: ["qr", "2d", "barcode"],
  role: "set-up",
  on,
  parameters: afterCommas(choice("error correction", LEVELS), qrCell, dataMode),
  example: `${AT}<ESC>2D32,L,05,0<ESC>DS2,PART-42`,
  equivalents: ["BQ"],
});

export const gs1QrCode = command({
  code: "2D34",
  title: "GS1 QR Code",
  help:
    "Sets up a GS1 QR Code. No manual at hand gives its parameters, so the preview takes those of `2D30`, " +
    "with ESC 1 as FNC1, and they raise no error.",
  keywords: ["qr", "2d"],
  role: "set-up",
  on: ["NX"],
  parameters: [text("parameters")],
  example: `${AT}<ESC>2D34,M,05,1,0<ESC>DN0016,0109521234543213`,
  equivalents: ["2D51", "2D30"],
});

export const qrVersion = command({
  code: "QV",
  title: "QR Code version",
  help:
    "Fixes the size of the QR Code being set up. It goes between the set-up and the data. Version n is 17 + 4n " +
    "cells a side.",
  keywords: ["qr", "qr size"],
  role: "modifier",
  on: ["NX", "S8x", "SG"],
  parameters: [number("version", { digits: [1, 2], range: [1, 40], meanings: AUTOMATIC })],
  example: `${AT}<ESC>2D30,M,05,1,0<ESC>QV03<ESC>DN0007,PART-42`,
});

/** The MB series chooses the size itself. */
const cells = <Name extends string>(name: Name, fewest: number): NumberParameter<Name> =>
  number(name, {
    digits: [1, 3],
    range: (model: Model) => (MB.includes(model.series) ? [0, 0] : [fewest, 144]),
    meanings: AUTOMATIC,
  });
const dataMatrixParts = afterCommas(
  cellDots("cell width", 16, 99),
  cellDots("cell height", 16, 99),
  cells("columns", 10),
  cells("rows", 8),
);

export const dataMatrix = command({
  code: "2D50",
  title: "Data Matrix",
  help:
    "Sets up a Data Matrix (ECC 200), whose data follows in `DN` with each `~` doubled. " +
    "An automatic size is square.",
  keywords: ["datamatrix", "2d", "barcode"],
  role: "set-up",
  on,
  parameters: dataMatrixParts,
  example: `${AT}<ESC>2D50,05,05,000,000<ESC>DN0007,PART-42`,
  equivalents: ["BX"],
});

export const gs1DataMatrix = command({
  code: "2D51",
  title: "GS1 Data Matrix",
  help:
    "Sets up a GS1 Data Matrix, whose data follows in `DN`. There ESC 1 is FNC1, and ESC and `~` are doubled; each " +
    "such pair counts as two bytes.",
  keywords: ["datamatrix", "2d", "udi", "barcode"],
  role: "set-up",
  on: CURRENT,
  parameters: dataMatrixParts,
  example: bySeries(`${AT}<ESC>2D51,05,05,000,000<ESC>DN0018,<ESC>10109521234543213`, [
    ["WS4"],
    `${AT}<ESC>2D51,05,05,000,000<ESC>DN0018,[01]09521234543213`,
  ]),
  equivalents: ["2D50", "BX"],
});

export const aztec = command({
  code: "2D70",
  title: "Aztec Code",
  help:
    "Sets up an Aztec Code, whose data follows in `DS` or `DN`, where ESC 0 is FNC1. `L` gives the size of its " +
    "cells.",
  keywords: ["2d", "barcode"],
  role: "set-up",
  on: ["NX"],
  parameters: afterCommas(
    choice("type", { 0: "full range", 1: "compact" }),
    number("error correction", { digits: [1, 2], range: [1, 99], meanings: { 0: "the default" }, unit: "%" }),
    number("layers", { digits: [1, 2], range: [1, 32], meanings: AUTOMATIC, help: "1–4 if compact, else 4–32." }),
    number("symbols", { digits: [1, 2], range: [0, 26], help: "From 2, how many symbols share the message." }),
    choice("has message ID", { N: "no", Y: "yes" }),
    text("message ID", { length: [0, 24] }),
  ),
  example: `${AT}<ESC>L0505<ESC>2D70,1,0,0,0,N,<ESC>DN0007,PART-42`,
});

function escapeForSymbol(value: Bytes, setUp: CommandSpec | undefined): Bytes {
  if (setUp === dataMatrix) return value.replace(/[~\0]/g, "~$&");
  if (setUp === gs1DataMatrix) return value.replace(/[~\x1b]/g, "$&$&");
  return setUp === aztec ? value.replaceAll(ESC, ESC + ESC) : value;
}

export const countedSymbolData = command({
  code: "DN",
  title: "2D data, counted",
  help: "Gives the data of the 2D symbol that was just set up. It may hold any byte, so the length must be exact.",
  keywords: ["qr", "binary"],
  role: "field",
  on,
  parameters: [
    number("length", { digits: [1, 4], range: [1, 9999], unit: "bytes" }),
    ",",
    counted("data", { content: "text", countedBy: ["length"] }),
  ],
  example: `${AT}<ESC>2D30,M,05,1,0<ESC>DN0007,PART-42`,
  escapeValue: escapeForSymbol,
});

export const symbolData = command({
  code: "DS",
  title: "2D data",
  help: "Gives one segment of a QR Code after its mode, or with no mode the text of a MicroPDF417 or an Aztec Code.",
  keywords: ["qr", "segment"],
  role: "field",
  on,
  forms: [
    { parts: [choice("mode", { 1: "numeric", 2: "alphanumeric", 3: "kanji, in Shift_JIS" }), ",", text("data")] },
    { parts: [text("data")] },
  ],
  example: `${AT}<ESC>2D30,M,05,0,0<ESC>DS2,PART-42`,
});
