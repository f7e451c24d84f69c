import { Refusal } from "../../base/refusal";
import { applyEdits } from "../../checks/source-fix";
import type { KeptFile } from "../../core/kept-file";
import { withText } from "../../core/open";
import type { Pixels } from "../../label/graphics/import/pixels";
import type { Point } from "../../label/shape";
import { readStock, STOCK_FORMAT } from "../../language/models/stock";
import type { Property } from "../../messages/controls";
import type { Gesture, Inspected, LayoutEdit, LineUp } from "../../messages/preview";
import { captionOf, reworkWithCaptions, withCaptions } from "./captions";
import { copiedText, pasted } from "./clipboard";
import { fieldKnobs } from "./field-knobs";
import { fieldAt, idOf, jobFor, onceEach, type Site, type WrittenField } from "./find-field";
import { duplicated, inserted, newJob } from "./insert";
import { turn } from "./knob";
import { headerChange, labelKnobs } from "./label-knobs";
import { flipped, sightOf } from "./mirrors";
import { evenShifts, linedUp, moved, rotated } from "./move";
import { draftFor } from "./new-fields";
import { hullOf } from "./reach";
import { resized } from "./resize";
import { refuseNewErrors, rework, type Change, type Outcome } from "./rework";
import { inOrder, refuseLossyText } from "./write";

/** The edit that a gesture stands for. It throws a `Refusal` if there is none. `picture` is the image to insert. */
export function editFor(file: KeptFile, gesture: Gesture, picture?: Pixels): LayoutEdit {
  if (gesture.kind === "stock") return stockEdit(file, gesture.size);
  if (gesture.kind === "set" && gesture.field === undefined) return labelEdit(file, gesture);
  refuseLossyText(file.document);
  switch (gesture.kind) {
    case "move":
      return moveEdit(onceEach(gesture.moves.map(({ field, by }) => ({ ...named(file, field), by }))), gesture.lineUp);
    case "distribute":
      return distributeEdit(onceEach(gesture.fields.map((id) => named(file, id))), gesture.axis);
    case "resize": {
      const written = named(file, gesture.field);
      const by = sightOf(written).isFlipped ? flipped(gesture.by) : gesture.by;
      return { edits: reworkWithCaptions(written, [resized(written, by, gesture.stretches)]).edits };
    }
    case "set": {
      const written = named(file, gesture.field!);
      return { edits: reworkWithCaptions(written, turn(fieldKnobs(written), gesture.key, gesture.value)).edits };
    }
    case "delete":
      return byJob(withCaptions(gesture.fields.map((id) => named(file, id))), ({ run }) => ({ run }));
    case "rotate": {
      const fields = inOneJob(file, gesture.fields);
      return { edits: rework(fields[0]!, rotated(fields, gesture.turns)).edits };
    }
    case "duplicate": {
      const fields = inOneJob(file, gesture.fields);
      return adding(rework(fields[0]!, duplicated(fields)));
    }
    case "insert": {
      const { what, at, turns } = gesture;
      const hasCaption = what.kind === "barcode" && what.hasCaption;
      return inJob(file, gesture.job, (site) =>
        inserted(site, draftFor(what, site.analysis, picture), at, turns, hasCaption),
      );
    }
    case "paste":
      return inJob(file, gesture.job, (site) => pasted(site, gesture.text, gesture.at));
  }
}

export function propertiesOf(file: KeptFile, { field, job }: Inspected): Property[] {
  const written = field === undefined ? undefined : fieldAt(file, field);
  const knobs = field === undefined ? labelKnobs(file, jobFor(file, job)) : written ? fieldKnobs(written) : [];
  return knobs.map(({ property }) => property);
}

export function textToCopy(file: KeptFile, ids: readonly number[]): string {
  return copiedText(inOneJob(file, ids));
}

function stockEdit({ document }: KeptFile, size: string): LayoutEdit {
  const stock = readStock(size, document.model);
  if (!stock) throw new Refusal(`"${size}" is not a label size. ${STOCK_FORMAT}`);
  return headerChange(document, "size", stock.written);
}

function labelEdit(file: KeptFile, { job, key, value }: Extract<Gesture, { kind: "set" }>): LayoutEdit {
  const edit = turn(labelKnobs(file, jobFor(file, job)), key, value);
  // Another model may well find errors, and that is what the user wants to know.
  if (key === "model") return edit;
  refuseLossyText(file.document);
  refuseNewErrors(file, withText(file, applyEdits(file.document.source.text, edit.edits)));
  return edit;
}

function moveEdit(shifts: readonly (WrittenField & { readonly by: Point })[], lineUp?: LineUp): LayoutEdit {
  const asSeen = (written: WrittenField, by: Point): Point => (sightOf(written).isFlipped ? { x: -by.x, y: by.y } : by);
  const changes = new Map(
    shifts.flatMap(({ by, ...written }) => {
      const change =
        (lineUp && linedUp(written, lineUp)) ??
        (by.x === 0 && by.y === 0 ? undefined : moved(written, asSeen(written, by)));
      return change ? [[written, change] as const] : [];
    }),
  );
  return byJob([...changes.keys()], (written) => changes.get(written)!);
}

/** A barcode and its caption count as one. */
function distributeEdit(selected: readonly WrittenField[], axis: "x" | "y"): LayoutEdit {
  const captions = new Set(selected.map((written) => captionOf(written)?.run));
  const fields = selected.filter(({ run }) => run.field && !captions.has(run));
  const shifts = evenShifts(
    fields.map((written) => hullOf(withCaptions([written]).map((each) => sightOf(each).box))),
    axis,
  );
  return moveEdit(fields.map((written, index) => ({ ...written, by: shifts[index]! })));
}

/** A label's fields may be written in several jobs, if some are stored. */
function byJob(fields: readonly WrittenField[], changeOf: (written: WrittenField) => Change): LayoutEdit {
  const edits = [...new Set(fields.map(({ job }) => job))].flatMap((job) => {
    const own = fields.filter((written) => written.job === job);
    return reworkWithCaptions(own[0]!, own.map(changeOf)).edits;
  });
  return { edits: inOrder(edits) };
}

/** In the order of the text, with their captions. */
function inOneJob(file: KeptFile, ids: readonly number[]): WrittenField[] {
  const fields = withCaptions(ids.toSorted((a, b) => a - b).map((id) => named(file, id)));
  if (fields.length === 0) throw new Refusal("Select a field first.");
  if (fields.some(({ job }) => job !== fields[0]!.job)) {
    throw new Refusal("Some of these fields are stored by another job. Select those of one job at a time.");
  }
  return fields;
}

/** Adds fields to a job, which is made first if the file has none. */
function inJob(file: KeptFile, offset: number | undefined, add: (site: Site) => Outcome): LayoutEdit {
  const site = jobFor(file, offset);
  if (site) return adding(add(site));
  const opening = newJob(file.document);
  const outcome = add(jobFor(withText(file, file.document.source.text + opening.text), undefined)!);
  return { ...adding(outcome), edits: [{ ...opening, text: outcome.file.document.source.text.slice(opening.start) }] };
}

function adding({ edits, analysis, runs }: Outcome): LayoutEdit {
  return { edits, added: runs.map((run) => idOf(analysis, run!)) };
}

function named(file: KeptFile, offset: number): WrittenField {
  const written = fieldAt(file, offset);
  if (!written) throw new Refusal("That field is no longer in the text.");
  return written;
}
