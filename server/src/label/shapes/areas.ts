import type { Bitmap } from "../raster/bitmap";
import { partOn, type Box, type Point } from "../shape";

export function reverse(canvas: Bitmap, { x, y, width, height }: Box): void {
  canvas.fill(x, y, width, height, "invert");
}

export function mirror(canvas: Bitmap, box: Box): void {
  const seen = partOn(canvas, box);
  if (!seen) return;
  const flipped = canvas.cropped(seen.x, seen.y, seen.width, seen.height).mirrored();
  canvas.fill(seen.x, seen.y, seen.width, seen.height, "white");
  canvas.draw(flipped, 2 * box.x + box.width - seen.x - seen.width, seen.y);
}

export function mirrorAll(canvas: Bitmap): void {
  canvas.bits.set(canvas.mirrored().bits);
}

/** `offset` leads from the copy to its source. */
export function copyFrom(offset: Point): (canvas: Bitmap, box: Box) => void {
  return (canvas, box) => {
    const seen = partOn(canvas, box);
    if (seen)
      canvas.draw(canvas.cropped(seen.x + offset.x, seen.y + offset.y, seen.width, seen.height), seen.x, seen.y);
  };
}
