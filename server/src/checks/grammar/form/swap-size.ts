import type { Repair } from "../../../label/printer/field";
import { labelSize } from "../../../language/commands/position";
import type { Model } from "../../../language/models/model";
import type { Command } from "../../../language/parser/command";
import { rewrite, writtenLike } from "../rewrite";

/** Exchanges the two numbers of an `A1`, if the model takes them that way round. */
export function swapSize(command: Command, model: Model): Repair[] {
  const [first, second] = command.reading.args;
  if (command.spec !== labelSize || !first || !second) return [];
  return rewrite(
    command,
    model,
    { title: "Swap the width and the height" },
    [first, writtenLike(first.text, second.value)],
    [second, writtenLike(second.text, first.value)],
  );
}
