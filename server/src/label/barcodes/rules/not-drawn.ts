import type { DataProblem } from "../../printer/field";
import { notDrawn } from "../../printer/rules/not-drawn";

/** `cause` is a sentence without its full stop. */
export function hatched(cause: string): DataProblem {
  return { rule: notDrawn, message: `${cause}, so the preview shows a hatched box in its place.` };
}
