import type { Span } from "../base/span";
import type { SourceEdit } from "../checks/check";
import { applyEdits } from "../checks/source-fix";
import { openFile } from "../core/open";
import { hasCommands, type OpenedFile } from "../core/opened-file";
import { endJob, startJob } from "../language/commands/job";
import type { Command } from "../language/parser/command";
import type { Gap } from "../language/parser/gaps";
import { piecesInOrder } from "../language/parser/passage";
import type { SbplDocument } from "../language/source/document";
import { lineEndingOf, readDirectives } from "../language/source/header";
import { nameOfByte } from "../language/source/names";
import { bracketsOf, isCompiled } from "../language/source/notation";
import { isLineBreak } from "./cursor";

/** The edits that put a field on each line and set jobs apart. They never change the bytes sent. */
export function format(file: OpenedFile): SourceEdit[] {
  const { document } = file;
  const { source, wire, model, encoding } = document;
  if (!isCompiled(wire.notation) || !hasCommands(file)) return [];
  const layout = layoutEdits(file);
  const edits = [...layout, ...trailingBlankEdits(document, layout)]
    .filter(({ start, end, text }) => source.text.slice(start, end) !== text)
    .sort((a, b) => a.start - b.start || a.end - b.end);
  if (edits.length === 0) return [];

  // A file that mixes notations may be detected as another one once its lines move.
  const text = applyEdits(source.text, edits);
  const after = openFile({ text }, { overrides: { model: model.id, encoding } }).document.wire;
  return after.bytes === wire.bytes && after.notation === wire.notation ? edits : [];
}

type Piece = Command | Gap;

/** How many line breaks go before a piece. "as written" leaves bytes that we do not understand where they are. */
type Breaks = 0 | 1 | 2 | "as written";

/** An edit for the layout before each piece, and for that after the last. */
function layoutEdits(file: OpenedFile): SourceEdit[] {
  const { text } = file.document.source;
  // The first line ending may be one that is taken out. The last is always written anew, so a second run agrees.
  const newLine = lineEndingOf(text.slice(Math.max(0, text.lastIndexOf("\n") - 1, text.lastIndexOf("\r"))));
  const edits: SourceEdit[] = [];
  let previous: Piece | undefined;
  let [start, isPinned] = [0, false];
  for (const [piece, span] of piecesOf(file)) {
    const written = text.slice(start, span.start);
    let breaks = previous ? breaksBetween(previous, piece) : 0;
    // A line under `sbpl-next-line` is neither split nor joined, so that the comment covers what it did.
    if (isPinned) breaks = written === "" ? 0 : breaks || 1;
    if (written !== "") isPinned = readDirectives(written).some(({ kind }) => kind === "next-line");
    if (breaks === "as written") breaks = written === "" ? 0 : 1;
    edits.push({ start, end: span.start, text: relaid(written, breaks, !previous).join(newLine) });

    if (isPinned && /[\r\n]/.test(text.slice(span.start, span.end))) isPinned = false;
    if (!previous || kindOf(piece) !== "padding") previous = piece;
    start = span.end;
  }
  const last = relaid(text.slice(start), 1, false).join(newLine);
  return [...edits, { start, end: text.length, text: last.trimEnd() + newLine }];
}

/** Each with its span in the source. */
function* piecesOf(file: OpenedFile): Iterable<[Piece, Span]> {
  for (const passage of file.passages())
    for (const piece of piecesInOrder(passage)) yield [piece, passage.wire.map.toSource(piece)];
}

function breaksBetween(before: Piece, piece: Piece): Breaks {
  const [last, next] = [kindOf(before), kindOf(piece)];
  if (next === "padding" || next === "other") return "as written";
  if (next === "etx" || (last === "stx" && next === "start")) return 0;
  if (next === "stx" || next === "start") return last === "end" || last === "etx" ? 2 : 1;
  return last === "lead-in" && (next === "lead-in" || next === "field") ? 0 : 1;
}

function kindOf(piece: Piece): "stx" | "etx" | "padding" | "start" | "end" | "lead-in" | "field" | "command" | "other" {
  if ("kind" in piece) {
    return piece.kind === "stx" || piece.kind === "etx" || piece.kind === "padding" ? piece.kind : "other";
  }
  const { spec } = piece;
  if (spec === startJob) return "start";
  if (spec === endJob) return "end";
  if (spec?.role === "modifier" || spec?.role === "set-up") return "lead-in";
  return !spec || spec.role === "field" ? "field" : "command";
}

/** The lines of some layout, with its comments and single blank lines. The first ends a line and the last starts one. */
function relaid(written: string, breaks: number, isFirst: boolean): string[] {
  const lines = written.split(/\r\n|\r|\n/).map((line) => line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ""));
  const whole = lines.slice(isFirst ? 0 : 1, lines.at(-1) === "" ? -1 : undefined);
  const hasComment = whole.some((line) => line !== "");
  if (breaks === 0 && !hasComment) return [""];
  const spaced = breaks === 2 ? ["", ...whole] : whole;
  const kept = spaced.filter((line, index) => line !== "" || (index === 0 ? !isFirst : spaced[index - 1] !== ""));
  return isFirst ? [...kept, ""] : ["", ...kept, ""];
}

/** A blank that is sent, and will end a line, is written by name so that no editor trims it. */
function trailingBlankEdits({ source: { text }, wire }: SbplDocument, layout: readonly SourceEdit[]): SourceEdit[] {
  const [open, close] = bracketsOf(wire.notation);
  const lineEnds = new Set([...text.matchAll(/[ \t](?=[\r\n])/g)].map(({ index }) => index + 1));
  for (const edit of layout) {
    if (isLineBreak(edit.text[0])) lineEnds.add(edit.start);
    else lineEnds.delete(edit.start);
  }
  return [...lineEnds]
    .filter((end) => /[ \t]/.test(text.charAt(end - 1)) && wire.map.toWire(end - 1) < wire.map.toWire(end))
    .map((end) => ({ start: end - 1, end, text: `${open}${nameOfByte(text[end - 1]!)}${close}` }));
}
