import type { SourceEdit } from "../../checks/check";
import { toSourceEdit } from "../../checks/source-fix";
import type { Bytes } from "../../language/bytes";
import type { SbplDocument } from "../../language/document";
import { spanIn, type Argument, type Command } from "../../language/parser/command";

/** Gives a number parameter a new value, in as many digits as it had if they are enough. */
export function rewriteNumber(document: SbplDocument, command: Command, argument: Argument, value: number): SourceEdit {
  const bytes = String(value).padStart(argument.text.length, "0");
  return toSourceEdit({ at: spanIn(command, argument), bytes }, document);
}

/** Puts commands before another. They get a line of their own only if that one has a line to itself. */
export function writeBefore(document: SbplDocument, command: Command, bytes: Bytes): SourceEdit {
  const edit = toSourceEdit({ at: { start: command.start, end: command.start }, bytes }, document);
  const after = document.source.text[document.wire.map.toSource(command).end] ?? "\n";
  const isAlone = command.spec?.role !== "field" && "\r\n".includes(after);
  return isAlone ? edit : { ...edit, text: edit.text.trimEnd() };
}
