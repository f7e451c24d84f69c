import type { Diagnostic } from "../../checks/diagnose";
import type { Analysis } from "../../label/analysis";
import type { Field } from "../../label/printer/field";
import { ESC } from "../../language/bytes";
import { numberOf } from "../../language/parser/command";
import { quoted } from "../../language/source/spell";
import { countBefore, type Span } from "../../language/span";
import type { PictureField } from "../../messages/preview";
import { fieldAt } from "./find-field";
import { flipped, sightOf } from "./mirrors";
import { reachOf } from "./reach";
import { sizeArguments } from "./resize";

const MOST_DIAGNOSTICS = 5;
const BORDERS = ["left and right thickness", "top and bottom thickness"];

/**
 * What the preview needs to know of a label's fields. They come from `shown`, which may be filled with a record; what
 * can be edited is judged on the `template`, where the placeholders still are.
 */
export function describeFields(
  fields: readonly Field[],
  shown: Analysis,
  template: Analysis,
  diagnostics: readonly Diagnostic[],
): PictureField[] {
  const within = diagnosticFinder(diagnostics);
  return fields.map((field) => {
    const { command, content, placement, filledBy } = field;
    const own = shown.wire.map.toSource(command);
    const written = fieldAt(template, own.start);
    const source = written
      ? template.wire.map.toSource({ start: written.run.first.start, end: written.run.last.end })
      : own;
    const filledAt = filledBy && shown.wire.map.toSource(filledBy);
    const sizes = written && sizeArguments(written.field);
    const { box, isFlipped } = written ? sightOf(written, field.box) : { box: field.box, isFlipped: false };
    const reach = written ? reachOf(written, template.model) : "It is drawn only with this record's values.";
    const bodies = [content.setUp, command].flatMap((each) => (each ? [ESC + each.reading.body.slice(0, 60)] : []));
    return {
      id: own.start,
      source,
      filledAt,
      name: content.name,
      command: quoted(bodies.join(""), 60),
      position: [placement.horizontal, placement.vertical]
        .map((each) => quoted(each?.reading.body ?? ""))
        .join(" ")
        .trim(),
      box,
      origin: placement.origin,
      border: content.kind === "box" ? Math.max(...BORDERS.map((name) => numberOf(command, name))) : undefined,
      reach: isFlipped && typeof reach !== "string" ? flipped(reach) : reach,
      stretches: { across: Boolean(sizes?.width), down: Boolean(sizes?.height) },
      diagnostics: [...within(source), ...(filledAt ? within(filledAt) : [])].slice(0, MOST_DIAGNOSTICS),
    };
  });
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
