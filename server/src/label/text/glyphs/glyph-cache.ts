import { Bitmap } from "../../raster/bitmap";
import type { Glyph } from "./glyph";

const MOST_BYTES = 16 * 1024 * 1024;
/** Roughly what the objects around a glyph's dots take. */
const OVERHEAD_BYTES = 400;

/** A glyph's rows that have ink, and how many blank ones lie above them. */
interface Inked {
  readonly dots: Bitmap;
  readonly top: number;
}

const drawn = new Map<Glyph, Inked>();
let heldBytes = 0;

/** `y` is the top of the line. */
export function paintGlyph(canvas: Bitmap, glyph: Glyph, x: number, y: number): void {
  const { dots, top } = drawn.get(glyph) ?? inkOf(glyph);
  canvas.draw(dots, x, y + top);
}

/** The cache is bounded by bytes, since one glyph may take anything from nine bytes to a third of a megabyte. */
function inkOf(glyph: Glyph): Inked {
  if (heldBytes > MOST_BYTES) {
    drawn.clear();
    heldBytes = 0;
  }
  const { width, stride, bits } = glyph.draw();
  let [first, end] = [0, bits.length];
  while (first < end && bits[first] === 0) first++;
  while (end > first && bits[end - 1] === 0) end--;
  const [top, bottom] = first < end ? [Math.floor(first / stride), Math.ceil(end / stride)] : [0, 0];
  const inked = { dots: new Bitmap(width, bottom - top, bits.subarray(top * stride, bottom * stride)), top };
  drawn.set(glyph, inked);
  heldBytes += bits.length + OVERHEAD_BYTES;
  return inked;
}
