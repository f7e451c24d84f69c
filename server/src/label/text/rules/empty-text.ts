import type { Command } from "../../../language/parser/command";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";

const emptyText = rule({
  code: "empty-text",
  severity: "hint",
  summary: "A font command with no text.",
  explanation:
    "The printer accepts it and prints nothing. It uses up a `P` or an `F` before it. A font command needs no text before `WA`, or after `/N` in a stored format.",
});

export function textIsEmpty(command: Command): Note {
  return { rule: emptyText, at: command, message: `${command.spec!.code} has no text, so it prints nothing.` };
}
