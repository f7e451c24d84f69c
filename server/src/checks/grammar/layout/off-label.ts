import type { Field, Repair } from "../../../label/printer/field";
import type { Job } from "../../../label/printer/job";
import { partOn, type Box, type Size } from "../../../label/shape";
import { expandedLength, longLength } from "../../../language/commands/position";
import { supportOf } from "../../../language/grammar/command-spec";
import { longestDots, type Model } from "../../../language/models/model";
import { isTemplate } from "../../../language/parser/command";
import { counted } from "../../../messages/wording";
import { reportedByPrinter, type Check, type Finding } from "../../check";
import { insertion } from "../rewrite";
import { modelsOwn } from "../wording";
import { inkOf } from "./ink";

const droppedByPrinter = reportedByPrinter({
  code: "off-label",
  severity: "warning",
  summary: "A field that lies partly or wholly off the label, or past the head.",
  explanation:
    "The printer cuts off what lies outside the label or the print area, and a barcode that is cut will not scan. The label's size comes from `A1`, else from the header comment or the settings. Older models print only the first seven inches until `AX` or `EX0` allows more. Remember that `%` turns a field about its H,V point, so it can reach left or up.",
});

export const offLabel: Check = {
  ...droppedByPrinter,
  *find(analysis) {
    yield* droppedByPrinter.find(analysis);
    for (const job of analysis.printout.jobs) {
      if (job.fields.length === 0) continue;
      const area = printableOf(job, analysis.model);
      for (const field of job.fields) {
        const finding = !isWithin(field.box, area) && findingFor(field, job, area, analysis.model);
        if (finding) yield finding;
      }
    }
  },
};

/** A guessed size grows with the fields, so only the printer's own limits apply to it. */
function printableOf({ size, printArea }: Job, model: Model): Size {
  const width = Math.min(size.width, printArea.width);
  if (size.from === "guess") return { width: model.isGeneric ? printArea.width : width, height: printArea.height };
  return { width, height: Math.min(size.height, printArea.height) };
}

function isWithin({ x, y, width, height }: Box, area: Size): boolean {
  return width === 0 || height === 0 || (x >= 0 && y >= 0 && x + width <= area.width && y + height <= area.height);
}

function findingFor(field: Field, job: Job, area: Size, model: Model): Finding | undefined {
  const { content, placement } = field;
  const command = field.filledBy ?? field.command;
  if ([placement.horizontal, placement.vertical].some((position) => position && isTemplate(position))) return undefined;
  const isOff = !partOn(area, field.box);
  // A placeholder's sample is not the size of its value, and a reverse area may well run over the edge.
  if (!isOff && (isTemplate(command) || content.kind === "area")) return undefined;
  const box = isOff ? field.box : inkOf(field);
  if (isWithin(box, area)) return undefined;

  const { dots, edge } = worstOverrun(box, job, area, model);
  const message = isOff
    ? `${content.name} lies wholly past ${edge}. It will not print.`
    : `${content.name} runs ${counted(dots, "dot")} past ${edge}. ` +
      (content.kind === "barcode" ? "It is cut off, and may not scan." : "That part is cut off.");
  return { at: command, message, fixes: lengthen(box, job, area, model) };
}

function worstOverrun(box: Box, { size }: Job, area: Size, model: Model): { dots: number; edge: string } {
  const far = (side: string, dimension: keyof Size, limit: string): string =>
    size.from !== "guess" && size[dimension] === area[dimension]
      ? `the label's ${side} edge (${area[dimension]} dots)`
      : `${modelsOwn(model)} ${limit} (${area[dimension]} dots)`;
  return [
    { dots: -box.x, edge: "the label's left edge" },
    { dots: -box.y, edge: "the label's top edge" },
    { dots: box.x + box.width - area.width, edge: far("right", "width", "print width") },
    { dots: box.y + box.height - area.height, edge: far("bottom", "height", "print length") },
  ].reduce((worst, overrun) => (overrun.dots > worst.dots ? overrun : worst));
}

/** Fixes that allow a longer label, where that is all that the field needs. */
function lengthen(box: Box, job: Job, { width }: Size, model: Model): Repair[] {
  const labelLength = job.size.from === "guess" ? Infinity : job.size.height;
  const modes = [
    { spec: expandedLength, length: longestDots(model) },
    { spec: longLength, length: model.longLengthDots ?? 0 },
  ];
  return modes
    .filter(({ spec }) => supportOf(spec, model) === "yes")
    .filter(({ length }) => isWithin(box, { width, height: Math.min(length, labelLength) }))
    .map(({ spec: { code } }) => insertion(job.start, { title: `Add a job that sends ${code}` }, "A", code, "Z"));
}
