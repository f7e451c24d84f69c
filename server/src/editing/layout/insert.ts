import { ESC } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import type { SourceEdit } from "../../checks/check";
import { encloses, overlapOf, type Box, type Point } from "../../label/shape";
import { formatField } from "../../language/commands/memory";
import type { SbplDocument } from "../../language/source/document";
import { lineEndingOf } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { spell } from "../../language/source/spell";
import { newCaption } from "./captions";
import { draftOf, withLasting, withValue, type Draft } from "./draft";
import { commentOf } from "./field-comment";
import { fieldRunsOf } from "./field-runs";
import type { Site, WrittenField } from "./find-field";
import { axesOf, distanceTo, hullOf, movedBy, shifted } from "./reach";
import { rework, tryOut, type Change, type Outcome } from "./rework";

/** Adds a field with its H,V at a point of the label, turned counter-clockwise by `turns`, after the job's others. */
export function inserted(site: Site, draft: Draft, at: Point, turns: number, hasCaption = false): Outcome {
  const { model } = site.analysis;
  const { start, axisTurns } = axesOf(site.job);
  const angle = withValue(draft.lasting.rotation!, "angle", (turns + 4 - axisTurns) % 4, model);
  const change: Change = {
    draft: shifted(withLasting(draft, "rotation", angle), distanceTo(at, start), axisTurns, model),
    aim: ({ placement }) => distanceTo(at, placement.origin),
  };
  if (!hasCaption) return rework(site, [change]);
  const { analysis, runs } = rework(site, [change]);
  return rework(site, [change, newCaption(analysis, runs[0]!)]);
}

/** Copies go to the nearest free place below their originals, or else above, or failing that a little to one side. */
export function duplicated(fields: readonly WrittenField[]): Change[] {
  const { job, analysis } = fields[0]!;
  const gap = analysis.model.dotsPerMm;
  const hull = hullOf(drawnBoxes(fields));
  const label = { x: 0, y: 0, width: job.size.width, height: job.size.from === "guess" ? Infinity : job.size.height };
  const solid = job.fields.filter(({ content }) => content.kind !== "box" && !content.effect).map(({ box }) => box);
  const inLine = [hull, ...solid.filter((box) => box.x < hull.x + hull.width && hull.x < box.x + box.width)];
  const below = inLine.map(({ y, height }) => y + height + gap - hull.y).filter((by) => by > 0);
  const above = inLine.map(({ y }) => y - gap - hull.height - hull.y).filter((by) => by < 0);
  const places = [...below.sort((a, b) => a - b), ...above.sort((a, b) => b - a)].map((y) => ({ x: 0, y }));
  const fits = (by: Point): boolean => encloses(label, movedBy(hull, by));
  const free = places.find((by) => fits(by) && !inLine.some((box) => overlapOf(box, movedBy(hull, by))));
  const aside = [2 * gap, -2 * gap].map((dots) => ({ x: dots, y: dots }));
  return copies(fields, free ?? aside.find(fits) ?? aside[0]!);
}

/** Each field as a draft with an `H` and a `V` that put it, by itself, where it is now. */
export function standingAlone(fields: readonly WrittenField[]): Draft[] {
  const { model } = fields[0]!.analysis;
  const runs = fields.some(({ run }) => run.field?.runOn)
    ? tryOut(fields[0]!, copies(fields, { x: 0, y: 0 })).runs
    : fields.map(({ run }) => run);
  return runs.map((run) => draftOf(run!, model));
}

/** An empty job at the end of a file that has none. */
export function newJob({ source: { text }, wire, encoding }: SbplDocument): SourceEdit {
  const newLine = isCompiled(wire.notation) ? lineEndingOf(text) : "";
  const lines = ["A", "Q1", "Z"].map((body) => spell(ESC + body, wire.notation, encoding) + newLine);
  const isAtLineStart = text === "" || text.endsWith(newLine);
  return { start: text.length, end: text.length, text: (isAtLineStart ? "" : newLine) + lines.join("") };
}

function copies(fields: readonly WrittenField[], by: Point): Change[] {
  const { job, analysis } = fields[0]!;
  const after = fieldRunsOf(job).findLast((run) => fields.some((written) => written.run === run));
  return fields.map(({ run }) => {
    const draft = draftOf(run, analysis.model);
    if (draft.modifiers.some(({ spec }) => spec === formatField)) {
      throw new Refusal("This field of a stored format gets its data by its number, and two cannot share one.");
    }
    const box = run.field?.box;
    return {
      draft,
      after,
      comment: commentOf(analysis, run),
      aim: box && ((now) => distanceTo(movedBy(box, by), now.box)),
    };
  });
}

function drawnBoxes(fields: readonly WrittenField[]): Box[] {
  return fields.map(({ run: { field } }) => {
    if (!field) throw new Refusal("The printer drops this field. Mend it first.");
    if (field.content.isAtCorner) throw new Refusal(`${field.content.name} always lies at the label's corner.`);
    return field.box;
  });
}
