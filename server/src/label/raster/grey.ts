import type { Bitmap } from "./bitmap";

/** Whether a dot is inked in grey 1 (dark), 2 or 3 (light). Any other number is solid. */
export function isInkedInGrey(x: number, y: number, grey: number): boolean {
  if (grey === 1) return (x & 1) === 0 || (y & 1) === 0;
  if (grey === 2) return ((x + y) & 1) === 0;
  return grey !== 3 || ((x | y) & 1) === 0;
}

/** One row of a grey. */
export function paintGrey(canvas: Bitmap, x: number, y: number, length: number, grey: number): void {
  if (grey < 1 || grey > 3) return canvas.fill(x, y, length, 1);
  for (let column = x; column < x + length; column++) if (isInkedInGrey(column, y, grey)) canvas.set(column, y);
}
