import { spanAt } from "../../base/span";
import type { SourceEdit } from "../../checks/check";
import type { Analysis } from "../../label/analysis";
import { lineEndingOf, type Directive } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { firstOf, type FieldRun } from "./field-runs";
import { indentAt, wholeLines } from "./write";

/** The entries of a field's `// sbpl-field:` comment. With none, it has no comment. */
export type FieldComment = Readonly<Record<string, string | undefined>>;

export function commentOf(analysis: Analysis, run: FieldRun): FieldComment {
  return Object.fromEntries(
    directiveOf(analysis, run)?.entries.map(({ key, value }) => [key, value.toLowerCase()]) ?? [],
  );
}

/** Whether its comment moves it away from its `H`, so that it is not drawn where the text alone would put it. */
export function isAlignedInBox(analysis: Analysis, run: FieldRun): boolean {
  return (commentOf(analysis, run).align ?? "left") !== "left";
}

/** Adds, changes or removes a field's comment. */
export function commentEdit(analysis: Analysis, run: FieldRun, comment: FieldComment): SourceEdit | undefined {
  const { source, wire } = analysis;
  const [old, text] = [directiveOf(analysis, run), commentText(comment)];
  if (old) return text ? { start: old.start, end: old.end, text } : { ...wholeLines(source.text, old), text: "" };
  const { start } = wire.map.toSource(firstOf(run));
  return text ? withComment(analysis, { start, end: start, text: "" }, comment) : undefined;
}

/** Puts a comment on a line of its own before the field that an edit adds, if the notation has comments. */
export function withComment({ source, wire }: Analysis, edit: SourceEdit, comment: FieldComment = {}): SourceEdit {
  const line = commentText(comment);
  if (!line || !isCompiled(wire.notation)) return edit;
  const newLine = lineEndingOf(source.text);
  const [ownBreak] = /^(?:[\r\n]+[ \t]*)?/.exec(edit.text)!;
  if (ownBreak) return { ...edit, text: ownBreak + line + edit.text };
  const indent = indentAt(source.text, edit.start);
  return { ...edit, text: (indent === undefined ? newLine : "") + line + newLine + (indent ?? "") + edit.text };
}

export function commentText(comment: FieldComment): string {
  const entries = Object.entries(comment).flatMap(([key, value]) => (value ? [`${key}=${value}`] : []));
  return entries.length > 0 ? `// sbpl-field: ${entries.join(" ")}` : "";
}

/** The last that comes after the field before, and before this one's data. */
function directiveOf({ directives, wire, commands }: Analysis, run: FieldRun): Directive | undefined {
  const main = run.drawing.at(-1)!;
  return directives.findLast(({ kind, end }) => {
    const at = kind === "field" ? wire.map.toWire(end) : -1;
    const next = at >= 0 && at <= main.start ? spanAt(commands, at) : undefined;
    if (!next) return false;
    const between = commands.slice(commands.indexOf(next), commands.indexOf(run.drawing[0]!));
    return between.every(({ spec }) => spec?.role !== "field");
  });
}
