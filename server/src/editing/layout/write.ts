import type { SourceEdit } from "../../checks/check";
import { toSourceEdit } from "../../checks/source-fix";
import type { Bytes } from "../../language/bytes";
import type { SbplDocument } from "../../language/document";
import { spanIn, type Argument, type Command } from "../../language/parser/command";
import { Refusal } from "../../language/refusal";
import { isCompiled } from "../../language/source/notation";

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

/** Once a raw file's text is edited, the bytes that the editor could not decode are gone. */
export function refuseLossyText({ source, wire }: SbplDocument): void {
  if (!isCompiled(wire.notation) && /[\0\ufffd]/.test(source.text)) {
    throw new Refusal(
      "This raw file holds bytes that editing it as text would destroy. Use Convert to Readable first.",
    );
  }
}
