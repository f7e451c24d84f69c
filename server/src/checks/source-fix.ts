import { ESC } from "../base/bytes";
import type { Repair } from "../label/printer/field";
import { lineEndingOf } from "../language/source/header";
import { isCompiled } from "../language/source/notation";
import { spell } from "../language/source/spell";
import type { PlacedPassage } from "../language/templates/placed-passage";
import type { SourceEdit, SourceFix } from "./check";

/** Spells a repair of the wire bytes in the file's own notation. */
export function toSourceFix(fix: Repair | SourceFix, passage: PlacedPassage): SourceFix {
  if ("sourceEdits" in fix) return fix;
  return { title: fix.title, isSafe: fix.isSafe, sourceEdits: fix.edits.map((edit) => toSourceEdit(edit, passage)) };
}

/** A new command goes just before the next one, and gets a line of its own where its neighbours have one. */
export function toSourceEdit(
  { at, bytes }: Repair["edits"][number],
  { wire, source, encoding, document, isLast }: PlacedPassage,
): SourceEdit {
  const text = spell(bytes, wire.notation, encoding);
  const span = wire.map.toSource(at);
  if (at.start < at.end || !bytes.startsWith(ESC)) return { ...span, text };

  const newLine = isCompiled(wire.notation) ? lineEndingOf(source.text) : "";
  if (isLast && at.start >= wire.bytes.length) {
    const hasLines = /[\r\n]/.test(
      source.text.slice(document.wire.map.toSource({ start: 0, end: 0 }).start, span.start),
    );
    return { ...span, text: hasLines ? newLine + text : text };
  }
  const { start } = wire.map.toSource({ ...at, end: at.start + 1 });
  const indent = /(?:^|[\r\n])([ \t]*)$/.exec(source.text.slice(Math.max(0, start - 80), start))?.[1];
  const isAlone = start > 0 && newLine !== "" && indent !== undefined;
  return { start, end: start, text: isAlone ? text + newLine + indent : text };
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly SourceEdit[]): string {
  let [result, at] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}
