import type { Job } from "../../label/printer/job";
import type { Box } from "../../label/shape";
import type { Model } from "../../language/models/model";
import { fieldRunsOf, type FieldRun } from "./field-runs";
import { axesOf, movedBy, offsetOf } from "./reach";

const MARKER_MM = 6;
const MOST_MARKERS = 100;

/** The fields of a job that draw nothing, each with a square on the label where it would start. */
export function droppedFields(job: Job, { dotsPerMm }: Model): { run: FieldRun; box: Box }[] {
  const side = MARKER_MM * dotsPerMm;
  const within = (at: number, length: number): number => Math.max(0, Math.min(at, length - side));
  const dropped = fieldRunsOf(job).filter(({ field }) => !field);
  return dropped.slice(0, MOST_MARKERS).map((run) => {
    const { start, axisTurns } = axesOf(job, run);
    const { x, y } = movedBy(start, offsetOf(run, axisTurns));
    return { run, box: { x: within(x, job.size.width), y: within(y, job.size.height), width: side, height: side } };
  });
}
