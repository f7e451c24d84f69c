import { ESC } from "../../base/bytes";
import { movedBy } from "../../base/span";
import type { Repair } from "../../label/printer/field";
import type { BareCommand } from "../../language/parser/read-without-escapes";
import { quoted } from "../../language/source/spell";

/** The fix for commands that were read from `offset` on. The code is replaced too, since a tag holds both. */
export function addEscapes(commands: readonly BareCommand[], offset: number): Repair {
  const [first, second] = commands;
  return {
    title: second
      ? `Add ESC before each of the ${commands.length} commands`
      : `Add ESC before ${quoted(first!.spec.code)}`,
    edits: commands.map((command) => ({ at: movedBy(command, offset), bytes: ESC + command.spec.code })),
  };
}
