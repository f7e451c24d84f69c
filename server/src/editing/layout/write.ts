import { ESC, type Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import type { Span } from "../../base/span";
import type { SourceEdit } from "../../checks/check";
import { toSourceEdit } from "../../checks/source-fix";
import type { Analysis } from "../../label/analysis";
import { spanIn, type Command } from "../../language/parser/command";
import { isLossy, type SbplDocument } from "../../language/source/document";
import { lineEndingOf } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { asLine } from "../../language/source/spell";
import type { Wording } from "./draft";

/** Rewrites only the parameters that differ, unless the command takes another shape. */
export function rewriteCommand(analysis: Analysis, command: Command, wanted: Wording): SourceEdit[] {
  const old = command.reading;
  if (old.body === wanted.body) return [];
  if (old.spec !== wanted.spec || skeletonOf(old) !== skeletonOf(wanted))
    return [replacement(analysis, command, ESC + wanted.body)];
  return old.args.flatMap((argument, index) => {
    const { text } = wanted.args[index]!;
    return text === argument.text ? [] : [replacement(analysis, spanIn(command, argument), text)];
  });
}

/** Puts commands before another. They get a line of their own only if that one has a line to itself. */
export function writeBefore(analysis: Analysis, command: Command, bytes: Bytes): SourceEdit {
  const edit = toSourceEdit({ at: { start: command.start, end: command.start }, bytes }, analysis);
  const after = analysis.source.text[analysis.wire.map.toSource(command).end] ?? "\n";
  const isAlone = command.spec?.role !== "field" && "\r\n".includes(after);
  return isAlone ? edit : { ...edit, text: edit.text.trimEnd() };
}

/** Puts commands after another, and with `startsLine` on a new line if that one ends its own. */
export function writeAfter(analysis: Analysis, command: Command, bytes: Bytes, startsLine = true): SourceEdit {
  const { source, wire } = analysis;
  const { start, end, text } = replacement(analysis, command, bytes);
  if (!startsLine || !isCompiled(wire.notation) || !/[\r\n]/.test(source.text[end] ?? ""))
    return { start: end, end, text };
  const [indent] = /^[ \t]*/.exec(source.text.slice(startOfLine(source.text, start), start))!;
  return { start: end, end, text: lineEndingOf(source.text) + indent + text };
}

/** Takes commands out, with any line that they leave empty. */
export function removals({ source, wire }: Analysis, commands: readonly Command[]): SourceEdit[] {
  const edits = inOrder(commands.map((command) => ({ ...wire.map.toSource(command), text: "" })));
  return edits.map((edit) => ({ ...wholeLines(source.text, edit), text: "" }));
}

/** A span with its indentation and its line ending, if it has its lines to itself. */
export function wholeLines(text: string, { start, end }: Span): Span {
  const indent = indentAt(text, start);
  const ending = /^(?:\r\n?|\n)/.exec(text.slice(end, end + 2))?.[0];
  return indent === undefined || !ending ? { start, end } : { start: start - indent.length, end: end + ending.length };
}

/** Undefined unless only blanks come before the offset on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || "\r\n".includes(text[start - 1]!) ? text.slice(start, offset) : undefined;
}

/** Sorts edits and joins those that touch. Of two at one place, the one that was given first comes first. */
export function inOrder(edits: readonly SourceEdit[]): SourceEdit[] {
  const joined: SourceEdit[] = [];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (!last || last.end < start) joined.push({ start, end, text });
    else joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, end), text: last.text + text };
  }
  return joined;
}

/** Once a raw file's text is edited, the bytes that the editor could not decode are gone. */
export function refuseLossyText(document: SbplDocument): void {
  if (isLossy(document)) {
    throw new Refusal(
      "This raw file holds bytes that editing it as text would destroy. Use Convert to Readable first.",
    );
  }
}

/** A blank at either end is spelt out, since a line's layout or an editor's trimming could take it. */
function replacement(analysis: Analysis, at: Span, bytes: Bytes): SourceEdit {
  const edit = toSourceEdit({ at, bytes }, analysis);
  const { notation } = analysis.wire;
  return isCompiled(notation) ? { ...edit, text: asLine(edit.text, notation) } : edit;
}

function skeletonOf({ body, args }: Wording): string {
  return args.reduceRight((rest, { start, end }) => `${rest.slice(0, start - 1)}\0${rest.slice(end - 1)}`, body);
}

function startOfLine(text: string, offset: number): number {
  return text.lastIndexOf(lineEndingOf(text).at(-1)!, offset - 1) + 1;
}
