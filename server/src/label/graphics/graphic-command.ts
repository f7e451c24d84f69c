import { ESC, toBytes, toHex, type Bytes } from "../../base/bytes";
import type { Bitmap } from "../raster/bitmap";

export const TALLEST_GRAPHIC_DOTS = 999 * 8;

/** A `GH` command that prints these dots. */
export function graphicCommand(dots: Bitmap): Bytes {
  const { size, data } = dotPattern(dots, "H");
  return `${ESC}GH${size}${data}`;
}

/** The size and the data of `G` and `GI`, padded with white to whole blocks of 8 dots. */
export function dotPattern(dots: Bitmap, format: "H" | "B"): { size: Bytes; data: Bytes } {
  const blocks = [dots.width, dots.height].map((length) => Math.ceil(length / 8));
  const { bits } = dots.cropped(0, 0, 8 * blocks[0]!, 8 * blocks[1]!);
  return {
    size: blocks.map((count) => String(count).padStart(3, "0")).join(""),
    data: format === "H" ? toHex(bits) : toBytes(bits),
  };
}
