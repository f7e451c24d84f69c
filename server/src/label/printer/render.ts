import { LIMITS } from "../../base/limits";
import { Refusal } from "../../base/refusal";
import type { Field } from "../printer/field";
import type { Label } from "../printer/labels";
import { turnedAbout } from "../printer/placement";
import { Bitmap } from "../raster/bitmap";
import { partOn, type Point, type Size } from "../shape";

/** A label's dots. `red` is there only if the label uses two-colour paper. */
export interface Raster {
  readonly black: Bitmap;
  readonly red?: Bitmap;
}

/** What the printer prints: one bit a dot, clipped to the label and to the head. `blank` may become its black. */
export function renderLabel({ fields, size, printArea }: Label, blank?: Bitmap): Raster {
  const plane = (isRed: boolean): Bitmap => {
    const canvas = !isRed && blank?.width === size.width && blank.height === size.height ? blank : newCanvas(size);
    // An effect such as a reverse area acts on whatever lies under it, in its own colour.
    for (const field of fields) if (field.isRed === isRed) paintField(canvas, field);
    canvas.fill(printArea.width, 0, size.width, size.height, "white");
    canvas.fill(0, printArea.height, size.width, size.height, "white");
    return canvas;
  };
  return { black: plane(false), red: fields.some(({ isRed }) => isRed) ? plane(true) : undefined };
}

export function newCanvas({ width, height }: Size): Bitmap {
  if (width * height > LIMITS.rasterDots) {
    throw new Refusal(
      `A label of ${width} × ${height} dots is over ${LIMITS.rasterDots / 1e6} million dots, the most that is drawn.`,
      "limit-reached",
    );
  }
  return new Bitmap(width, height);
}

/** `shift` is where the label's corner lies on the canvas. */
export function paintField(canvas: Bitmap, field: Field, shift: Point = { x: 0, y: 0 }): void {
  const { shape, placement, content } = field;
  const box = { ...field.box, x: field.box.x + shift.x, y: field.box.y + shift.y };
  if (content.effect) return content.effect(canvas, box);
  const seen = partOn(canvas, box);
  if (!seen) return;
  if (field.wipes) canvas.fill(box.x, box.y, box.width, box.height, "white");
  const { turns } = placement;
  if (turns === 0) return shape.paint(canvas, box.x, box.y);

  // Only the part that shows is painted and turned, since a field may be far larger than the label.
  const corner = { x: turns >= 2 ? box.x + box.width : box.x, y: turns === 3 ? box.y : box.y + box.height };
  const part = turnedAbout({ x: 0, y: 0 }, { ...seen, x: seen.x - corner.x, y: seen.y - corner.y }, 4 - turns);
  const upright = new Bitmap(part.width, part.height);
  shape.paint(upright, -part.x, -part.y);
  canvas.draw(upright.turned(turns), seen.x, seen.y);
}
