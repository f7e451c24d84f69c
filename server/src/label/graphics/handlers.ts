import { lazy } from "../../language/cache";
import * as commands from "../../language/commands/graphics";
import { transformsGraphics } from "../../language/models/behaviour";
import { isTemplate, spanOf, type Command } from "../../language/parser/command";
import {
  recallItem,
  storeItem,
  storedBmpFiles,
  storedGraphics,
  storedPcxFiles,
  type Graphic,
  type Store,
} from "../memory/stores";
import { expansion } from "../printer/modifiers";
import { on, type Handler, type Printer } from "../printer/printer";
import type { Bitmap } from "../raster/bitmap";
import { hatchedBox } from "../shape";
import { pictureIn } from "./read-picture";

type Reader = (command: Command, printer: Printer) => Graphic | undefined;

function reader(kind: string): Reader {
  return (command, printer) => {
    const picture = pictureIn(command);
    if ("problem" in picture) {
      const message = `This is not a ${kind} that the printer can read: ${picture.problem}. It will not print.`;
      printer.report({ code: "bad-graphic", at: spanOf(command, "data"), message });
      return undefined;
    }
    const { width, height } = picture;
    if (isTemplate(command)) return (across, down) => hatchedBox(width * across, height * down);
    return graphicOf(width, height, picture.dots);
  };
}

const [dotPattern, bmpFile, pcxFile] = [reader("dot pattern"), reader("BMP file"), reader("PCX file")];

export const graphicHandlers: readonly Handler[] = [
  on(commands.graphic, printing(dotPattern)),
  on(commands.bmpGraphic, printing(bmpFile)),
  on(commands.pcxGraphic, printing(pcxFile)),
  on(commands.storeGraphic, storing(storedGraphics, dotPattern)),
  on(commands.storeBmp, storing(storedBmpFiles, bmpFile)),
  on(commands.storePcx, storing(storedPcxFiles, pcxFile)),
  on(commands.recallGraphic, recalling(storedGraphics)),
  on(commands.recallBmp, recalling(storedBmpFiles)),
  on(commands.recallPcx, recalling(storedPcxFiles)),
];

function printing(read: Reader): Handler[1] {
  return (command, printer) => place(command, printer, read(command, printer), transformsGraphics(printer.model));
}

function storing(store: Store<Graphic>, read: Reader): Handler[1] {
  return (command, printer) => {
    const graphic = read(command, printer);
    if (graphic) storeItem(printer, store, command, graphic);
  };
}

/** The size of a graphic that is only in the printer is unknown, so a small hatched box marks its place. */
const UNKNOWN: Graphic = () => hatchedBox(64, 64);

function recalling(store: Store<Graphic>): Handler[1] {
  return (command, printer) => place(command, printer, recallItem(printer, store, command) ?? UNKNOWN, true);
}

function place(command: Command, printer: Printer, graphic: Graphic | undefined, isTransformed: boolean): void {
  const { across, down } = isTransformed ? printer.get(expansion) : { across: 1, down: 1 };
  printer.place(command, {
    kind: "graphic",
    name: "Graphic",
    staysUpright: !isTransformed,
    compose: () => graphic?.(across, down),
  });
}

function graphicOf(width: number, height: number, unpack: () => Bitmap): Graphic {
  const dots = lazy(unpack);
  return (across, down) => ({
    width: width * across,
    height: height * down,
    paint: (canvas, x, y) => canvas.drawScaled(dots(), x, y, across, down),
  });
}
