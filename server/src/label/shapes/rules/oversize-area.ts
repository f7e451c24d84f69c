import { dropsOversizeAreas } from "../../../language/models/behaviour";
import type { Model } from "../../../language/models/model";
import { isTemplate, type Command } from "../../../language/parser/command";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";
import { encloses, type Box, type Size } from "../../shape";

const oversizeArea = rule({
  code: "oversize-area",
  severity: "error",
  summary: "A copy, a reverse area or a mirror that does not fit, and so is left out.",
  explanation:
    "Text and barcodes are cut off at the edge, but on the CX, GT and MB models a copy (`WD`) that leaves the print area is not printed at all, and nor is a reverse area (`(`) that is larger than it. The GT models do not mirror (`RM`) a label that has a field outside the size of `A1`, or no field. Where no source gives the model's print area, or a reverse area is small enough but runs over the edge, this is a warning.",
});

/** What becomes of an area. A note without `drops` leaves it in the preview. */
export type Misfit = Note & { readonly drops: boolean };

export function copyOutside(at: Command, box: Box, printArea: Size, model: Model): Misfit | undefined {
  if (fits(at, box, printArea, model)) return undefined;
  const message = `This copy ${leaves(printArea, model)}. None of it will print.`;
  return { rule: oversizeArea, at, message, severity: severityOn(model), drops: true };
}

export function reverseOutside(at: Command, box: Box, printArea: Size, model: Model): Misfit | undefined {
  if (fits(at, box, printArea, model)) return undefined;
  const drops = box.width > printArea.width || box.height > printArea.height;
  const message = `This reverse area ${leaves(printArea, model)}. It ${drops ? "will" : "may"} not be made at all.`;
  return { rule: oversizeArea, at, message, severity: drops ? severityOn(model) : "warning", drops };
}

export function nothingToMirror(at: Command, { id }: Model): Note {
  return {
    rule: oversizeArea,
    at,
    message: `This job has no field for RM to mirror. The ${id} takes it as a command error.`,
  };
}

export function mirrorOutside(at: Command, name: string, { id }: Model): Note {
  const message = `${name} lies outside the label that A1 gives. The ${id} takes RM as a command error, and mirrors nothing.`;
  return { rule: oversizeArea, at, message };
}

function fits(at: Command, box: Box, printArea: Size, model: Model): boolean {
  return !dropsOversizeAreas(model) || isTemplate(at) || encloses({ x: 0, y: 0, ...printArea }, box);
}

function leaves({ width, height }: Size, { id }: Model): string {
  return `leaves the ${id}'s print area (${width} by ${height} dots)`;
}

function severityOn({ unconfirmed }: Model): "error" | "warning" {
  return unconfirmed.includes("width") ? "warning" : "error";
}
