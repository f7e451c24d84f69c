import type { Field } from "../../../label/printer/field";
import { boxOf, uprightBox } from "../../../label/printer/placement";
import { Bitmap } from "../../../label/raster/bitmap";
import type { Box, Shape } from "../../../label/shape";

const MOST_DOTS_SEARCHED = 2_000_000;
const known = new WeakMap<Shape, Box>();

/** Where a field's ink lies on the label. Text has blanks and empty cell margins, and a graphic has white padding. */
export function inkOf({ shape, placement, content, box }: Field): Box {
  const hasMargins = content.kind === "text" || content.kind === "graphic";
  if (!hasMargins || shape.width * shape.height > MOST_DOTS_SEARCHED) return box;
  if (!known.has(shape)) known.set(shape, inkWithin(shape));
  const upright = uprightBox(shape, placement.alignment);
  const ink = known.get(shape)!;
  const anchor = { x: -upright.x - ink.x, y: -upright.y - ink.y };
  return boxOf({ ...shape, width: ink.width, height: ink.height, anchor }, { ...placement, alignment: 1 });
}

function inkWithin(shape: Shape): Box {
  const canvas = new Bitmap(shape.width, shape.height);
  shape.paint(canvas, 0, 0);
  let [left, top, right, bottom] = [shape.width, shape.height, 0, 0];
  for (let y = 0; y < shape.height; y++) {
    for (let x = 0; x < shape.width; x++) {
      if (!canvas.get(x, y)) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}
