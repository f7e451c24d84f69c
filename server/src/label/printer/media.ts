import * as commands from "../../language/commands/position";
import { pageBreak } from "../../language/commands/text/layout";
import { clearsImageWithSize } from "../../language/models/behaviour";
import { longestDots } from "../../language/models/model";
import { MODELS } from "../../language/models/models";
import type { Size } from "../shape";
import type { Field } from "./field";
import type { LabelSize } from "./job";
import { on, type Handler, type Printer } from "./printer";
import { state } from "./state";

/** The stock from the header comment or the settings, until an `A1` replaces it. */
export const labelSize = state<LabelSize | undefined>("printer", () => undefined);
const printLength = state<number | undefined>("printer", () => undefined);

export const mediaHandlers: readonly Handler[] = [
  on(commands.labelSize, (command, printer) => {
    const { width, height } = command.values;
    if (width > 0 && height > 0) printer.set(labelSize, { width, height, from: "job" });
    if (clearsImageWithSize(printer.model)) printer.job.drawn = [];
  }),
  on(pageBreak, (command, { job }) => void job.pageLengths.push(command.values["page length"] || undefined)),
  on(commands.expandedLength, (_, printer) => printer.set(printLength, longestDots(printer.model))),
  on(commands.longLength, (_, printer) => printer.set(printLength, printer.model.longLengthDots)),
  on(commands.standardLength, (_, printer) => printer.set(printLength, undefined)),
];

export function labelSizeInForce(printer: Printer): LabelSize | undefined {
  return printer.get(labelSize);
}

const WIDEST = Math.max(...MODELS.map((model) => model.widthDots));
const LONGEST = Math.max(...MODELS.map(longestDots));

/** A limit that no source gives clips nothing, short of what the largest model could print. */
export function printAreaInForce(printer: Printer): Size {
  const { isGeneric, unconfirmed, widthDots, lengthDots } = printer.model;
  const size = printer.get(labelSize);
  const length = Math.max(printer.get(printLength) ?? lengthDots, size?.from === "job" ? size.height : 0);
  return {
    width: isGeneric || unconfirmed.includes("width") ? WIDEST : widthDots,
    height: isGeneric || unconfirmed.includes("length") ? Math.max(LONGEST, length) : length,
  };
}

const BLANK_LENGTH_MM = 25;

/** The head's width (more on `generic`, if the fields need it) by the length of the fields. */
export function guessedSize({ model }: Printer, fields: readonly Field[], printArea: Size): LabelSize {
  let [right, bottom] = [0, 0];
  for (const { box } of fields) {
    if (box.width === 0) continue;
    right = Math.max(right, box.x + box.width);
    bottom = Math.max(bottom, box.y + box.height);
  }
  return {
    width: model.isGeneric ? Math.min(Math.max(model.widthDots, right), printArea.width) : model.widthDots,
    height: Math.min(bottom || BLANK_LENGTH_MM * model.dotsPerMm, printArea.height),
    from: "guess",
  };
}
