import type { Command as Program } from "commander";
import { graphicCommand } from "../label/graphics/graphic-command";
import { decodePicture } from "../label/graphics/import/decode-picture";
import { pictureToDots, type DotOptions } from "../label/graphics/import/picture-to-dots";
import { spell } from "../language/source/spell";
import { readInput } from "./files";
import { wholeNumber } from "./flags";

export function addImage(program: Program): void {
  program
    .command("image")
    .description("turn a picture into a GH command")
    .argument("<picture>", "a PNG, JPEG or BMP file, or - for standard input")
    .option("--width <dots>", "scale it to this width", wholeNumber(1))
    .option("--dither", "show greys as patterns of dots")
    .action(async (path: string, flags: DotOptions) => {
      console.log(spell(graphicCommand(pictureToDots(decodePicture(await readInput(path)), flags)), "readable"));
    });
}
