import { encodePng } from "../../label/export/png";
import type { Pixels } from "../../label/graphics/import/pixels";
import { newCanvas, type Raster } from "../../label/printer/render";
import { Bitmap } from "../../label/raster/bitmap";
import { partOn, type Box, type Size } from "../../label/shape";
import { OVERLAY_COLOURS } from "../../messages/review";

/** The dots that differ in ink or in colour, with the two labels' top left corners together. */
export function differingDots(earlier: Raster, later: Raster): Bitmap {
  const size = sizeOfBoth(earlier, later);
  const [a, b] = [planesOf(earlier, size), planesOf(later, size)];
  const differing = newCanvas(size);
  const { bits } = differing;
  for (let at = 0; at < bits.length; at++) bits[at] = (a.ink[at]! ^ b.ink[at]!) | (a.black[at]! ^ b.black[at]!);
  return differing;
}

export function countDots({ bits }: Bitmap): number {
  let count = 0;
  for (let at = 0; at < bits.length; at++) for (let byte = bits[at]!; byte !== 0; byte &= byte - 1) count++;
  return count;
}

export function hasDotsIn(dots: Bitmap, box: Box): boolean {
  const part = partOn(dots, box);
  return part !== undefined && countDots(dots.cropped(part.x, part.y, part.width, part.height)) > 0;
}

/** A PNG of both labels. A dot that has only changed its colour counts as one that came. */
export function overlayOf(earlier: Raster, later: Raster, dotsPerMm: number): Uint8Array {
  const differing = differingDots(earlier, later);
  const { width, height } = differing;
  const after = planesOf(later, differing).ink;
  const before = planesOf(earlier, differing).ink.map((byte, at) => byte & ~(differing.bits[at]! & after[at]!));
  const { went, came, same } = OVERLAY_COLOURS;
  const planes = { black: new Bitmap(width, height, before), red: new Bitmap(width, height, after) };
  return encodePng(planes, dotsPerMm, `ffffff${went}${came}${same}`);
}

/** A picture as a label: what is dark is black, what is red is red, and what is clear is paper. */
export function rasterOf({ width, height, data }: Pixels): Raster {
  const [black, red] = [new Bitmap(width, height), new Bitmap(width, height)];
  for (let at = 0; at < width * height; at++) {
    const [r, g, b] = [data[4 * at]!, data[4 * at + 1]!, data[4 * at + 2]!];
    if (data[4 * at + 3]! < 128 || g >= 128 || b >= 128) continue;
    (r >= 128 ? red : black).set(at % width, Math.floor(at / width));
  }
  return { black, red };
}

function sizeOfBoth({ black: a }: Raster, { black: b }: Raster): Size {
  return { width: Math.max(a.width, b.width), height: Math.max(a.height, b.height) };
}

/** Where both inks meet, the dot is black. */
function planesOf({ black, red }: Raster, { width, height }: Size): { ink: Uint8Array; black: Uint8Array } {
  const sized = (plane: Bitmap): Uint8Array =>
    (plane.width === width && plane.height === height ? plane : plane.cropped(0, 0, width, height)).bits;
  const bits = sized(black);
  return { black: bits, ink: red ? sized(red).map((byte, at) => byte | bits[at]!) : bits };
}
