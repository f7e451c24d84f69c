import { choice, counted, number, type CountedParameter, type NumberParameter } from "../grammar/parameters";
import { bySeries, CX, E_SERIES, longestDots, MB, type Model } from "../models/model";

/** The tallest graphic in mm, where a manual allows less than the print length. */
const tallestMm = bySeries<number | undefined>(undefined, [CX, 356], [E_SERIES, 400]);

function tallestBlocks(model: Model): number {
  const mm = tallestMm(model);
  return Math.min(999, Math.ceil((mm === undefined ? longestDots(model) : mm * model.dotsPerMm) / 8));
}

const width = number("width", {
  digits: 3,
  range: (model) => [1, Math.ceil(model.widthDots / 8)],
  unit: "blocks of 8 dots",
  unconfirmed: (model) => model.unconfirmed.includes("width"),
});

const height = number("height", {
  digits: 3,
  range: (model) => [1, tallestBlocks(model)],
  unit: "blocks of 8 dots",
  unconfirmed: (model) => model.unconfirmed.includes("length"),
});

export const PRINTED_SIZE = [width, height] as const;

/** The CX manuals give one figure, which is seven inches at 203 dpi, and so may be more at 305. */
export const STORED_SIZE = [
  width,
  number("height", {
    ...height,
    range: (model) => [1, CX.includes(model.series) ? 178 : tallestBlocks(model)],
    unconfirmed: (model) => (CX.includes(model.series) ? model.dpi > 203 : model.unconfirmed.includes("length")),
  }),
] as const;

const dotData = (content: "hex" | "binary"): CountedParameter<"data"> =>
  counted("data", { content, countedBy: ["width", "height"], times: 8 });

/** The two ways to write a dot pattern: what comes before its size, and what after. */
export const HEX_DOTS = { format: choice("format", { H: "hex" }), data: dotData("hex") } as const;
export const BINARY_DOTS = { format: choice("format", { B: "binary" }), data: dotData("binary") } as const;

/** A BMP or PCX file, after its size. */
export function pictureFile(use: "print" | "store"): [NumberParameter<"file size">, ",", CountedParameter<"data">] {
  const mostBytes = bySeries(99999, [use === "print" ? [...CX, ...MB, "GT"] : [], 32 * 1024]);
  return [
    number("file size", { digits: [1, 5], range: (model) => [1, mostBytes(model)], unit: "bytes" }),
    ",",
    counted("data", { content: "binary", countedBy: ["file size"] }),
  ];
}

export function storageNumber(
  area: string,
  action: "store" | "recall",
  details: Partial<NumberParameter> = {},
): NumberParameter<"number"> {
  return number("number", { digits: [1, 3], range: [1, 999], memory: { area, action }, ...details });
}

const spelt = (hex: string): string => hex.replace(/../g, "<0x$&>");

export const SAMPLE_DOTS = "183C7EFF18181818";

/** One black dot, as each kind of file. */
export const SAMPLE_BMP = `00066,${spelt(
  "424D42000000000000003E000000280000000100000001000000010001000000000004000000" +
    "0000000000000000000000000000000000000000FFFFFF0000000000",
)}`;
export const SAMPLE_PCX = `00130,${spelt(`0A050101${"00".repeat(61)}0102${"00".repeat(61)}7F7F`)}`;
