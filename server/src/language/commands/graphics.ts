import { command } from "../grammar/command-spec";
import { ALL_SERIES, allBut, bySeries, CX, EARLY_CX, MB } from "../models/model";
import {
  BINARY_DOTS,
  HEX_DOTS,
  pictureFile,
  PRINTED_SIZE,
  SAMPLE_BMP,
  SAMPLE_DOTS,
  SAMPLE_PCX,
  storageNumber,
  STORED_SIZE,
} from "./graphic-parameters";

const WITH_BMP = allBut(...CX, "CT400");
const NUMBERS = { range: bySeries([1, 999], [EARLY_CX, [1, 99]]) };

export const graphic = command({
  code: "G",
  title: "Graphic",
  help: "Prints a dot pattern, row by row with the high bit on the left. Both sizes count blocks of 8 dots, so the data is width × height × 8 bytes.",
  keywords: ["image", "logo", "picture", "bitmap", "GH", "GB"],
  role: "field",
  on: ALL_SERIES,
  forms: [
    { parts: [HEX_DOTS.format, ...PRINTED_SIZE, HEX_DOTS.data] },
    { parts: [BINARY_DOTS.format, ...PRINTED_SIZE, BINARY_DOTS.data] },
  ],
  example: `<ESC>H0050<ESC>V0050<ESC>GH001001${SAMPLE_DOTS}`,
});

export const bmpGraphic = command({
  code: "GM",
  title: "BMP graphic",
  help: "Prints a black-and-white BMP file.",
  keywords: ["image", "logo", "picture"],
  role: "field",
  on: WITH_BMP,
  notOn: ["CT400"],
  equivalents: ["G", "GP"],
  parameters: pictureFile("print"),
  example: `<ESC>H0050<ESC>V0050<ESC>GM${SAMPLE_BMP}`,
});

export const pcxGraphic = command({
  code: "GP",
  title: "PCX graphic",
  help: "Prints a black-and-white PCX file.",
  keywords: ["image", "logo", "picture"],
  role: "field",
  on: ALL_SERIES,
  equivalents: ["G"],
  parameters: pictureFile("print"),
  example: `<ESC>H0050<ESC>V0050<ESC>GP${SAMPLE_PCX}`,
});

const storeGraphicJob = `<ESC>A<ESC>GIH001001001${SAMPLE_DOTS}<ESC>Z`;
const storeBmpJob = `<ESC>A<ESC>GT001,${SAMPLE_BMP}<ESC>Z`;
const storePcxJob = `<ESC>A<ESC>PI001,${SAMPLE_PCX}<ESC>Z`;
const printing = (recall: string): string => `<ESC>A<ESC>H0050<ESC>V0050<ESC>${recall}<ESC>Q1<ESC>Z`;

const graphicNumber = storageNumber("graphic", "store", {
  digits: 3,
  ...NUMBERS,
  // The same page says that there is room for 999.
  unconfirmed: bySeries(false, [EARLY_CX, true]),
});

export const storeGraphic = command({
  code: "GI",
  title: "Store a graphic",
  help: "Stores a dot pattern, written as for `G`, under a number that `GR` recalls. Each needs a job of its own.",
  role: "memory",
  on: ALL_SERIES,
  forms: [
    { parts: [HEX_DOTS.format, ...STORED_SIZE, graphicNumber, HEX_DOTS.data] },
    { parts: [BINARY_DOTS.format, ...STORED_SIZE, graphicNumber, BINARY_DOTS.data] },
  ],
  example: storeGraphicJob,
});

export const recallGraphic = command({
  code: "GR",
  title: "Recall a graphic",
  help: "Prints the graphic that `GI` stored under this number.",
  role: "field",
  on: ALL_SERIES,
  parameters: [storageNumber("graphic", "recall")],
  example: storeGraphicJob + printing("GR001"),
});

export const storeBmp = command({
  code: "GT",
  title: "Store a BMP file",
  help: "Stores a black-and-white BMP file under a number that `GC` recalls.",
  role: "memory",
  on: WITH_BMP,
  equivalents: ["GI"],
  placement: bySeries<"alone" | undefined>(undefined, [MB, "alone"]),
  parameters: [storageNumber("BMP file", "store"), ",", ...pictureFile("store")],
  example: storeBmpJob,
});

export const recallBmp = command({
  code: "GC",
  title: "Recall a BMP file",
  help: "Prints the BMP file that `GT` stored under this number.",
  role: "field",
  on: WITH_BMP,
  equivalents: ["GR"],
  parameters: [storageNumber("BMP file", "recall")],
  example: storeBmpJob + printing("GC001"),
});

export const storePcx = command({
  code: "PI",
  title: "Store a PCX file",
  help: "Stores a black-and-white PCX file under a number that `PY` recalls.",
  role: "memory",
  on: allBut(...MB),
  equivalents: ["GI"],
  placement: bySeries<"alone" | undefined>(undefined, [CX, "alone"]),
  parameters: [storageNumber("PCX file", "store", NUMBERS), ",", ...pictureFile("store")],
  example: storePcxJob,
});

export const recallPcx = command({
  code: "PY",
  title: "Recall a PCX file",
  help: "Prints the PCX file that `PI` stored under this number.",
  role: "field",
  on: allBut(...MB),
  equivalents: ["GR"],
  parameters: [storageNumber("PCX file", "recall", NUMBERS)],
  example: storePcxJob + printing("PY001"),
});
