import type { Field } from "../label/printer/field";
import type { Job } from "../label/printer/job";
import type { Point } from "../label/shape";
import { isTemplate, type Command } from "../language/parser/command";

/** The field that a command draws, sets up or fills. */
export function fieldOf(job: Job, command: Command): Field | undefined {
  const isPart = ({ content, command: last }: Field): boolean =>
    last.passage === command.passage && (content.setUp ?? last).start <= command.start && command.start <= last.start;
  return job.fields.find(isPart) ?? job.drawn.find(({ filledBy }) => filledBy === command);
}

/** Where a field starts, counted from 1 as H and V are. Undefined where a placeholder decides it. */
export function positionOf({ placement: { horizontal, vertical, origin } }: Field): Point | undefined {
  const isOpen = [horizontal, vertical].some((command) => command && isTemplate(command));
  return isOpen ? undefined : { x: origin.x + 1, y: origin.y + 1 };
}
