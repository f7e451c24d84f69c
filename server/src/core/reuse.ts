// An edit leaves most passages as they were. One that has the same source is not parsed again, and one that also reads
// the same state is not run again.
import type { Bytes } from "../base/bytes";
import { lazy } from "../base/cache";
import { LIMITS } from "../base/limits";
import type { Span } from "../base/span";
import type { Printout } from "../label/printer/interpreter";
import type { Memory, State, Trace } from "../label/printer/state";
import type { ControlCodes } from "../language/parser/control-codes";
import { Parser } from "../language/parser/parse";
import type { Passage } from "../language/parser/passage";
import type { SbplDocument } from "../language/source/document";
import { bytesBetween } from "../language/source/spliced-map";
import { placed, type MapFinder, type PlacedPassage } from "../language/templates/placed-passage";
import { run, type Runner } from "./flow";

/** Where a passage ends depends on this many bytes after it. */
const LOOK_AHEAD = 8;
/** Most passages that an edit touches lie within this many bytes of it. */
const NEAR_BYTES = 8192;

/** A document's passages, among which are the very ones of an earlier version wherever they still hold. */
export function reusedPassages(document: SbplDocument, earlier: readonly PlacedPassage[] = []): PlacedPassage[] {
  const { wire, codes } = document;
  const before = earlier[0] && contextOf(earlier[0].document) === contextOf(document) ? earlier[0].document : undefined;
  const { head, tailStart } = (before && document.unchanged) ?? { head: 0, tailStart: Infinity };
  const shift = wire.bytes.length - (before?.wire.bytes.length ?? 0);
  const read = passageReader(document, { start: head - NEAR_BYTES, end: tailStart + NEAR_BYTES });

  const passages: PlacedPassage[] = [];
  const mapOf = mapFinder(passages);
  let [at, index, mostPieces, codesBefore] = [0, 0, LIMITS.commands as number, codes];
  do {
    const isInTail = at > tailStart;
    const oldStart = isInTail ? at - shift : at;
    while (index < earlier.length && earlier[index]!.start < oldStart) index++;
    const old = earlier[index]?.start === oldStart ? earlier[index]!.passage : undefined;
    const holds =
      old?.codesBefore === codesBefore &&
      old.stoppedAt === undefined &&
      piecesIn(old) < mostPieces &&
      (isInTail ? !old.isFirst : old.isSettled && at + old.bytes.length + LOOK_AHEAD <= head);
    const passage: Passage = holds ? old : read(at, codesBefore, mostPieces);
    passages.push(placed(passage, document, at, mapOf));
    at += passage.bytes.length;
    mostPieces -= piecesIn(passage);
    codesBefore = passage.codesAfter;
  } while (at < wire.bytes.length);
  return passages;
}

/** It tries the bytes near the edit first, which saves joining all those of a long file. */
function passageReader(
  { wire, model, codes, placeholders }: SbplDocument,
  { start, end }: Span,
): (at: number, codesBefore: ControlCodes, mostPieces: number) => Passage {
  const parserOf = (bytes: Bytes): Parser => new Parser(bytes, model, { codes, placeholders });
  const first = Math.max(0, start);
  const [whole, near] = [lazy(() => parserOf(wire.bytes)), lazy(() => parserOf(bytesBetween(wire, first, end)))];
  return (at, codesBefore, mostPieces) => {
    const extent = { mostPieces, isKept: true };
    if ((at > first || first === 0) && at < end && end < wire.bytes.length) {
      const passage = near().read(at - first, codesBefore, extent);
      if (passage.isSettled && at + passage.bytes.length + LOOK_AHEAD <= end) return passage;
    }
    return whole().read(at, codesBefore, extent);
  };
}

/** Apart from its caller, so that the closure holds no earlier version. */
function mapFinder(passages: readonly PlacedPassage[]): MapFinder {
  const byPassage = lazy(() => new Map<object, PlacedPassage>(passages.map((each) => [each.passage, each])));
  return (passage) => byPassage().get(passage)?.wire.map;
}

function piecesIn({ commands, gaps }: Passage): number {
  return commands.length + gaps.length;
}

/** All but its bytes that decides how a passage is read, run and checked. */
function contextOf({ model, stock, encoding, wire, codes, placeholders, directives }: SbplDocument): string {
  const header = directives.flatMap(({ kind, entries }) => (kind === "header" ? entries.map(({ key }) => key) : []));
  return [model.id, stock?.written, encoding, wire.encoding, wire.notation, codes.esc, placeholders, header].join(" ");
}

type Values = readonly { readonly state: State<unknown>; readonly value: unknown }[];

const runs = new WeakMap<Passage, { readonly printout: Printout; readonly read: Values; readonly written: Values }>();

export const runOrRepeat: Runner = (each, memory, clock) => {
  const known = runs.get(each.passage);
  if (known && stillHold(known.read, memory)) {
    for (const { state, value } of known.written) memory.set(state, value);
    return known.printout;
  }
  const trace: Trace = (memory.trace = { read: new Map(), written: new Map() });
  const printout = run(each, memory, clock);
  memory.trace = undefined;
  const [read, written] = [listed(trace.read), listed(trace.written)];
  // The printer's stores change in place, so what a passage did with one cannot be told from the trace.
  const usesStore = [...read, ...written].some(({ value }) => value instanceof Map);
  if (usesStore || printout.hasReadClock) runs.delete(each.passage);
  else runs.set(each.passage, { printout, read, written });
  return printout;
};

function stillHold(values: Values, memory: Memory): boolean {
  for (const { state, value } of values) if (!isAlike(memory.get(state), value)) return false;
  return true;
}

function listed(values: Trace["read"]): Values {
  return Array.from(values, ([state, value]) => ({ state, value }));
}

/** A state that holds a command is alike only if it holds the very same one, since fields lead back to it. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value?.constructor === Object;
}
