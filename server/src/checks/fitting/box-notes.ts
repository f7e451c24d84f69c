import { ESC } from "../../base/bytes";
import { countBefore, spanAt } from "../../base/span";
import type { Analysis } from "../../label/analysis";
import type { Repair } from "../../label/printer/field";
import type { BoxNote } from "../../language/source/field-box";
import type { Finding } from "../check";

const NONE: readonly Finding[] = [];

/** What fitting noted in one passage. A note on a value lies on its command, so that it names its record. */
export function boxNotesIn({ document, wire, commands, isLast }: Analysis, kind: BoxNote["kind"]): readonly Finding[] {
  const notes = document.fitting?.notes;
  if (!notes?.length) return NONE;
  if (kind === "unused" || kind === "approximate") {
    return isLast
      ? notes.flatMap((note) => (note.kind === kind ? { inSource: note, message: note.message } : []))
      : NONE;
  }
  const { start, end } = wire.map.toSource({ start: 0, end: wire.bytes.length });
  const before = (offset: number): number => countBefore(notes.length, (index) => notes[index]!.start, offset);
  return notes.slice(before(start), before(end)).flatMap((note) => {
    const at = note.kind === kind && spanAt(commands, wire.map.toWire(note.start));
    return at ? { at, message: note.message } : [];
  });
}

/** A repair of bytes that fitting wrote has no place in the source. */
export function touchesFitting({ edits }: Repair, { document, wire }: Analysis): boolean {
  const rewritten = document.fitting?.rewritten ?? [];
  return edits.some(({ at, bytes }) => {
    if (rewritten.length === 0 || (at.start === at.end && bytes.startsWith(ESC))) return false;
    const { start, end } = wire.map.toSource({ ...at, start: Math.min(at.start, at.end - 1) });
    return rewritten.some((each) => each.start < end && start < each.end);
  });
}
