import { expandedLength, labelSize } from "../language/commands/position";
import { supportOf } from "../language/grammar/command-spec";
import { longestDots, type Model } from "../language/models/model";
import { Refusal } from "../language/refusal";
import { readStock, STOCK_FORMAT, type Stock } from "../language/stock";
import { describeSize } from "./describe";
import { formsOn } from "./parameter-at";
import { canPrint } from "./stock-sizes";

const SMALLEST_MM = { width: 20, height: 10 };
const MARGIN_MM = 2;
/** What the samples take up at their smallest, in dots. */
const TEXT = { sample: "Hello", width: 130, height: 24 };
const BARCODE = { sample: "*123*", quietZone: 10 };

/** A job that prints on this model and stock as it is, for a user to change. */
export function newLabel(model: Model, size: string): string {
  const stock = printableStock(model, size);
  const margin = MARGIN_MM * model.dotsPerMm;
  const [width, height] = [stock.width - margin, stock.height - 2 * margin];
  const scale = Math.max(1, Math.floor(Math.min(model.dotsPerMm / 4, width / TEXT.width, height / 3 / TEXT.height)));
  const left = Math.max(margin, BARCODE.quietZone * scale) + 1;
  const barsTop = margin + (TEXT.height + 8) * scale;
  const barsHeight = Math.min(12 * model.dotsPerMm, stock.height - margin - barsTop);
  const at = (top: number): string => `<ESC>H${padded(left, 4)}<ESC>V${padded(top + 1, 4)}`;
  const needsExpansion = stock.height > model.lengthDots && supportOf(expandedLength, model) === "yes";
  const hasBarcode = barsHeight >= 6 * model.dotsPerMm && scale >= 2;
  return [
    `// sbpl: model=${model.id}`,
    "// On a new line, type text, qr, box or any other word.",
    "// Point at a command to see what its digits mean.",
    ...(needsExpansion ? ["<ESC>A", `<ESC>${expandedLength.code}`, "<ESC>Z", ""] : []),
    "<ESC>A",
    `<ESC>${sizeCommand(model, stock)}`,
    `${at(margin)}<ESC>L${padded(scale, 2).repeat(2)}<ESC>XM${TEXT.sample}`,
    ...(hasBarcode ? [`${at(barsTop)}<ESC>B1${padded(scale, 2)}${padded(barsHeight, 3)}${BARCODE.sample}`] : []),
    "",
    "<ESC>Q1",
    "<ESC>Z",
    "",
  ].join("\n");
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

function sizeCommand(model: Model, { width, height }: Stock): string {
  const parts = formsOn(labelSize, model)[0]!.parts.map((part) =>
    typeof part === "string" ? part : padded("name" in part && part.name === "width" ? width : height, 4),
  );
  return labelSize.code + parts.join("");
}

function padded(value: number, digits: number): string {
  return String(value).padStart(digits, "0");
}
