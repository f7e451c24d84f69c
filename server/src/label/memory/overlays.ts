import * as commands from "../../language/commands/memory";
import { LIMITS } from "../../language/limits";
import { argumentOf, numberOf, type Command } from "../../language/parser/command";
import type { Content, Field } from "../printer/field";
import { printAreaInForce } from "../printer/media";
import { on, type Handler, type Printer } from "../printer/printer";
import { Bitmap } from "../raster/bitmap";
import { paintField } from "../raster/render";
import { partOn, type Shape, type Size } from "../shape";
import { numberedOverlays, plainOverlay, recallItem, storeItem, type Overlay, type Store } from "./stores";

export const overlayHandlers: readonly Handler[] = [
  on(commands.storeOverlay, storing(plainOverlay)),
  on(commands.storeNumberedOverlay, storing(numberedOverlays)),
  on(commands.recallOverlay, recalling(plainOverlay)),
  on(commands.recallNumberedOverlay, recalling(numberedOverlays)),
];

/** The weight of each overlay that is drawn as one image. */
const weights = new WeakMap<Content, number>();
/** What a layer of overlay within overlay adds to the weight, which also bounds their depth. */
const LAYER_WEIGHT = 200;

function storing(store: Store<Overlay>): Handler[1] {
  return (command, printer) => {
    const { job } = printer;
    const window = argumentOf(command, "width") && {
      width: numberOf(command, "width"),
      height: numberOf(command, "height"),
    };
    // An overlay is an image, so its counters stay at their first value.
    const fields = job.drawn.map((field) => (field.counter ? { ...field, counter: undefined } : field));
    const weight = fields.reduce((sum, { content }) => sum + (weights.get(content) ?? 1), LAYER_WEIGHT);
    storeItem(printer, store, command, { fields, window, weight });
    job.drawn = [];
    job.isStored = true;
  };
}

function recalling(store: Store<Overlay>): Handler[1] {
  return (command, printer) => {
    const overlay = recallItem(printer, store, command);
    if (!overlay) return;
    // Plain fields are added one by one, so that each still leads to its source.
    if (!overlay.window && !overlay.fields.some(changesWhatIsUnder)) printer.recall(command, overlay.fields);
    else placeAsImage(command, printer, overlay);
  };
}

function changesWhatIsUnder({ content, wipes }: Field): boolean {
  return wipes || content.effect !== undefined;
}

function placeAsImage(command: Command, printer: Printer, { fields, window, weight }: Overlay): void {
  if (weight > LIMITS.fieldsOnLabel) {
    const message = `This overlay holds more than ${LIMITS.fieldsOnLabel} fields, or too many layers. It is not drawn.`;
    return printer.report({ code: "limit-reached", at: command, message });
  }
  const shape = imageOf(fields, window ?? extentOf(fields, printAreaInForce(printer)));
  const content: Content = {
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
