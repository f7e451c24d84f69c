import type { Bitmap } from "../../raster/bitmap";
import type { Glyph } from "./glyph";

const MOST_BYTES = 16 * 1024 * 1024;
/** Roughly what the objects around a glyph's dots take. */
const OVERHEAD_BYTES = 400;

const drawn = new Map<Glyph, Bitmap>();
let heldBytes = 0;

/** The cache is bounded by bytes, since one glyph may take anything from nine bytes to a third of a megabyte. */
export function dotsOf(glyph: Glyph): Bitmap {
  const known = drawn.get(glyph);
  if (known) return known;
  if (heldBytes > MOST_BYTES) {
    drawn.clear();
    heldBytes = 0;
  }
  const dots = glyph.draw();
  drawn.set(glyph, dots);
  heldBytes += dots.bits.length + OVERHEAD_BYTES;
  return dots;
}
