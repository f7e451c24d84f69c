import { openToEdit } from "../../core/open";
import type { Point } from "../../label/shape";
import type { PlacedPassage } from "../../language/templates/placed-passage";
import { jobBefore } from "../cursor";
import { positionOf } from "../fields";

const GAP_MM = 2;
const ROOM_MM = 3;

/** The H and V for a field written at a source offset: under the one before it, if the label has room there. */
export function nextPosition(passage: PlacedPassage, offset: number): Point | undefined {
  const { source, wire, model, stock, encoding } = passage;
  const [opening] = jobBefore(passage, offset);
  if (!opening) return undefined;
  // The word being typed counts as data of the field before it, so the job is read again without it.
  const text = source.text.slice(wire.map.toSource(opening).start, offset);
  const overrides = { model: model.id, size: stock?.written, encoding };
  const job = openToEdit({ text }, { overrides }).all.at(-1)!.printout.jobs.at(-1);
  const field = job?.fields.at(-1);
  if (!job || job.closing || !field || !positionOf(field) || field.placement.turns !== 0) return undefined;

  const { horizontal, vertical, origin } = field.placement;
  const [x, y] = [horizontal, vertical].map((command) => command?.values.position ?? 1);
  const gap = GAP_MM * model.dotsPerMm;
  // What follows a frame most often goes inside it.
  if (field.content.kind === "box") return { x: x! + gap, y: y! + gap };
  const top = field.box.y + field.box.height + gap;
  const length = job.size.from === "guess" ? job.printArea.height : job.size.height;
  return top + ROOM_MM * model.dotsPerMm <= length ? { x: x!, y: y! + top - origin.y } : undefined;
}
