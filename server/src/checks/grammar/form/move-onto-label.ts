import { spanAt } from "../../../base/span";
import type { Analysis } from "../../../label/analysis";
import type { Repair } from "../../../label/printer/field";
import { horizontalPosition } from "../../../language/commands/position";
import type { Command } from "../../../language/parser/command";
import { printableOf } from "../jobs";
import { rewrite, writtenLike } from "../rewrite";

/** For an `H` or a `V` past its limit: the nearest place at which all the fields that it places lie on the label. */
export function moveOntoLabel(command: Command, { printout, model }: Analysis): Repair[] {
  const job = spanAt(printout.jobs, command.start)!;
  const next = job.commands.find(({ spec, start }) => spec === command.spec && start > command.start);
  const fields = job.fields.filter(
    ({ command: { start } }) => start > command.start && start < (next?.start ?? Infinity),
  );
  if (fields.length === 0 || fields.some(({ placement }) => placement.axisTurns !== 0)) return [];

  const [side, edge, position] =
    command.spec === horizontalPosition
      ? (["width", "x", "horizontal"] as const)
      : (["height", "y", "vertical"] as const);
  const room = printableOf(job, model)[side];
  // The printer dropped this command, so its fields lie where the one before put them.
  const places = fields.map(
    ({ box, placement }) => Math.max(1, placement[position]?.values.position ?? 1) + room - box[edge] - box[side],
  );
  const place = Math.min(
    room,
    places.reduce((a, b) => Math.min(a, b)),
  );
  const argument = command.reading.args[0]!;
  const title = `Change to ${place}, where the ${fields.length > 1 ? "fields fit" : "field fits"} on the label`;
  return place < 1 ? [] : rewrite(command, model, { title }, [argument, writtenLike(argument.text, place)]);
}
