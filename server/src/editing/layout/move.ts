import { Refusal } from "../../base/refusal";
import type { Field } from "../../label/printer/field";
import { boxOf, turnedAbout } from "../../label/printer/placement";
import { blankShape, encloses, type Box, type Point } from "../../label/shape";
import { isTemplate } from "../../language/parser/command";
import { isCompiled } from "../../language/source/notation";
import type { LineUp } from "../../messages/preview";
import { draftOf, kindOf, withLasting, withValue } from "./draft";
import { commentOf, isAlignedInBox } from "./field-comment";
import type { WrittenField } from "./find-field";
import { distanceTo, hullOf, movedBy, reachOf, shifted } from "./reach";
import type { Change } from "./rework";

/** `by` is on the label. */
export function moved(written: WrittenField, by: Point): Change {
  const { run, analysis } = written;
  const reach = reachOf(written);
  const name = run.field?.content.name ?? "That field";
  if (typeof reach === "string") throw new Refusal(`${name} cannot be moved. ${reach}`);
  if (by.x < reach.left || by.x > reach.right || by.y < reach.top || by.y > reach.bottom) {
    throw new Refusal(`${name} cannot move that far: its position would be outside the print area.`);
  }
  const { box, placement } = run.field!;
  const draft = draftOf(run, analysis.model);
  return {
    run,
    // Text that runs on is far from its H,V, and finds its place by trial.
    draft: run.field!.runOn ? draft : shifted(draft, by, placement.axisTurns, analysis.model),
    aim: (now) => distanceTo(movedBy(box, by), now.box),
  };
}

/**
 * A field whose width changes from record to record is given the area as its box, and a comment that aligns it there.
 * Undefined for any other field, which only has to move.
 */
export function linedUp(written: WrittenField, { area, axis, share }: LineUp): Change | undefined {
  const { run, analysis } = written;
  const comment = commentOf(analysis, run);
  const isVariable = run.drawing.some(isTemplate) || comment.width !== undefined;
  const placement = run.field?.placement;
  if (!placement || !isVariable || !isCompiled(analysis.wire.notation) || !kindOf(draftOf(run, analysis.model)))
    return undefined;
  const { x, y } = turnedAbout({ x: 0, y: 0 }, { x: 1, y: 0, width: 0, height: 0 }, placement.turns);
  const reads = axis === "x" ? x : y;
  if (reads === 0 || placement.alignment !== 1) return undefined;

  const length = axis === "x" ? area.width : area.height;
  const start = area[axis] + (reads > 0 ? 0 : length);
  const align = ["left", "center", "right"][2 * (reads > 0 ? share : 1 - share)]!;
  const isPlain = align === "left" && comment.fit === undefined;
  return {
    ...moved(written, { x: 0, y: 0, [axis]: start - placement.origin[axis] }),
    comment: isPlain ? {} : { ...comment, align, width: String(length) },
  };
}

/** Turns fields as one about their middle, counter-clockwise. If they were on the label, they stay on it. */
export function rotated(fields: readonly WrittenField[], turns: number): Change[] {
  for (const written of fields) {
    const { field } = written.run;
    const why = field?.content.staysUpright
      ? `The ${written.analysis.model.id} prints it upright only.`
      : reachOf(written);
    if (typeof why === "string") throw new Refusal(`${field?.content.name ?? "That field"} cannot be rotated. ${why}`);
  }
  const hull = hullOf(fields.map((written) => extentOf(written, written.run.field!)));
  const aboutCorner = (box: Box): Box => turnedAbout({ x: 0, y: 0 }, box, turns);
  const turned = aboutCorner(hull);
  const { size } = fields[0]!.job;
  const staysInside = encloses({ x: 0, y: 0, ...size }, hull);
  const placeOn = (axis: "x" | "y", side: "width" | "height"): number => {
    const centred = hull[axis] + Math.trunc((hull[side] - turned[side]) / 2);
    const isOpenEnded = size.from === "guess" && axis === "y";
    return staysInside ? Math.max(0, isOpenEnded ? centred : Math.min(centred, size[side] - turned[side])) : centred;
  };
  const shift = distanceTo({ x: placeOn("x", "width"), y: placeOn("y", "height") }, turned);
  return fields.map((written) => {
    const { run } = written;
    const { model } = written.analysis;
    const draft = draftOf(run, model);
    const angle = draft.lasting.rotation!;
    if (angle.args[0]?.hasPlaceholder) throw new Refusal("Its rotation is a placeholder.");
    return {
      run,
      draft: withLasting(
        draft,
        "rotation",
        withValue(angle, "angle", (Number(angle.args[0]?.text) + turns) % 4, model),
      ),
      aim: (now) => distanceTo(movedBy(aboutCorner(extentOf(written, run.field!)), shift), extentOf(written, now)),
    };
  });
}

/** A field that is aligned in a box of its own turns with that box. */
function extentOf({ analysis, run }: WrittenField, { shape, placement, box }: Field): Box {
  const width = isAlignedInBox(analysis, run) && Number(commentOf(analysis, run).width);
  return width ? boxOf(blankShape(width, shape.height), placement) : box;
}

/** How far each box moves along an axis so that the gaps between them are equal. The outer two stay. */
export function evenShifts(boxes: readonly Box[], axis: "x" | "y"): Point[] {
  if (boxes.length < 3) throw new Refusal("Select three fields or more to distribute them.");
  const side = axis === "x" ? "width" : "height";
  const ordered = boxes.toSorted((a, b) => 2 * a[axis] + a[side] - (2 * b[axis] + b[side]));
  const [first, last] = [ordered[0]!, ordered.at(-1)!];
  const filled = ordered.reduce((total, box) => total + box[side], 0);
  const gap = (last[axis] + last[side] - first[axis] - filled) / (boxes.length - 1);
  let at = first[axis];
  const places = new Map<Box, number>();
  for (const box of ordered) {
    places.set(box, Math.round(at));
    at += box[side] + gap;
  }
  return boxes.map((box) => ({ x: 0, y: 0, [axis]: places.get(box)! - box[axis] }));
}
