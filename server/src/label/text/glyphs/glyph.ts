import type { Bitmap } from "../../raster/bitmap";

export interface Glyph {
  /** How far it moves the pen, without the gap. A mark that sits on the character before it has none. */
  readonly advance: number;
  /** Where its dots start and end, from the pen. A leaning letter reaches past its advance. */
  readonly left: number;
  readonly right: number;
  /** It is a mark that goes in the middle of the character before it. */
  readonly isCentred?: boolean;
  /** It runs into the glyph on its right, so no gap comes between them. */
  readonly joinsRight?: boolean;
  /** It is the box that stands for a character that the font lacks. */
  readonly isMissing?: boolean;
  /** As high as the font. It is slow, so painting goes through `paintGlyph`. */
  draw(): Bitmap;
}
