import { Option, type Command as Program } from "commander";
import { graphicCommand } from "../label/graphics/graphic-command";
import { decodePicture } from "../label/graphics/import/decode-picture";
import { pictureToDots } from "../label/graphics/import/picture-to-dots";
import { spell } from "../language/source/spell";
import { USUAL_THRESHOLD, type ImageOptions } from "../messages/controls";
import { readInput } from "./files";
import { wholeNumber } from "./flags";

export function addImage(program: Program): void {
  program
    .command("image")
    .description("turn a picture into a GH command")
    .argument("<picture>", "a PNG, JPEG or BMP file, or - for standard input")
    .option("--width <dots>", "scale it to this width", wholeNumber(1))
    .addOption(
      new Option("--threshold <level>", "from 1 to 255: a higher one makes more of the picture black")
        .argParser(wholeNumber(1, 255))
        .default(USUAL_THRESHOLD)
        .conflicts("dither"),
    )
    .option("--dither", "show greys as patterns of dots")
    .action(async (path: string, flags: Partial<ImageOptions>) => {
      console.log(spell(graphicCommand(pictureToDots(decodePicture(await readInput(path)), flags)), "readable"));
    });
}
