import type { Form } from "../grammar/command-spec";
import { choice, counted, number, type NumberParameter, type Part } from "../grammar/parameters";
import { bySeries, CX, E_SERIES, longestDots, MB, type Model } from "../models/model";

/** The tallest graphic in mm, where a manual allows less than the print length. */
const tallestMm = bySeries<number | undefined>(undefined, [CX, 356], [E_SERIES, 400]);

function tallestBlocks(model: Model): number {
  const mm = tallestMm(model);
  return Math.min(999, Math.ceil((mm === undefined ? longestDots(model) : mm * model.dotsPerMm) / 8));
}

const blocks = [
  number("width", {
    digits: 3,
    range: (model) => [1, Math.ceil(model.widthDots / 8)],
    unit: "blocks of 8 dots",
    unconfirmed: (model) => model.unconfirmed.includes("width"),
  }),
  number("height", {
    digits: 3,
    range: (model) => [1, tallestBlocks(model)],
    unit: "blocks of 8 dots",
    unconfirmed: (model) => model.unconfirmed.includes("length"),
  }),
];

/** The hex and the binary form of a dot pattern, with `beforeData` between its size and its data. */
export function dotPatternForms(...beforeData: readonly Part[]): Form[] {
  const data = (content: "hex" | "binary"): Part =>
    counted("data", { content, countedBy: ["width", "height"], times: 8 });
  return [
    { parts: [choice("format", { H: "hex" }), ...blocks, ...beforeData, data("hex")] },
    { parts: [choice("format", { B: "binary" }), ...blocks, ...beforeData, data("binary")] },
  ];
}

/** A BMP or PCX file, after its size. */
export function pictureFile(use: "print" | "store"): Part[] {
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
): NumberParameter {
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
