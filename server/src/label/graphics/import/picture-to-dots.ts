import { Refusal } from "../../../base/refusal";
import { MODELS } from "../../../language/models/models";
import { USUAL_THRESHOLD, type ImageOptions } from "../../../messages/controls";
import { Bitmap } from "../../raster/bitmap";
import { TALLEST_GRAPHIC_DOTS } from "../graphic-command";
import type { Pixels } from "./pixels";

const WIDEST_DOTS = Math.max(...MODELS.map((model) => model.widthDots));
/** A strong colour reads as ink although it is light, so orange comes out black. Yellow and pale tints stay white. */
const COLOUR_WEIGHT = 0.4;

/** Scales a picture to a width, and makes each dot black or white. Transparency is white. */
export function pictureToDots(picture: Pixels, options: Partial<ImageOptions>): Bitmap {
  const { width = picture.width, threshold = USUAL_THRESHOLD, dither = false } = options;
  const [leastDark, colourWeight] = dither ? [0.5, 0] : [1 - (threshold - 0.5) / 255, COLOUR_WEIGHT];
  const height = Math.max(1, Math.round((picture.height * width) / picture.width));
  if (width > WIDEST_DOTS || height > TALLEST_GRAPHIC_DOTS) {
    throw new Refusal(
      `The graphic would be ${width} × ${height} dots, and no printer takes more than ` +
        `${WIDEST_DOTS} × ${TALLEST_GRAPHIC_DOTS}. Choose a smaller width.`,
    );
  }
  const dots = new Bitmap(width, height);
  // Floyd–Steinberg: each dot's error goes to its neighbours to the right and below. There is a margin at each end.
  let errors = new Float32Array(width + 2);
  for (let y = 0; y < height; y++) {
    const below = new Float32Array(width + 2);
    for (let x = 0; x < width; x++) {
      const mean = meanDarkness(picture, colourWeight, x / width, y / height, (x + 1) / width, (y + 1) / height);
      const darkness = mean + errors[x + 1]!;
      if (darkness >= leastDark) dots.set(x, y);
      if (!dither) continue;
      const share = (darkness - Number(darkness >= leastDark)) / 16;
      errors[x + 2]! += 7 * share;
      below[x]! += 3 * share;
      below[x + 1]! += 5 * share;
      below[x + 2]! += share;
    }
    errors = below;
  }
  return dots;
}

/** From 0 for white to 1 for black, over a part of the picture given in fractions of its size. */
function meanDarkness(
  { width, height, data }: Pixels,
  colourWeight: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): number {
  const pixelAt = (fraction: number, size: number): number => Math.floor(fraction * size + 1e-6);
  const [x0, y0] = [pixelAt(left, width), pixelAt(top, height)];
  const [x1, y1] = [Math.max(x0 + 1, pixelAt(right, width)), Math.max(y0 + 1, pixelAt(bottom, height))];
  let sum = 0;
  for (let y = y0; y < y1; y++) {
    for (let at = 4 * (y * width + x0), end = 4 * (y * width + x1); at < end; at += 4) {
      const brightness = 0.299 * data[at]! + 0.587 * data[at + 1]! + 0.114 * data[at + 2]!;
      const colour = brightness - Math.min(data[at]!, data[at + 1]!, data[at + 2]!);
      sum += (255 - brightness + colourWeight * colour) * data[at + 3]!;
    }
  }
  return sum / (255 * 255 * (x1 - x0) * (y1 - y0));
}
