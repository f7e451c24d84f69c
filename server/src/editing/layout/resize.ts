import { Refusal } from "../../base/refusal";
import { allows, limitsOf } from "../../language/grammar/limits";
import type { Edges, Stretches } from "../../messages/preview";
import { dialsOf, stretchesOf } from "./dials";
import { draftOf, withParameter } from "./draft";
import { isAlignedInBox } from "./field-comment";
import type { WrittenField } from "./find-field";
import type { Change } from "./rework";

/** Moves each edge by so many dots, or as near to that as the printer's sizes allow. `seen` are the steps that the user saw. */
export function resized({ analysis, run }: WrittenField, by: Edges, seen?: Stretches): Change {
  const [{ model }, { field }] = [analysis, run];
  if (!field) throw new Refusal("The printer drops this field, so it has no size.");
  const { box, content } = field;
  let draft = draftOf(run, model);
  const [dials, stretches] = [dialsOf(draft, field), seen ?? stretchesOf(draft, field, box, model)];
  const growth = { across: by.right - by.left, down: by.bottom - by.top };
  const stepsOn = (axis: "across" | "down"): number => {
    if (growth[axis] === 0) return 0;
    if (!dials[axis] || !stretches[axis]) throw new Refusal(`${content.name} cannot be resized that way.`);
    return Math.round(growth[axis] / stretches[axis].stepDots);
  };
  const steps = { across: stepsOn("across"), down: stepsOn("down") };
  for (const axis of ["across", "down"] as const) {
    const count = stretches.keepsShape === "always" ? steps.across || steps.down : steps[axis];
    const dial = dials[axis];
    if (count === 0 || !dial) continue;
    const [value, limits] = [dial.value + count, limitsOf(dial.of.spec, dial.parameter, model)];
    if (!allows(limits, value)) {
      const unit = "unit" in dial.parameter ? ` ${dial.parameter.unit}` : "";
      throw new Refusal(`The ${dial.parameter.name} would be ${value}${unit}. It can be ${limits.range?.join("–")}.`);
    }
    draft = withParameter(draft, dial.parameter.name, value, model);
  }

  // An edge that was not dragged stays where it is.
  const offBy = (near: number, far: number, from: number, length: number, now: number, lengthNow: number): number =>
    near !== 0 && far === 0 ? from + length - lengthNow - now : from + near - now;
  // Along its box, an aligned field finds its own place.
  const alongBox = isAlignedInBox(analysis, run) ? (field.placement.turns % 2 === 0 ? "x" : "y") : undefined;
  return {
    run,
    draft,
    aim: ({ box: now }) => ({
      x: alongBox === "x" ? 0 : offBy(by.left, by.right, box.x, box.width, now.x, now.width),
      y: alongBox === "y" ? 0 : offBy(by.top, by.bottom, box.y, box.height, now.y, now.height),
    }),
  };
}
