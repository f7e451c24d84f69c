import { Refusal } from "../base/refusal";
import { openFile } from "../core/open";
import type { Size } from "../label/shape";
import { codePageCommand } from "../language/code-pages/selecting";
import { expandedLength } from "../language/commands/position";
import { supportOf } from "../language/grammar/command-spec";
import { longestDots, type Model } from "../language/models/model";
import { readStock, STOCK_FORMAT, type Stock } from "../language/models/stock";
import { describeSize } from "./describe";
import { canPrint, sizeCommand } from "./stock-sizes";

const SMALLEST_MM = { width: 20, height: 10 };
const MARGIN_MM = 2;
const TITLE = "Title";
/** The sample barcode's width and its quiet zone are in narrow bars. */
const BARCODE = { data: "ABC123", modules: 101, quietZone: 10, leastMm: 6, mostMm: 12 };
/** The caption's gap is the one that the preview gives a new caption. */
const CAPTION_GAP_MM = 0.75;

/** A job that prints on this model and stock as it is, for a user to change. */
export function newLabel(model: Model, size: string): string {
  const stock = printableStock(model, size);
  const needsExpansion = stock.height > model.lengthDots && supportOf(expandedLength, model) === "yes";
  // Accents print if the text is sent as the printer reads it: in Unicode if it can be told to, else in its own set.
  const unicode = model.isGeneric ? undefined : codePageCommand("utf-8", model);
  return [
    `// sbpl: model=${model.id}${unicode ? "" : " encoding=cp858"}`,
    "// Design in the preview, or on a new line type text, qr, box or any other word.",
    "// Point at a command to see what its digits mean.",
    ...(needsExpansion ? ["<ESC>A", `<ESC>${expandedLength.code}`, "<ESC>Z", ""] : []),
    "<ESC>A",
    ...(unicode ? [`<ESC>${unicode}`] : []),
    `<ESC>${sizeCommand(model, stock)}`,
    ...sampleFields(model, stock),
    "",
    "<ESC>Q1",
    "<ESC>Z",
    "",
  ].join("\n");
}

/** A centred title, and a barcode with its caption if there is room. */
function sampleFields(model: Model, stock: Stock): string[] {
  const dots = (mm: number): number => Math.round(mm * model.dotsPerMm);
  const text = (words: string, times: number): string => `<ESC>L${padded(times, 2).repeat(2)}<ESC>XM${words}`;
  const sizeOf = (field: string): Size =>
    openFile({ text: `<ESC>A${field}<ESC>Z` }, { overrides: { model: model.id } }).label(1)!.fields[0]!.box;
  const at = (x: number, y: number): string => `<ESC>H${padded(x + 1, 4)}<ESC>V${padded(y + 1, 4)}`;
  const margin = dots(MARGIN_MM);
  const small = sizeOf(text(TITLE, 1));
  const fitting = Math.min(
    model.dotsPerMm / 4,
    (stock.width - 2 * margin) / small.width,
    stock.height / 4 / small.height,
  );
  const title = text(TITLE, Math.max(1, Math.floor(fitting)));
  const { width, height } = sizeOf(title);
  const fields = [at(Math.floor(stock.width / 2) - Math.floor(width / 2), margin) + title];

  const [narrow, caption] = [dots(0.25), text(BARCODE.data, Math.floor(model.dotsPerMm / 8))];
  const [left, top, under] = [2 * margin, 2 * margin + height + dots(1), sizeOf(caption)];
  const bars = Math.min(dots(BARCODE.mostMm), stock.height - top - dots(CAPTION_GAP_MM) - under.height - margin);
  if (bars < dots(BARCODE.leastMm) || left + (BARCODE.modules + BARCODE.quietZone) * narrow > stock.width)
    return fields;
  return [
    ...fields,
    `${at(left, top)}<ESC>BG${padded(narrow, 2)}${padded(bars, 3)}>H${BARCODE.data}`,
    at(left + Math.floor((BARCODE.modules * narrow - under.width) / 2), top + bars + dots(CAPTION_GAP_MM)) + caption,
  ];
}

function printableStock(model: Model, size: string): Stock {
  const stock = readStock(size, model);
  if (!stock) throw new Refusal(`"${size}" is not a size. ${STOCK_FORMAT}`);
  if (!canPrint(model, stock)) {
    const largest = describeSize({ width: model.widthDots, height: longestDots(model) }, model);
    throw new Refusal(`${stock.written} is too large: ${model.id} prints up to ${largest}.`);
  }
  if (stock.width < SMALLEST_MM.width * model.dotsPerMm || stock.height < SMALLEST_MM.height * model.dotsPerMm) {
    throw new Refusal(`The sample label needs at least ${SMALLEST_MM.width}x${SMALLEST_MM.height}mm.`);
  }
  return stock;
}

function padded(value: number, digits: number): string {
  return String(value).padStart(digits, "0");
}
