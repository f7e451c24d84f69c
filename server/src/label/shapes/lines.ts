import type { Bitmap } from "../raster/bitmap";
import type { Shape, Size } from "../shape";

/** `dashes` is a pattern in hex, a bit a dot, that repeats along the line. */
export function lineShape(length: number, thickness: number, isVertical: boolean, dashes: string): Shape {
  const [width, height] = isVertical ? [thickness, length] : [length, thickness];
  return { width, height, paint: (canvas, x, y) => stroke(canvas, x, y, length, thickness, isVertical, dashes) };
}

/** The size is the outer one, and the sides thicken inward. */
export function boxShape({ width, height }: Size, leftAndRight: number, topAndBottom: number, dashes: string): Shape {
  const [sides, ends] = [Math.min(leftAndRight, width), Math.min(topAndBottom, height)];
  return {
    width,
    height,
    paint(canvas, x, y) {
      stroke(canvas, x, y, width, ends, false, dashes);
      stroke(canvas, x, y + height - ends, width, ends, false, dashes);
      stroke(canvas, x, y, height, sides, true, dashes);
      stroke(canvas, x + width - sides, y, height, sides, true, dashes);
    },
  };
}

function stroke(
  canvas: Bitmap,
  x: number,
  y: number,
  length: number,
  thickness: number,
  isVertical: boolean,
  dashes: string,
): void {
  const fill = (from: number, dots: number): void =>
    isVertical ? canvas.fill(x, y + from, thickness, dots) : canvas.fill(x + from, y, dots, thickness);
  if (dashes === "") return fill(0, length);
  for (let at = 0; at < length; at++) {
    if (parseInt(dashes[(at >> 2) % dashes.length]!, 16) & (8 >> (at & 3))) fill(at, 1);
  }
}
