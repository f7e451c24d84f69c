import type { SourceEdit } from "../../checks/check";
import type { Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import type { Point } from "../../label/shape";
import { ESC, type Bytes } from "../../language/bytes";
import { horizontalPosition, verticalPosition } from "../../language/commands/position";
import { argumentOf, textOf, type Command } from "../../language/parser/command";
import { Refusal } from "../../language/refusal";
import { fieldRunsOf, type FieldRun } from "./field-runs";
import type { WrittenField } from "./find-field";
import { alongAxes, dotOf, reachOf } from "./reach";
import { rewriteNumber, writeBefore } from "./write";

export interface Move {
  readonly written: WrittenField;
  /** On the label. */
  readonly by: Point;
}

const AXES = [
  { code: horizontalPosition.code, inForce: "horizontal", coordinate: "x" },
  { code: verticalPosition.code, inForce: "vertical", coordinate: "y" },
] as const;

/** Moves fields and no others: one that shared an `H` or a `V` with a moved field is given its own. */
export function moveFields(analysis: Analysis, moves: readonly Move[]): SourceEdit[] {
  const shifts = new Map<FieldRun, Point>();
  for (const move of moves) {
    if (move.by.x === 0 && move.by.y === 0) continue;
    checkReach(move, analysis);
    shifts.set(move.written.run, alongAxes(move.by, move.written.field.placement.axisTurns));
  }
  return [...new Set(moves.map(({ written }) => written.job))].flatMap((job) => editsInJob(analysis, job, shifts));
}

function checkReach({ written, by }: Move, { model }: Analysis): void {
  const reach = reachOf(written, model);
  const { name } = written.field.content;
  if (typeof reach === "string") throw new Refusal(`${name} cannot be moved. ${reach}`);
  if (by.x < reach.left || by.x > reach.right || by.y < reach.top || by.y > reach.bottom) {
    throw new Refusal(`${name} cannot move that far: its position would be outside the print area.`);
  }
}

function editsInJob(analysis: Analysis, job: Job, shifts: ReadonlyMap<FieldRun, Point>): SourceEdit[] {
  const edits: SourceEdit[] = [];
  const added = new Map<Command, Bytes>();
  for (const { code, inForce, coordinate } of AXES) {
    let command: Command | undefined;
    /** How far the position in force is from the one that was written. */
    let shiftInForce = 0;
    for (const run of fieldRunsOf(job)) {
      const shift = shifts.get(run)?.[coordinate] ?? 0;
      const isFirstUse = run[inForce] !== command;
      command = run[inForce];
      if (shift !== (isFirstUse ? 0 : shiftInForce)) {
        const value = dotOf(command) + shift;
        if (command && isFirstUse)
          edits.push(rewriteNumber(analysis, command, argumentOf(command, "position")!, value));
        else {
          const digits = String(value).padStart(command ? textOf(command, "position").length : 4, "0");
          added.set(run.lead, (added.get(run.lead) ?? "") + ESC + code + digits);
        }
      }
      shiftInForce = shift;
    }
  }
  return [...edits, ...[...added].map(([lead, bytes]) => writeBefore(analysis, lead, bytes))];
}
