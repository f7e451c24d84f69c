import type { Analysis } from "../../../label/analysis";
import type { Field, Repair } from "../../../label/printer/field";
import type { Job } from "../../../label/printer/job";
import { atNarrowest, movedByData } from "../../../label/printer/run-on";
import { partOn, type Box, type Size } from "../../../label/shape";
import { expandedLength, longLength, standardLength } from "../../../language/commands/position";
import { supportOf } from "../../../language/grammar/command-spec";
import { doubtfulLengthsMm } from "../../../language/models/behaviour";
import { longestDots, type Model } from "../../../language/models/model";
import { isTaken, isTemplate } from "../../../language/parser/command";
import { counted } from "../../../messages/wording";
import type { Check, Finding, Follower } from "../../check";
import { printableOf } from "../jobs";
import { insertion } from "../rewrite";
import { modelsOwn } from "../wording";
import { inkOf } from "./ink";

export const offLabel: Check = {
  code: "off-label",
  severity: "warning",
  summary: "A field that lies partly or wholly off the label, or past the head.",
  explanation:
    "The printer cuts off what lies outside the label or the print area, and a barcode that is cut will not scan. The label's size comes from `A1`, else from the header comment or the settings. Older models print only the first seven inches until `AX` or `EX0` allows more. Remember that `%` turns a field about its H,V point, so it can reach left or up.",
  *find(analysis) {
    for (const job of analysis.printout.jobs) {
      for (const { command, name, origin } of job.outside) {
        const where = `starts at H ${origin.x + 1}, V ${origin.y + 1}, outside the print area`;
        yield { at: command, message: `This ${name.toLowerCase()} ${where}. The printer will not draw it.` };
      }
      if (job.fields.length === 0) continue;
      const area = printableOf(job, analysis.model);
      for (const field of [...job.fields, ...movedByData(job)]) {
        const finding = !isWithin(field.box, area) && findingFor(field, job, area, analysis.model);
        if (finding) yield finding;
      }
    }
  },
  follow: followDoubtfulLengths,
};

/** A length on which the manual contradicts itself cuts nothing off in the preview. */
function followDoubtfulLengths(): Follower {
  let inForce: { readonly code: string; readonly dots: number } | undefined;
  function* overruns({ printout, model }: Analysis, mm: { standard: number; long: number }): Iterable<Finding> {
    for (const job of printout.jobs) {
      const last = job.commands.findLast((command) =>
        isTaken(command, standardLength, longLength, expandedLength),
      )?.spec;
      if (last) {
        const dots = last === expandedLength ? 9999 : (last === longLength ? mm.long : mm.standard) * model.dotsPerMm;
        inForce = { code: last.code, dots };
      }
      for (const { box, command, content } of job.fields) {
        if (!inForce || box.y + box.height <= inForce.dots || !isWithin(box, printableOf(job, model))) continue;
        const limit = `${inForce.dots} dots that ${modelsOwn(model)} manual gives after ${inForce.code}`;
        yield { at: command, message: `${content.name} runs past the ${limit}. It may be cut off.` };
      }
    }
  }
  return {
    next(analysis) {
      const mm = doubtfulLengthsMm(analysis.model);
      return mm && overruns(analysis, mm);
    },
  };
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
  const doubt = doubtAbout(field, box, job, area);
  if (doubt) {
    const message = `${content.name} may run ${counted(dots, "dot")} past ${edge}. ${doubt}, so it may fit. Make a test print.`;
    return { at: command, message };
  }
  const message = isOff
    ? `${content.name} lies wholly past ${edge}. It will not print.`
    : `${content.name} runs ${counted(dots, "dot")} past ${edge}. ` +
      (content.kind === "barcode" ? "It is cut off, and may not scan." : "That part is cut off.");
  return { at: command, message, fixes: lengthen(box, job, area, model) };
}

/** Why a field that overruns in the preview may not on the printer. */
function doubtAbout(field: Field, box: Box, { size, printArea }: Job, area: Size): string | undefined {
  if (isWithin(atNarrowest(field, box), area)) return "The preview's widths are stand-ins";
  if (field.shape.isGuess && partOn(area, box)) return "Its size is a guess";
  // The print area is wider than a guessed label only where no source gives the head's width.
  return size.from === "guess" && isWithin(box, printArea) ? "No source confirms that width" : undefined;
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
