import { toBuffer } from "../../base/bytes";
import { lazy } from "../../base/cache";
import * as commands from "../../language/commands/graphics";
import { mostUnpackedBytes, spoilsHexAtLineBreaks, transformsGraphics } from "../../language/models/behaviour";
import { argumentOf, isTemplate, spanOf, type Command, type CommandOf } from "../../language/parser/command";
import {
  mayStore,
  recallItem,
  storedBmpFiles,
  storedGraphics,
  storedPcxFiles,
  storeItem,
  type Graphic,
  type Numbered,
  type Store,
} from "../memory/stores";
import { expansion } from "../printer/modifiers";
import { on, type Handler, type Printer } from "../printer/printer";
import { hatchedBox } from "../shape";
import { readBmp, readPcx, type Picture } from "./picture-files";
import { readDotPattern } from "./read-picture";
import { unpacksTooLarge, unreadableFile } from "./rules/bad-graphic";

export const graphicHandlers: readonly Handler[] = [
  on(commands.graphic, (command, printer) => print(command, printer, dotPatternIn(command, printer))),
  on(commands.bmpGraphic, (command, printer) => print(command, printer, fileIn(command, printer, "BMP"))),
  on(commands.pcxGraphic, (command, printer) =>
    print(command, printer, fileIn(command, printer, "PCX", mostUnpackedBytes(printer.model))),
  ),
  on(commands.storeGraphic, (command, printer) =>
    keep(command, printer, storedGraphics, dotPatternIn(command, printer)),
  ),
  on(commands.storeBmp, (command, printer) => {
    if (mayStore(printer, storedBmpFiles, command))
      keep(command, printer, storedBmpFiles, fileIn(command, printer, "BMP"));
  }),
  on(commands.storePcx, (command, printer) => keep(command, printer, storedPcxFiles, fileIn(command, printer, "PCX"))),
  on(commands.recallGraphic, (command, printer) => recall(command, printer, storedGraphics)),
  on(commands.recallBmp, (command, printer) => recall(command, printer, storedBmpFiles)),
  on(commands.recallPcx, (command, printer) => recall(command, printer, storedPcxFiles)),
];

/** The size of a graphic that is only in the printer, or in a placeholder, is unknown, so a small box marks its place. */
const UNKNOWN: Graphic = () => hatchedBox(64, 64);

function dotPatternIn(command: CommandOf<typeof commands.graphic>, { model }: Printer): Graphic {
  if (argumentOf(command, "height")?.hasPlaceholder) return UNKNOWN;
  const picture = readDotPattern(command);
  const isSpoilt = spoilsHexAtLineBreaks(model) && command.reading.faults.some(({ kind }) => kind === "line-break");
  if (!isSpoilt && !isTemplate(command)) return graphicOf(picture);
  return (across, down) => hatchedBox(picture.width * across, picture.height * down);
}

function fileIn(
  command: CommandOf<typeof commands.bmpGraphic>,
  printer: Printer,
  kind: "BMP" | "PCX",
  mostBytes = Infinity,
): Graphic | undefined {
  if (isTemplate(command)) return UNKNOWN;
  const picture = (kind === "BMP" ? readBmp : readPcx)(toBuffer(command.values.data));
  const at = spanOf(command, "data");
  if ("problem" in picture) return void printer.report(unreadableFile(at, kind, picture.problem));
  const bytes = Math.ceil(picture.width / 8) * picture.height;
  return bytes > mostBytes
    ? void printer.report(unpacksTooLarge(at, bytes, mostBytes, printer.model))
    : graphicOf(picture);
}

function print(command: Command, printer: Printer, graphic: Graphic | undefined): void {
  place(command, printer, graphic, transformsGraphics(printer.model));
}

function keep(command: Numbered, printer: Printer, store: Store<Graphic>, graphic: Graphic | undefined): void {
  if (graphic) storeItem(printer, store, command, graphic);
}

function recall(command: Numbered, printer: Printer, store: Store<Graphic>): void {
  place(command, printer, recallItem(printer, store, command) ?? UNKNOWN, true);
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

function graphicOf(picture: Picture): Graphic {
  const { width, height } = picture;
  const dots = lazy(() => picture.dots());
  return (across, down) => ({
    width: width * across,
    height: height * down,
    paint: (canvas, x, y) => canvas.drawScaled(dots(), x, y, across, down),
  });
}
