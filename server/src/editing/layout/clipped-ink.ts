import type { Label } from "../../label/printer/labels";
import { paintField } from "../../label/printer/render";
import { Bitmap } from "../../label/raster/bitmap";
import { overlapOf, type Box } from "../../label/shape";
import { hullOf } from "./reach";

/** How far past the label clipped ink is shown. A field can be metres long. */
const MARGIN_DOTS = 1000;
const MOST_DOTS = 16_000_000;

/** The ink that the label's edge or the head's limit cuts off, and where that image lies. */
export function clippedInk({ fields, size, printArea }: Label): { ink: Bitmap; box: Box } | undefined {
  const [width, height] = [Math.min(size.width, printArea.width), Math.min(size.height, printArea.height)];
  const surround = {
    x: -MARGIN_DOTS,
    y: -MARGIN_DOTS,
    width: size.width + 2 * MARGIN_DOTS,
    height: size.height + 2 * MARGIN_DOTS,
  };
  const cut = fields.filter(
    ({ box }) => box.x < 0 || box.y < 0 || box.x + box.width > width || box.y + box.height > height,
  );
  const parts = cut.flatMap(({ box }) => overlapOf(box, surround) ?? []);
  if (parts.length === 0) return undefined;
  const box = hullOf(parts);
  if (box.width * box.height > MOST_DOTS) return undefined;

  const ink = new Bitmap(box.width, box.height);
  for (const field of cut) paintField(ink, field, { x: -box.x, y: -box.y });
  ink.fill(-box.x, -box.y, width, height, "white");
  return { ink, box };
}
