import type { Span } from "../base/span";
import type { KeptFile } from "../core/kept-file";
import type { Analysis } from "../label/analysis";
import { labelSize } from "../language/commands/position";
import { isTemplate, spanIn, type Command } from "../language/parser/command";
import { takenUses } from "../language/parser/passage";
import type { PlacedPassage } from "../language/templates/placed-passage";
import { within } from "./cursor";
import { describeSize, toMm } from "./describe";
import { positionOf } from "./fields";

/** A name goes before what it names, and a measure after. */
export interface InlayHint {
  readonly offset: number;
  readonly kind: "name" | "measure";
  readonly text: string;
}

/** One hint at the end of each field and of each `A1`, where it moves no digit out of its column. */
export function positionHints(file: KeptFile, span: Span): InlayHint[] {
  return file.within(span).flatMap((analysis) => positionHintsIn(analysis, span));
}

function positionHintsIn(analysis: Analysis, span: Span): InlayHint[] {
  const { model, wire, printout } = analysis;
  const after = (command: Command, text: string): InlayHint => {
    return { offset: wire.map.toSource(command).end, kind: "measure", text };
  };
  const sizes = within(takenUses(analysis, labelSize), analysis, span)
    .filter((command) => !isTemplate(command))
    .map((command) => after(command, describeSize(command.values, model)));
  const positions = within(printout.jobs, analysis, span)
    // A recalled format's fields have their hints where they are stored.
    .flatMap(({ fields }) => fields.filter(({ filledBy }) => !filledBy))
    .flatMap((field) => {
      const point = (field.placement.horizontal ?? field.placement.vertical) && positionOf(field);
      return point ? after(field.command, `at ${toMm(point.x, model)}, ${toMm(point.y, model)} mm`) : [];
    });
  return inside([...sizes, ...positions], span);
}

/** Every parameter's name, and millimetres for every length. */
export function parameterHints(file: KeptFile, span: Span): InlayHint[] {
  return file.within(span).flatMap((passage) => parameterHintsIn(passage, span));
}

function parameterHintsIn(passage: PlacedPassage, span: Span): InlayHint[] {
  const { model, wire } = passage;
  const hints = within(passage.commands, passage, span).flatMap((command) =>
    command.reading.args.flatMap((argument): InlayHint[] => {
      const { parameter, value, hasPlaceholder } = argument;
      const { start, end } = wire.map.toSource(spanIn(command, argument));
      const name: InlayHint = { offset: start, kind: "name", text: `${parameter.name}:` };
      const isLength = parameter.kind === "number" && parameter.unit === "dots";
      if (!isLength || hasPlaceholder || Number.isNaN(value)) return start < end ? [name] : [];
      const measure: InlayHint = { offset: end, kind: "measure", text: `${toMm(value, model)} mm` };
      // In `H0100` the code is name enough.
      return command.reading.args.length > 1 ? [name, measure] : [measure];
    }),
  );
  return inside(hints, span);
}

function inside(hints: readonly InlayHint[], { start, end }: Span): InlayHint[] {
  return hints.filter(({ offset }) => start <= offset && offset <= end).sort((a, b) => a.offset - b.offset);
}
