import { fromHex, toBuffer } from "../../base/bytes";
import { bmpGraphic, graphic, pcxGraphic, storeBmp, storeGraphic, storePcx } from "../../language/commands/graphics";
import { isTaken, type Command, type CommandOf } from "../../language/parser/command";
import { Bitmap } from "../raster/bitmap";
import { readBmp, readPcx, type Picture, type Unreadable } from "./picture-files";

/** The picture in a command that prints or stores a dot pattern, a BMP file or a PCX file. */
export function pictureIn(command: Command): Picture | Unreadable | undefined {
  if (isTaken(command, bmpGraphic, storeBmp)) return readBmp(toBuffer(command.values.data));
  if (isTaken(command, pcxGraphic, storePcx)) return readPcx(toBuffer(command.values.data));
  return isTaken(command, graphic, storeGraphic) ? readDotPattern(command) : undefined;
}

export function readDotPattern({ values }: CommandOf<typeof graphic>): Picture {
  const [width, height] = [8 * values.width, 8 * values.height];
  const bits = (): Uint8Array =>
    values.format === "H" ? fromHex(values.data.replace(/\s+/g, "")) : toBuffer(values.data);
  return { width, height, dots: () => new Bitmap(width, height, bits()) };
}
