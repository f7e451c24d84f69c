import { LIMITS } from "../../base/limits";
import * as commands from "../../language/commands/memory";
import { longestOverlayDots, restrictsStoredForms, wantsOverlayCleared } from "../../language/models/behaviour";
import type { Command, CommandOf } from "../../language/parser/command";
import type { Content, Field } from "../printer/field";
import { labelSizeInForce, printAreaInForce } from "../printer/media";
import { on, type Handler, type Printer } from "../printer/printer";
import { paintField } from "../printer/render";
import { Bitmap } from "../raster/bitmap";
import { partOn, type Shape, type Size } from "../shape";
import { overlayNotCleared } from "./rules/already-stored";
import { overlayTooLong, windowTooLarge } from "./rules/partly-stored";
import {
  holdsItem,
  mayStore,
  numberedOverlays,
  plainOverlay,
  recallItem,
  storeItem,
  type Numbered,
  type Overlay,
  type Store,
} from "./stores";

export const overlayHandlers: readonly Handler[] = [
  on(commands.storeOverlay, (command, printer) => {
    const { model, job } = printer;
    const [most, { height }] = [longestOverlayDots(model), extentOf(job.drawn, printAreaInForce(printer))];
    if (height > most) printer.report(overlayTooLong(command, height, most, model));
    if (wantsOverlayCleared(model) && holdsItem(printer, plainOverlay, command))
      printer.report(overlayNotCleared(command, printer));
    storeItem(printer, plainOverlay, command, takeOverlay(printer, undefined, height > most ? most : undefined));
  }),
  on(commands.storeNumberedOverlay, (command, printer) => {
    const overlay = takeOverlay(printer, windowOf(command, printer));
    if (mayStore(printer, numberedOverlays, command)) storeItem(printer, numberedOverlays, command, overlay);
  }),
  on(commands.recallOverlay, (command, printer) => recall(command, printer, plainOverlay)),
  on(commands.recallNumberedOverlay, (command, printer) => recall(command, printer, numberedOverlays)),
];

/** The weight of each overlay that is drawn as one image. */
const weights = new WeakMap<Content, number>();
/** What a layer of overlay within overlay adds to the weight, which also bounds their depth. */
const LAYER_WEIGHT = 200;

function windowOf(command: CommandOf<typeof commands.storeNumberedOverlay>, printer: Printer): Size | undefined {
  const { width, height = 0 } = command.values;
  if (width === undefined) return undefined;
  const label = labelSizeInForce(printer);
  if (
    label?.from !== "job" ||
    !restrictsStoredForms(printer.model) ||
    (width <= label.width && height <= label.height)
  ) {
    return { width, height };
  }
  printer.report(windowTooLarge(command, { width, height }, label, printer.model));
  return { width: Math.min(width, label.width), height: Math.min(height, label.height) };
}

/** Takes what the job has drawn off its label. */
function takeOverlay({ job }: Printer, window: Size | undefined, cutAtDots?: number): Overlay {
  // An overlay is an image, so its counters stay at their first value.
  const fields = job.drawn.map((field) => (field.counter ? { ...field, counter: undefined } : field));
  const weight = fields.reduce((sum, { content }) => sum + (weights.get(content) ?? 1), LAYER_WEIGHT);
  job.drawn = [];
  job.isStored = true;
  return { fields, window, cutAtDots, weight };
}

function recall(command: Numbered, printer: Printer, store: Store<Overlay>): void {
  const overlay = recallItem(printer, store, command);
  if (!overlay) return;
  // Plain fields are added one by one, so that each still leads to its source.
  if (!overlay.window && !overlay.cutAtDots && !overlay.fields.some(changesWhatIsUnder))
    printer.recall(command, overlay.fields);
  else placeAsImage(command, printer, overlay);
}

function changesWhatIsUnder({ content, wipes }: Field): boolean {
  return wipes || content.effect !== undefined;
}

function placeAsImage(command: Command, printer: Printer, { fields, window, cutAtDots, weight }: Overlay): void {
  if (weight > LIMITS.fieldsOnLabel) {
    printer.job.limit ??= { at: command, kind: "overlay" };
    return;
  }
  const { width, height } = printAreaInForce(printer);
  const shape = imageOf(fields, window ?? extentOf(fields, { width, height: cutAtDots ?? height }));
  const content: Content<never> = {
    kind: "graphic",
    name: "Overlay",
    staysUpright: true,
    isAtCorner: !window,
    compose: () => shape,
  };
  weights.set(content, weight);
  printer.place(command, content);
}

function extentOf(fields: readonly Field[], printArea: Size): Size {
  const farthest = (edge: (field: Field) => number): number =>
    fields.reduce((most, field) => Math.max(most, edge(field)), 0);
  return {
    width: Math.min(
      printArea.width,
      farthest(({ box }) => box.x + box.width),
    ),
    height: Math.min(
      printArea.height,
      farthest(({ box }) => box.y + box.height),
    ),
  };
}

function imageOf(fields: readonly Field[], { width, height }: Size): Shape {
  return {
    width,
    height,
    paint(canvas, x, y) {
      const seen = partOn(canvas, { x, y, width, height });
      if (!seen) return;
      const image = new Bitmap(seen.width, seen.height);
      for (const field of fields) paintField(image, field, { x: x - seen.x, y: y - seen.y });
      canvas.draw(image, seen.x, seen.y);
    },
  };
}
