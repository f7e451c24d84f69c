import { ESC } from "../../base/bytes";
import { countBefore, type Span } from "../../base/span";
import type { Diagnostic } from "../../checks/diagnose";
import type { KeptFile } from "../../core/kept-file";
import type { Analysis } from "../../label/analysis";
import type { Field } from "../../label/printer/field";
import type { Label } from "../../label/printer/labels";
import { lineOrBox } from "../../language/commands/shapes";
import { isTaken, type Command } from "../../language/parser/command";
import { quoted } from "../../language/source/spell";
import type { PictureField } from "../../messages/preview";
import { stretchesOf } from "./dials";
import { draftOf } from "./draft";
import { droppedFields } from "./dropped-fields";
import { fieldAt, idOf, sourceOf } from "./find-field";
import { flipped, sightOf } from "./mirrors";
import { reachOf } from "./reach";

const MOST_DIAGNOSTICS = 5;

/**
 * What the preview needs to know of a label's fields. They come from `shown`, which may be filled with a record; what
 * can be edited is judged on the `template`, where the placeholders still are.
 */
export function describeFields(
  { fields, job }: Pick<Label, "fields" | "job">,
  shown: Analysis,
  template: KeptFile,
  diagnostics: readonly Diagnostic[],
): PictureField[] {
  const within = diagnosticFinder(diagnostics);
  const drawn = fields.map((field): PictureField => {
    const { command, content, placement, filledBy } = field;
    const own = shown.wire.map.toSource(command);
    const written = fieldAt(template, own.start);
    const source = written ? sourceOf(written.analysis, written.run) : own;
    const filledAt = filledBy && shown.wire.map.toSource(filledBy);
    const { box, isFlipped } = written ? sightOf(written, field.box) : { box: field.box, isFlipped: false };
    const reach = written?.run.field ? reachOf(written) : "It is drawn only with this record's values.";
    return {
      id: own.start,
      source,
      filledAt,
      name: content.name,
      ...spelling([content.setUp, command], placement),
      box,
      origin: placement.origin,
      border: borderOf(command),
      reach: isFlipped && typeof reach !== "string" ? flipped(reach) : reach,
      stretches: written?.run.field
        ? stretchesOf(draftOf(written.run, shown.model), written.run.field, box, shown.model)
        : {},
      diagnostics: [...within(source), ...(filledAt ? within(filledAt) : [])].slice(0, MOST_DIAGNOSTICS),
    };
  });
  const markers = droppedFields(job, shown.model).map(({ run, box }): PictureField => {
    const source = sourceOf(shown, run);
    return {
      id: idOf(shown, run),
      source,
      name: run.drawing[0]!.spec?.title ?? "Field",
      ...spelling(run.drawing, run.inForce),
      box,
      origin: { x: box.x, y: box.y },
      reach: "The printer drops it.",
      stretches: {},
      isDropped: true,
      diagnostics: within(source).slice(0, MOST_DIAGNOSTICS),
    };
  });
  // A font command with no text draws nothing either, and is no fault.
  const faulty = markers.filter((marker) => marker.diagnostics.length > 0);
  return faulty.length === 0 ? drawn : [...drawn, ...faulty].sort((a, b) => a.id - b.id);
}

/** The turns of the view that make most of a label's text upright. */
export function uprightTurnsOf(fields: readonly Field[]): number {
  const texts = fields.filter(({ content }) => content.kind === "text");
  const isMost = (turns: number): boolean =>
    2 * texts.filter(({ placement }) => placement.turns === turns).length > texts.length;
  return [1, 2, 3].find(isMost) ?? 0;
}

function spelling(
  drawing: readonly (Command | undefined)[],
  { horizontal, vertical }: { readonly horizontal?: Command; readonly vertical?: Command },
): Pick<PictureField, "command" | "position"> {
  const bodies = drawing.flatMap((each) => (each ? [ESC + each.reading.body.slice(0, 60)] : []));
  const position = [horizontal, vertical].map((each) => quoted(each?.reading.body ?? ""));
  return { command: quoted(bodies.join(""), 60), position: position.join(" ").trim() };
}

function borderOf(command: Field["command"]): number | undefined {
  if (!isTaken(command, lineOrBox) || command.values.width === undefined) return undefined;
  return Math.max(command.values["left and right thickness"], command.values["top and bottom thickness"]);
}

/** Finds the diagnostics that start in a span, errors first. Hints are too slight to mark. */
function diagnosticFinder(diagnostics: readonly Diagnostic[]): (span: Span) => PictureField["diagnostics"] {
  const ordered = diagnostics.toSorted((a, b) => a.start - b.start);
  const firstFrom = (offset: number): number => countBefore(ordered.length, (index) => ordered[index]!.start, offset);
  return ({ start, end }) => {
    const found = ordered.slice(firstFrom(start), firstFrom(end));
    return (["error", "warning", "info"] as const).flatMap((severity) =>
      found.filter((each) => each.severity === severity).map(({ message }) => ({ severity, message })),
    );
  };
}
