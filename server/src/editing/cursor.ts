import { lastAtOrBefore, spanAt, type Span } from "../base/span";
import { startJob } from "../language/commands/job";
import type { Command } from "../language/parser/command";
import type { SbplDocument } from "../language/source/document";
import { isCompiled } from "../language/source/notation";
import type { PlacedPassage } from "../language/templates/placed-passage";

/** A place in a command. `at` counts from its ESC, as the offsets of its reading do. */
export interface Cursor {
  readonly command: Command;
  readonly at: number;
}

/** The command that the character at a source offset is part of. */
export function commandUnder(passage: PlacedPassage, offset: number): Cursor | undefined {
  const { map } = passage.wire;
  const byte = map.toWire(offset);
  const command = spanAt(passage.commands, byte);
  const isLayout = map.toSource({ start: byte, end: byte + 1 }).start > offset;
  return command && !isLayout ? { command, at: byte - command.start } : undefined;
}

/** The command that a character typed at a source offset would join. */
export function commandBefore(passage: PlacedPassage, offset: number): Cursor | undefined {
  const before = offset > 0 ? commandUnder(passage, offset - 1) : undefined;
  const at = before ? passage.wire.map.toWire(offset) - before.command.start : 0;
  return before && at > 0 ? { command: before.command, at } : undefined;
}

/** The commands that start before a source offset, from the last `A` among them. */
export function jobBefore({ commands, wire }: PlacedPassage, offset: number): Command[] {
  const last = lastAtOrBefore(commands.length, (index) => commands[index]!.start, wire.map.toWire(offset) - 1);
  let first = last;
  while (first > 0 && commands[first]!.spec !== startJob) first--;
  return commands.slice(Math.max(first, 0), last + 1);
}

/** Those of some ordered wire spans, such as commands or jobs, that reach into a span of the source. */
export function within<T extends Span>(spans: readonly T[], { wire }: PlacedPassage, { start, end }: Span): T[] {
  const indexAt = (offset: number): number =>
    lastAtOrBefore(spans.length, (index) => spans[index]!.start, wire.map.toWire(offset));
  return spans.slice(Math.max(indexAt(start - 1), 0), indexAt(end) + 1);
}

/** The line that holds an offset, without its ending. */
export function lineAround(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (start > 0 && !isLineBreak(text[start - 1])) start--;
  while (end < text.length && !isLineBreak(text[end])) end++;
  return { start, end };
}

export function isLineBreak(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

export function isInComment({ source, wire }: SbplDocument, offset: number): boolean {
  const { start, end } = lineAround(source.text, offset);
  return isCompiled(wire.notation) && /^[ \t]*\/\//.test(source.text.slice(start, end));
}
