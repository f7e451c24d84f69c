import { movedBy } from "../../base/span";
import type { SourceEdit } from "../../checks/check";
import { toSourceEdit } from "../../checks/source-fix";
import type { OpenedFile } from "../../core/opened-file";
import type { Repair } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { notStored } from "../../label/printer/rules/not-stored";
import { characterPitch } from "../../language/commands/text/layout";
import type { Model } from "../../language/models/model";
import { GENERIC } from "../../language/models/models";
import { Lines } from "../../language/source/lines";
import { withWrappedHex } from "../wrap-hex";
import { scaleDistances } from "./distances";
import { SCALABLE_TEXT, scaleExpansion } from "./expansion";
import { scaleFieldBoxes } from "./field-boxes";
import { RESAMPLED, scaleGraphic } from "./graphics";
import { scaleHeader, siblingAt } from "./header";
import type { Scaling } from "./scaling";

export interface Rescaled {
  /** For a raw file, whose bytes are its own. */
  readonly wireEdits: Repair["edits"];
  /** The same changes to the text, and those to its header comment. */
  sourceEdits(): SourceEdit[];
  /** What does not keep its size or its place exactly, a sentence each. */
  readonly inexact: readonly string[];
}

const DOTS_PER_MM = { 203: 8, 305: 12, 609: 24 };
const MOST_LINES_NAMED = 8;

/** Moves a file to another resolution, so that its labels keep their size in mm. */
export function rescale(file: OpenedFile, from: Model["dpi"], to: Model["dpi"]): Rescaled {
  if (from === to) return { wireEdits: [], sourceEdits: () => [], inexact: [] };
  const { model, source } = file.document;
  const sibling = siblingAt(model, to);
  const wireEdits: Repair["edits"][number][] = [];
  const sourceEdits: SourceEdit[] = [];
  const factor = DOTS_PER_MM[to] / DOTS_PER_MM[from];
  const notes = new Map<string, Set<number>>();
  const lines = new Lines(source.text);
  for (const analysis of file.analyses()) {
    const { wire, printout } = analysis;
    const scaling: Scaling = {
      factor,
      target: sibling ?? GENERIC,
      escapeOf: ({ start }) => wire.bytes[start]!,
      change(edit) {
        wireEdits.push({ ...edit, at: movedBy(edit.at, analysis.start) });
        sourceEdits.push(withWrappedHex(toSourceEdit(edit, analysis), analysis));
      },
      note: (at, text) =>
        notes.set(text, (notes.get(text) ?? new Set()).add(lines.positionOf(wire.map.toSource(at).start).line)),
    };
    for (const job of printout.jobs) {
      scaleExpansion(job, scaling);
      scaleCommands(job, model, scaling);
    }
    for (const { at } of printout.notes.filter(({ rule }) => rule === notStored)) {
      scaling.note(at, "What this recalls is not in the file, so rescale the job that stores it too.");
    }
  }
  const inexact = [...notes].map(([text, where]) => `${named([...where])}: ${text}`);
  if (!sibling && !model.isGeneric) inexact.push(`The ${model.id} has no ${to} dpi version, so choose another model.`);
  return {
    wireEdits,
    sourceEdits: () => [
      ...scaleHeader(file.document, factor, to),
      ...scaleFieldBoxes(file.document, factor),
      ...sourceEdits,
    ],
    inexact,
  };
}

function scaleCommands({ commands }: Job, model: Model, scaling: Scaling): void {
  // Backwards, since what `P` means depends on the field after it: for bitmap text `L` already multiplies it.
  let isBeforeScalableText = false;
  for (const command of commands.toReversed()) {
    const { spec, reading } = command;
    if (spec?.role === "field") isBeforeScalableText = SCALABLE_TEXT.has(spec);
    if (RESAMPLED.has(spec)) scaleGraphic(command, scaling);
    else if (!spec || reading.faults.some(({ kind }) => kind === "malformed")) {
      scaling.note(command, "A command cannot be read, so it may not be scaled.");
    } else if (spec !== characterPitch || isBeforeScalableText) scaleDistances(command, model, scaling);
  }
}

function named(lines: number[]): string {
  const first = lines.sort((a, b) => a - b).slice(0, MOST_LINES_NAMED);
  const rest = lines.length > first.length ? ` and ${lines.length - first.length} more` : "";
  return `${lines.length === 1 ? "Line" : "Lines"} ${first.join(", ")}${rest}`;
}
