import type { Size } from "../label/shape";
import { labelSize } from "../language/commands/position";
import { longestDots, type Model } from "../language/models/model";
import { readStock, type Stock } from "../language/models/stock";
import { formsOn } from "./parameter-at";

const COMMON_SIZES: readonly (readonly [size: string, use: string])[] = [
  ["100x150mm", "shipping"],
  ["100x50mm", "carton"],
  ["75x50mm", "shelf or bin"],
  ["60x40mm", "product"],
  ["50x25mm", "product"],
  ["40x30mm", "product"],
  ["148x210mm", "A5 pallet"],
  ["105x148mm", "A6 pallet"],
  ["4x6in", "shipping"],
  ["4x3in", "carton"],
  ["4x2in", "carton"],
  ["3x1in", "shelf or bin"],
  ["3x2in", "product"],
  ["2x1in", "product"],
];

/** Common label stocks that a model can print. */
export function commonStocks(model: Model): { size: string; use: string }[] {
  return COMMON_SIZES.filter(([size]) => canPrint(model, readStock(size, model)!)).map(([size, use]) => ({
    size,
    use,
  }));
}

export function canPrint(model: Model, { width, height }: Stock): boolean {
  return width <= model.widthDots && height <= longestDots(model);
}

/** The `A1` for a size, in the form that the model takes. */
export function sizeCommand(model: Model, { width, height }: Size): string {
  const parts = formsOn(labelSize, model)[0]!.parts.map((part) =>
    typeof part === "string" ? part : String("name" in part && part.name === "width" ? width : height).padStart(4, "0"),
  );
  return labelSize.code + parts.join("");
}
