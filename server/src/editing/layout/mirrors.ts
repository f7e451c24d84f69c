import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { encloses, type Box } from "../../label/shape";
import { mirrorArea } from "../../language/commands/shapes";
import { argumentOf } from "../../language/parser/command";
import type { Edges } from "../../messages/preview";
import type { WrittenField } from "./find-field";

export interface Sight {
  readonly box: Box;
  /** A move to the right takes it to the left. */
  readonly isFlipped: boolean;
}

/** Where a field is seen, once each later `RM` that holds all of it has flipped it. */
export function sightOf({ job, field }: WrittenField, box = field.box): Sight {
  let isFlipped = false;
  for (const mirror of mirrorsOf(job)) {
    const isWholeLabel = !argumentOf(mirror.command, "width");
    if (mirror.command.start <= field.command.start || !(isWholeLabel || encloses(mirror.box, box))) continue;
    const twiceTheAxis = isWholeLabel ? job.size.width : 2 * mirror.box.x + mirror.box.width;
    box = { ...box, x: twiceTheAxis - box.x - box.width };
    isFlipped = !isFlipped;
  }
  return { box, isFlipped };
}

/** Distances as they are in a mirror. */
export function flipped({ left, top, right, bottom }: Edges): Edges {
  return { left: 0 - right, top, right: 0 - left, bottom };
}

const known = new WeakMap<Job, readonly Field[]>();

function mirrorsOf(job: Job): readonly Field[] {
  const mirrors = known.get(job) ?? job.fields.filter(({ command }) => command.spec === mirrorArea);
  known.set(job, mirrors);
  return mirrors;
}
