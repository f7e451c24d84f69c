import type { Span } from "../base/span";
import type { KeptFile } from "../core/kept-file";
import type { Command } from "../language/parser/command";
import { byteNamed } from "../language/source/names";
import { isCompiled } from "../language/source/notation";
import type { PlacedPassage } from "../language/templates/placed-passage";
import { isLineBreak, within } from "./cursor";

/** A run of source within one line. Neighbouring parameters are "value" and "other value" by turns. */
export interface Colouring extends Span {
  readonly kind: "code" | "value" | "other value" | "punctuation" | "data" | "placeholder";
}

/** In order, for the commands that reach into a span of the source. */
export function colourings(file: KeptFile, span: Span, alternates: boolean): Colouring[] {
  return file.within(span).flatMap((passage) => colouringsIn(passage, span, alternates));
}

function colouringsIn(passage: PlacedPassage, span: Span, alternates: boolean): Colouring[] {
  const { source, wire } = passage;
  const found: Colouring[] = [];
  let done = 0;
  for (const command of within(passage.commands, passage, span)) {
    for (const { start, end, kind } of partsOf(command, alternates)) {
      const whole = wire.map.toSource({ start: command.start + start, end: command.start + end });
      // The last byte of a tag's code stands for its ">" too.
      const isTag = kind === "code" && wire.notation === "tags" && source.text[whole.end - 1] === ">";
      for (const run of runsOf(passage, Math.max(whole.start, done), whole.end - Number(isTag))) {
        if (run.start > span.end) break;
        if (run.end >= span.start) found.push({ start: run.start, end: run.end, kind });
      }
      done = whole.end;
    }
  }
  return found;
}

/** Offsets count from the command's ESC. What could not be read gets no colour. */
function partsOf({ reading: { spec, args, placeholders } }: Command, alternates: boolean): Colouring[] {
  if (!spec) return [];
  const parts: Colouring[] = [];
  let at = 1;
  const runTo = (end: number, kind: Colouring["kind"]): void => {
    if (end > at) parts.push({ start: at, end, kind });
    at = Math.max(at, end);
  };
  runTo(1 + spec.code.length, "code");
  let next = 0;
  for (const [index, { parameter, start, end }] of args.entries()) {
    const isData = parameter.kind === "text" || parameter.kind === "counted";
    const kind = isData ? "data" : alternates && index % 2 === 1 ? "other value" : "value";
    runTo(start, "punctuation");
    for (; next < placeholders.length && placeholders[next]!.start < end; next++) {
      runTo(placeholders[next]!.start, kind);
      runTo(placeholders[next]!.end, "placeholder");
    }
    runTo(end, kind);
  }
  return parts;
}

/** Splits source at line breaks, layout and the names of bytes, which keep the grammar's colours. */
function* runsOf({ source, wire }: PlacedPassage, start: number, end: number): Iterable<Span> {
  const text = source.text.slice(start, end);
  const apart = !isCompiled(wire.notation)
    ? /[\r\n]+/g
    : wire.notation === "brackets"
      ? /[\r\n][ \t]*(?:\/\/[^\r\n]*)?|\[\w{2,4}\]/g
      : /[\r\n][ \t]*(?:\/\/[^\r\n]*)?|<\w{2,4}>/g;
  let at = 0;
  for (let match; (match = apart.exec(text));) {
    if (!isLineBreak(match[0][0]) && byteNamed(match[0].slice(1, -1)) === undefined) continue;
    if (match.index > at) yield { start: start + at, end: start + match.index };
    at = apart.lastIndex;
  }
  if (at < text.length) yield { start: start + at, end };
}
