// Carries out `// sbpl-field:` comments, so that all that comes after this sees plain SBPL.
import { countBefore, movedBy, type Span } from "../base/span";
import { fitPassage } from "../label/fitting/fit-passage";
import type { Rewrite } from "../label/fitting/rewrite";
import { Memory } from "../label/printer/state";
import { parsePassages } from "../language/parser/parse";
import type { SbplDocument } from "../language/source/document";
import { fieldBoxesIn, type BoxNote, type FieldBox } from "../language/source/field-box";
import { composed, OffsetMap } from "../language/source/offset-map";
import type { Wire } from "../language/source/wire";
import type { Filling } from "../language/templates/fill";

/** What becomes of a field whose placeholders are unfilled. Bytes that a program will fill must keep the box's start. */
export type Unfilled = "aligned" | "as written";

interface Fitted {
  readonly document: SbplDocument;
  readonly fillings: readonly Filling[];
}

/** Takes the template, or its copies in the order in which they print. */
export type Fitter = (document: SbplDocument, fillings: readonly Filling[]) => Fitted;

/** Undefined if there is nothing to fit. */
export function fitter(template: SbplDocument, clock: Date, unfilled: Unfilled = "aligned"): Fitter | undefined {
  const boxes = template.fitting ? [] : fieldBoxesIn(template.directives).filter((box) => isSent(box, template));
  if (boxes.length === 0) return undefined;
  const memory = new Memory();
  return (document, fillings) => {
    const { wire, model, stock, codes, placeholders } = document;
    const places = boxes.map(({ end }) => wire.map.toWire(end));
    const omitted = fillings.filter(({ problem }) => problem);
    const boxesBefore = (offset: number): number => countBefore(places.length, (index) => places[index]!, offset);
    const rewrites: Rewrite[] = [];
    const notes: BoxNote[] = [];
    let start = 0;
    for (const passage of parsePassages(wire.bytes, model, { codes, placeholders })) {
      const end = start + passage.bytes.length;
      const [first, last] = [boxesBefore(start), boxesBefore(end === wire.bytes.length ? end + 1 : end)];
      const own = boxes.slice(first, last).map((box, index) => ({ box, at: places[first + index]! - start }));
      const found = fitPassage(passage, own, {
        model,
        stock,
        clock,
        memory,
        sourceEncoding: wire.encoding,
        followsJobs: !passage.isFirst,
        leavesTemplates: unfilled === "as written",
        omissions: omitted.map((filling) => filling.start - start),
        note(kind, message, box, command) {
          const isOfValue = command && (kind === "overflow" || kind === "cut");
          const span = isOfValue ? wire.map.toSource(movedBy(command, start)) : box;
          notes.push({ start: span.start, end: span.end, kind, message });
        },
      });
      for (const each of found) rewrites.push({ ...each, ...movedBy(each, start) });
      start = end;
    }
    const fitting = {
      notes: notes.sort((a, b) => a.start - b.start),
      rewritten: rewrites.map((each) => wire.map.toSource(originOf(each))),
    };
    return {
      document: { ...document, wire: rewritten(wire, rewrites), fitting },
      fillings: fillings.map((each) => ({ ...each, ...spanAfter(rewrites, each) })),
    };
  };
}

const LAYOUT = /(?:\s+|\/\/[^\r\n]*)*/y;

/** A part of a file has all the comments of the whole. One is its own if what comes next in the source is in the part. */
function isSent({ end }: FieldBox, { source, wire }: SbplDocument): boolean {
  LAYOUT.lastIndex = end;
  LAYOUT.test(source.text);
  const next = LAYOUT.lastIndex;
  const at = wire.map.toWire(end);
  return (
    next === source.text.length ||
    (at < wire.bytes.length && wire.map.toSource({ start: at, end: at + 1 }).start <= next)
  );
}

function rewritten(wire: Wire, rewrites: readonly Rewrite[]): Wire {
  const toWritten = new OffsetMap();
  let [bytes, at] = ["", 0];
  const copyTo = (end: number): void => {
    toWritten.add(end - at, at, end);
    bytes += wire.bytes.slice(at, end);
  };
  for (const rewrite of rewrites) {
    const origin = originOf(rewrite);
    copyTo(rewrite.start);
    toWritten.add(rewrite.bytes.length, origin.start, origin.end);
    [bytes, at] = [bytes + rewrite.bytes, rewrite.end];
  }
  copyTo(wire.bytes.length);
  return { ...wire, bytes, map: composed(toWritten, wire.map) };
}

/** A command that is added leads back to the ESC of the one after it. */
function originOf({ start, end }: Span): Span {
  return { start, end: Math.max(end, start + 1) };
}

/** What is added just before or just after a span is no part of it. */
function spanAfter(rewrites: readonly Rewrite[], span: Span): Span {
  let { start, end } = span;
  for (const rewrite of rewrites) {
    const growth = rewrite.bytes.length - (rewrite.end - rewrite.start);
    if (rewrite.end <= span.start) start += growth;
    if (rewrite.end <= span.start || rewrite.start < span.end) end += growth;
  }
  return { start, end };
}
