import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { encloses, type Box } from "../../label/shape";
import { mirrorArea } from "../../language/commands/shapes";
import { isTaken } from "../../language/parser/command";
import type { Edges } from "../../messages/preview";
import { mainOf } from "./field-runs";
import type { WrittenField } from "./find-field";

export interface Sight {
  readonly box: Box;
  /** A move to the right takes it to the left. */
  readonly isFlipped: boolean;
}

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

/** Where a field is seen, once each later `RM` that holds all of it has flipped it. */
export function sightOf({ job, run }: WrittenField, box = run.field?.box ?? NOWHERE): Sight {
  let isFlipped = false;
  for (const mirror of mirrorsOf(job)) {
    const isWholeLabel = !isTaken(mirror.command, mirrorArea) || mirror.command.values.width === undefined;
    if (mirror.command.start <= mainOf(run).start || !(isWholeLabel || encloses(mirror.box, box))) continue;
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
