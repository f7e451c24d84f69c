import type { Span } from "../../base/span";
import type { KeptFile } from "../../core/kept-file";
import type { Gesture, Stretch } from "../../messages/preview";
import { stretchesOf } from "./dials";
import { draftOf } from "./draft";
import { fieldsWithin, idOf, type WrittenField } from "./find-field";

type Offer = readonly [title: string, gesture: Gesture];

/** Larger and Smaller change a size by about this share, or by one step if that is more. */
const SIZE_STEP = 0.15;

/** What can be done to the fields that a selection of the text touches. */
export function gesturesWithin(file: KeptFile, selection: Span): { fields: number[]; noun: string; gestures: Offer[] } {
  const written = fieldsWithin(file, selection);
  const fields = written.map(({ analysis, run }) => idOf(analysis, run));
  const noun = fields.length === 1 ? "the field" : `${fields.length} fields`;
  if (fields.length === 0) return { fields, noun, gestures: [] };
  const gestures: Offer[] = [
    [`Duplicate ${noun}`, { kind: "duplicate", fields }],
    [`Delete ${noun}`, { kind: "delete", fields }],
    [`Rotate ${noun} left`, { kind: "rotate", fields, turns: 1 }],
    [`Rotate ${noun} right`, { kind: "rotate", fields, turns: 3 }],
    [`Distribute ${noun} across`, { kind: "distribute", fields, axis: "x" }],
    [`Distribute ${noun} down`, { kind: "distribute", fields, axis: "y" }],
    ...(fields.length === 1 ? resizes(written[0]!, fields[0]!) : []),
  ];
  return { fields, noun, gestures };
}

function resizes({ run, analysis: { model } }: WrittenField, id: number): Offer[] {
  const { field } = run;
  if (!field) return [];
  const { across, down } = stretchesOf(draftOf(run, model), field, field.box, model);
  const growth = (stretch: Stretch | undefined, dots: number): number =>
    stretch ? Math.max(stretch.stepDots, SIZE_STEP * dots) : 0;
  const by = (sign: number): Gesture => ({
    kind: "resize",
    field: id,
    by: {
      left: 0,
      top: 0,
      right: sign * growth(across, field.box.width),
      bottom: sign * growth(down, field.box.height),
    },
  });
  return [
    ["Make the field larger", by(1)],
    ["Make the field smaller", by(-1)],
  ];
}
