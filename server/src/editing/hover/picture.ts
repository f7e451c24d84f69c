import { ESC } from "../../base/bytes";
import { encodePng } from "../../label/export/png";
import { notStored } from "../../label/printer/rules/not-stored";
import { Bitmap } from "../../label/raster/bitmap";
import { runPrinter } from "../../label/run";
import type { Shape } from "../../label/shape";
import * as graphics from "../../language/commands/graphics";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Model } from "../../language/models/model";
import { argumentOf, isTaken, type Command } from "../../language/parser/command";
import { parse } from "../../language/parser/parse";
import type { Block } from "../markup";

const [SMALLEST_PIXELS, LARGEST_PIXELS] = [64, 240];

/** A graphic at a size that suits a hover. Only the rows that show are painted. */
export function pictureOf(shape: Shape | undefined): Block[] {
  if (!shape || shape.width === 0 || shape.height === 0) return [];
  const longest = Math.max(shape.width, shape.height);
  const scale = longest > LARGEST_PIXELS ? LARGEST_PIXELS / longest : Math.ceil(SMALLEST_PIXELS / longest);
  const black = new Bitmap(Math.ceil(shape.width * scale), Math.ceil(shape.height * scale));
  for (let y = 0; y < black.height; y++) {
    const row = new Bitmap(shape.width, 1);
    shape.paint(row, 0, -Math.floor(y / scale));
    for (let x = 0; x < black.width; x++) if (row.get(Math.floor(x / scale), 0)) black.set(x, y);
  }
  return [{ kind: "picture", png: encodePng({ black }, SCREEN_PIXELS_PER_MM) }];
}

const SCREEN_PIXELS_PER_MM = 4;

const RECALLS = new Map<CommandSpec | undefined, CommandSpec>([
  [graphics.storeGraphic, graphics.recallGraphic],
  [graphics.storeBmp, graphics.recallBmp],
  [graphics.storePcx, graphics.recallPcx],
]);

/** What a recall would draw right after this command, if it stores a graphic. */
export function storedGraphic(store: Command, model: Model): Shape | undefined {
  if (!isTaken(store, graphics.storeGraphic, graphics.storeBmp, graphics.storePcx)) return undefined;
  const recall = RECALLS.get(store.spec)!;
  const { commands } = parse(ESC + recall.code + argumentOf(store, "number")!.text, model);
  const { jobs, notes } = runPrinter([store, ...commands], { model, clock: new Date(0) });
  return notes.some(({ rule }) => rule === notStored) ? undefined : jobs[0]?.fields[0]?.shape;
}
