import { toBuffer, withoutLineBreaks } from "../../language/bytes";
import { bmpGraphic, pcxGraphic, storeBmp, storePcx } from "../../language/commands/graphics";
import { numberOf, textOf, type Command } from "../../language/parser/command";
import { Bitmap } from "../raster/bitmap";
import { readBmp, readPcx, type Picture } from "./picture-files";

/** The picture in a command that prints or stores a dot pattern, a BMP file or a PCX file. */
export function pictureIn(command: Command): Picture {
  const { spec } = command;
  const data = textOf(command, "data");
  if (spec === bmpGraphic || spec === storeBmp) return readBmp(toBuffer(data));
  if (spec === pcxGraphic || spec === storePcx) return readPcx(toBuffer(data));
  const [width, height] = [8 * numberOf(command, "width"), 8 * numberOf(command, "height")];
  const bits = (): Buffer =>
    textOf(command, "format") === "H" ? Buffer.from(withoutLineBreaks(data), "hex") : toBuffer(data);
  return { width, height, dots: () => new Bitmap(width, height, bits()) };
}
