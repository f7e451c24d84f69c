// How a file flows through the core: a record at a time, and within that a passage at a time.
import { movedBy } from "../base/span";
import type { Analysis } from "../label/analysis";
import type { Printout } from "../label/printer/interpreter";
import type { Memory } from "../label/printer/state";
import { runPrinter } from "../label/run";
import type { DataRecord } from "../language/data/table";
import { parsePassages } from "../language/parser/parse";
import type { SbplDocument } from "../language/source/document";
import { ShiftedMap, type SourceMap } from "../language/source/offset-map";
import { filler, type Filling } from "../language/templates/fill";
import { placed, type MapFinder, type PlacedPassage } from "../language/templates/placed-passage";
import { fitter } from "./fit";

/** The document once, or filled once for each record. */
export interface Copy {
  readonly document: SbplDocument;
  readonly record?: number;
  readonly fillings: readonly Filling[];
}

export function* copiesOf(
  document: SbplDocument,
  records: Iterable<DataRecord> | undefined,
  clock: Date,
): Iterable<Copy> {
  if (!records) return yield { document, fillings: [] };
  const [fill, fit] = [filler(document), fitter(document, clock)];
  for (const record of records) {
    const { wire, fillings } = fill(record);
    const filled = { document: { ...document, wire, placeholders: undefined }, fillings };
    const copy = fit?.(filled.document, fillings) ?? filled;
    yield { document: copy.document, fillings: copy.fillings, record: record.number };
  }
}

export function* passagesOf(copies: Iterable<Copy>): Iterable<PlacedPassage> {
  // A passage is forgotten with the last field of it that the printer holds. A value that led back to its key would
  // keep each passage until a full collection.
  const maps = new WeakMap<object, SourceMap>();
  const mapOf: MapFinder = (passage) => maps.get(passage);
  for (const { document, record, fillings } of copies) {
    const { wire, model, codes, placeholders } = document;
    let [start, next] = [0, 0];
    for (const passage of parsePassages(wire.bytes, model, { codes, placeholders })) {
      const end = start + passage.bytes.length;
      const own: Filling[] = [];
      for (; next < fillings.length && (fillings[next]!.start < end || end === wire.bytes.length); next++) {
        own.push(start === 0 ? fillings[next]! : { ...fillings[next]!, ...movedBy(fillings[next]!, -start) });
      }
      maps.set(passage, new ShiftedMap(wire.map, start));
      yield placed(passage, document, start, mapOf, record, own);
      start = end;
    }
  }
}

export type Runner = (passage: PlacedPassage, memory: Memory, clock: Date) => Printout;

export const run: Runner = ({ commands, model, stock, wire, isFirst }, memory, clock) =>
  runPrinter(commands, {
    model,
    clock,
    stock,
    memory,
    bytes: wire.bytes,
    sourceEncoding: wire.encoding,
    followsJobs: !isFirst,
  });

/** Runs passages in turn on one printer. Each becomes its analysis, so that nothing is copied. */
export function* analysesOf(
  passages: Iterable<PlacedPassage>,
  memory: Memory,
  clock: Date,
  runner = run,
): Iterable<Analysis> {
  let labelsBefore = 0;
  for (const passage of passages) {
    const analysis = passage as { -readonly [Key in keyof Analysis]: Analysis[Key] };
    analysis.printout = runner(passage, memory, clock);
    analysis.labelsBefore = labelsBefore;
    labelsBefore += analysis.printout.labelCount;
    yield analysis;
  }
}
