import { dotPattern, TALLEST_GRAPHIC_DOTS } from "../../label/graphics/graphic-command";
import { pictureIn } from "../../label/graphics/read-picture";
import { Bitmap } from "../../label/raster/bitmap";
import { bmpGraphic, graphic, pcxGraphic, storeGraphic } from "../../language/commands/graphics";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { isTaken, isTemplate, spanOf, type Command } from "../../language/parser/command";
import { scaled, type Scaling } from "./scaling";

export const RESAMPLED: ReadonlySet<CommandSpec | undefined> = new Set([graphic, storeGraphic, bmpGraphic, pcxGraphic]);

/** Redraws a graphic at the new size. A BMP or PCX file becomes a `GH` pattern. */
export function scaleGraphic(command: Command, scaling: Scaling): void {
  const { factor } = scaling;
  const picture =
    isTaken(command, graphic, storeGraphic, bmpGraphic, pcxGraphic) && !isTemplate(command) && pictureIn(command);
  if (!picture || "problem" in picture) return scaling.note(command, "A graphic cannot be read, and is not scaled.");
  const [width, height] = [scaled(picture.width, factor) || 1, scaled(picture.height, factor) || 1];
  if (Math.max(width, height) > TALLEST_GRAPHIC_DOTS) {
    return scaling.note(command, `A graphic would be over ${TALLEST_GRAPHIC_DOTS} dots long, and is not scaled.`);
  }
  if (!Number.isInteger(factor)) scaling.note(command, "A graphic is resampled, so its fine detail changes.");

  const isPattern = isTaken(command, graphic, storeGraphic);
  const { size, data } = dotPattern(
    resampled(picture.dots(), width, height),
    isPattern && command.values.format === "B" ? "B" : "H",
  );
  if (!isPattern) {
    scaling.change({ at: command, bytes: `${scaling.escapeOf(command)}GH${size}${data}` });
  } else {
    scaling.change({ at: { start: spanOf(command, "width").start, end: spanOf(command, "height").end }, bytes: size });
    scaling.change({ at: spanOf(command, "data"), bytes: data });
  }
}

/** Each new dot takes the colour of the old dot under its centre. */
function resampled(dots: Bitmap, width: number, height: number): Bitmap {
  const result = new Bitmap(width, height);
  const [across, down] = [dots.width / width, dots.height / height];
  for (let y = 0; y < height; y++) {
    const row = Math.floor((y + 0.5) * down);
    for (let x = 0; x < width; x++) if (dots.get(Math.floor((x + 0.5) * across), row)) result.set(x, y);
  }
  return result;
}
