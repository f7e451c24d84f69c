import type { Span } from "../../base/span";
import type { Stretch } from "../parser/command";
import type { Passage } from "../parser/passage";
import type { SbplDocument } from "../source/document";
import { ShiftedMap, type SourceMap } from "../source/offset-map";
import type { Filling } from "./fill";

/** A passage where it lies in one version of a file. Its `wire` holds its own bytes, and maps its own offsets. */
export interface PlacedPassage
  extends
    SbplDocument,
    Pick<Passage, "commands" | "gaps" | "irregular" | "uses" | "isFirst" | "awaitingFrom" | "stoppedAt"> {
  readonly passage: Passage;
  /** The whole file, filled with the record if there is one, and where the passage starts in its bytes. */
  readonly document: SbplDocument;
  readonly start: number;
  readonly isLast: boolean;
  /** The number of the record that filled it. */
  readonly record: number | undefined;
  /** Its commands that took the record's values. */
  readonly fillings: readonly Filling[];
}

/** Finds the map of another passage of the file. */
export type MapFinder = (passage: object) => SourceMap | undefined;

const NO_FILLINGS: readonly Filling[] = [];

/** Each property is named, since spreading them takes several times as long, and each edit places every passage. */
export function placed(
  passage: Passage,
  document: SbplDocument,
  start: number,
  mapOf: MapFinder,
  record?: number,
  fillings = NO_FILLINGS,
): PlacedPassage {
  const { source, directives, model, stock, encoding, codes, placeholders, wire } = document;
  const { bytes, commands, gaps, irregular, uses, isFirst, awaitingFrom, stoppedAt } = passage;
  const map = new PassageMap(wire.map, passage, start, mapOf);
  return {
    source,
    directives,
    model,
    stock,
    encoding,
    codes,
    placeholders,
    wire: { bytes, map, notation: wire.notation, encoding: wire.encoding, unencodable: wire.unencodable },
    commands,
    gaps,
    irregular,
    uses,
    isFirst,
    awaitingFrom,
    stoppedAt,
    passage,
    document,
    start,
    isLast: start + bytes.length === wire.bytes.length,
    record,
    fillings,
  };
}

/** Also maps a span that names another passage. */
class PassageMap extends ShiftedMap {
  constructor(
    whole: SourceMap,
    private readonly passage: Passage,
    start: number,
    private readonly mapOf: MapFinder,
  ) {
    super(whole, start);
  }

  override toSource(span: Stretch): Span {
    const other = span.passage && span.passage !== this.passage ? this.mapOf(span.passage) : undefined;
    return other?.toSource(span) ?? super.toSource(span);
  }
}
