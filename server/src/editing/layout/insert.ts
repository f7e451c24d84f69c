import type { SourceEdit } from "../../checks/check";
import { toSourceEdit } from "../../checks/source-fix";
import type { Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import { AT_CORNER, type Placement } from "../../label/printer/placement";
import { runPrinter } from "../../label/printer/run";
import type { Point } from "../../label/shape";
import { ESC, type Bytes } from "../../language/bytes";
import { endJob, quantity } from "../../language/commands/job";
import { storeNumberedOverlay, storeOverlay } from "../../language/commands/memory";
import { horizontalPosition, verticalPosition } from "../../language/commands/position";
import type { Command } from "../../language/parser/command";
import { parse } from "../../language/parser/parse";
import { Refusal } from "../../language/refusal";
import { lineEndingOf } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { spell } from "../../language/source/spell";
import { fieldRunsOf } from "./field-runs";
import { alongAxes, rangeOf } from "./reach";

const ENDS_DRAWING = new Set([quantity, endJob, storeOverlay, storeNumberedOverlay]);

/**
 * Adds a field with its corner at a point of the label, turned counter-clockwise by `turns`. `bytes` are its commands
 * without H and V. It goes after the job's other fields, so that none inherits from it. With no `job` it goes into the
 * first that prints, and into a new one if the file has none.
 */
export function insertAt(analysis: Analysis, point: Point, bytes: Bytes, job?: Job, turns = 0): SourceEdit[] {
  const { jobs } = analysis.printout;
  const target = job ?? jobs.find(({ labelCount }) => labelCount > 0) ?? jobs.at(-1);
  if (!target) return [newJob(analysis, positioning(analysis, AT_CORNER, point, turns) + bytes)];

  const lastField = fieldRunsOf(target).at(-1)?.last.start ?? -1;
  const next = target.commands.find(({ spec, start }) => start > lastField && spec && ENDS_DRAWING.has(spec));
  const start = next?.start ?? target.end;
  const before = analysis.commands.filter((command) => command.start < start);
  const whole = positioning(analysis, placementAfter(before, bytes, analysis), point, turns) + bytes;
  return [toSourceEdit({ at: { start, end: start }, bytes: whole }, analysis)];
}

/** Asks the virtual printer where it would put the field at H1,V1. A line stands in if it would be dropped there. */
function placementAfter(commands: readonly Command[], bytes: Bytes, { model, stock }: Analysis): Placement {
  const probe = parse(`${ESC}H1${ESC}V1${ESC}FW02H0010${bytes}`, model).commands;
  const { jobs } = runPrinter([...commands, ...probe], { model, stock, clock: new Date(0) });
  const field = jobs.at(-1)?.fields.at(-1);
  if (!field || !probe.includes(field.command)) throw new Refusal("This job has no room for another field.");
  return field.placement;
}

/** H and V, after whatever undoes the turn, the alignment and the enlargement that earlier fields left in force. */
function positioning({ model }: Analysis, inForce: Placement, point: Point, turns: number): Bytes {
  const { origin, axisTurns, alignment, expansion } = inForce;
  const { x, y } = alongAxes({ x: point.x - origin.x, y: point.y - origin.y }, axisTurns);
  const positions = (
    [
      [horizontalPosition, x + 1],
      [verticalPosition, y + 1],
    ] as const
  ).map(([spec, value]) => {
    const [least, most] = rangeOf(spec, model);
    if (value >= least && value <= most) return spec.code + String(value).padStart(4, "0");
    throw new Refusal(`That point is at ${spec.code} ${value}, outside the print area (${least}–${most} dots).`);
  });
  const resets = [
    inForce.turns !== turns && `%${(turns + 4 - axisTurns) % 4}`,
    alignment !== 1 && "AL1",
    expansion.across * expansion.down !== 1 && "L0101",
  ];
  return [...resets, ...positions].map((body) => (body ? ESC + body : "")).join("");
}

function newJob({ source: { text }, wire, encoding }: Analysis, field: Bytes): SourceEdit {
  const newLine = isCompiled(wire.notation) ? lineEndingOf(text) : "";
  const lines = [`${ESC}A`, field, `${ESC}Q1`, `${ESC}Z`].map((line) => spell(line, wire.notation, encoding) + newLine);
  const isAtLineStart = text === "" || text.endsWith(newLine);
  return { start: text.length, end: text.length, text: (isAtLineStart ? "" : newLine) + lines.join("") };
}
