import { longestDots, type Model } from "../language/models/model";
import { readStock, type Stock } from "../language/stock";

const COMMON_SIZES: readonly (readonly [size: string, use: string])[] = [
  ["4x6in", "shipping"],
  ["100x150mm", "shipping"],
  ["148x210mm", "A5 pallet"],
  ["105x148mm", "A6 pallet"],
  ["4x3in", "carton"],
  ["100x50mm", "carton"],
  ["4x2in", "carton"],
  ["75x50mm", "shelf or bin"],
  ["3x1in", "shelf or bin"],
  ["3x2in", "product"],
  ["60x40mm", "product"],
  ["50x25mm", "product"],
  ["2x1in", "product"],
  ["40x30mm", "product"],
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
