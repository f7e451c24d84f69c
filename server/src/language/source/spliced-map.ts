import type { Bytes } from "../../base/bytes";
import { lastAtOrBefore, type Span } from "../../base/span";
import type { SourceMap } from "./offset-map";
import type { Wire } from "./wire";

/** Whole lines of an earlier text: where they start now, and how far that is from where `map` and `bytes` have them. */
interface Part {
  readonly map: SourceMap;
  readonly bytes: Bytes;
  readonly sourceStart: number;
  readonly wireStart: number;
  readonly sourceShift: number;
  readonly wireShift: number;
}

/** The map of an edited text, made of stretches of earlier maps, so that an edit copies none of them. */
export class SplicedMap implements SourceMap {
  private constructor(
    readonly parts: readonly Part[],
    private readonly length: number,
  ) {}

  static of({ map, bytes }: Wire): SplicedMap {
    if (map instanceof SplicedMap) return map;
    return new SplicedMap([{ map, bytes, sourceStart: 0, wireStart: 0, sourceShift: 0, wireShift: 0 }], bytes.length);
  }

  /** The map once some whole lines give way to others, which were compiled by themselves. */
  spliced(lines: Span, { map, bytes }: Wire, sourceLength: number): SplicedMap {
    const [wireStart, wireEnd] = [this.toWire(lines.start), this.toWire(lines.end)];
    const [bySource, byWire] = [lines.start + sourceLength - lines.end, wireStart + bytes.length - wireEnd];
    const after = this.parts.slice(this.indexAt(lines.end)).map((part) => ({
      map: part.map,
      bytes: part.bytes,
      sourceStart: Math.max(part.sourceStart, lines.end) + bySource,
      wireStart: Math.max(part.wireStart, wireEnd) + byWire,
      sourceShift: part.sourceShift + bySource,
      wireShift: part.wireShift + byWire,
    }));
    const added = { map, bytes, sourceStart: lines.start, wireStart, sourceShift: lines.start, wireShift: wireStart };
    const before = this.parts.filter(({ sourceStart }) => sourceStart < lines.start);
    return new SplicedMap([...before, added, ...after], this.length + byWire);
  }

  /** Some of the wire bytes, or all. V8 joins the parts only when the result is read. */
  bytes(start = 0, end = this.length): Bytes {
    return this.parts.reduce((joined, { bytes, wireStart, wireShift }, index) => {
      const [from, to] = [Math.max(start, wireStart), Math.min(end, this.parts[index + 1]?.wireStart ?? this.length)];
      return from < to ? joined + bytes.slice(from - wireShift, to - wireShift) : joined;
    }, "");
  }

  toSource({ start, end }: Span): Span {
    if (this.length === 0) return { start: 0, end: 0 };
    const last = Math.min(end, this.length);
    const to = last > 0 ? this.sourceOfByte(last - 1).end : this.sourceOfByte(0).start;
    const from = start < last ? this.sourceOfByte(start).start : to;
    return { start: from, end: Math.max(from, to) };
  }

  toWire(offset: number): number {
    const { map, sourceShift, wireShift } = this.parts[this.indexAt(offset)]!;
    return map.toWire(Math.max(0, offset) - sourceShift) + wireShift;
  }

  private indexAt(offset: number): number {
    return lastAtOrBefore(this.parts.length, (index) => this.parts[index]!.sourceStart, Math.max(0, offset));
  }

  private sourceOfByte(offset: number): Span {
    const index = lastAtOrBefore(this.parts.length, (each) => this.parts[each]!.wireStart, offset);
    const { map, sourceShift, wireShift } = this.parts[index]!;
    const { start, end } = map.toSource({ start: offset - wireShift, end: offset - wireShift + 1 });
    return { start: start + sourceShift, end: end + sourceShift };
  }
}

/** A slice of the bytes. After an edit, reading `wire.bytes` itself would first copy them all. */
export function bytesBetween({ map, bytes }: Wire, start: number, end: number): Bytes {
  return map instanceof SplicedMap ? map.bytes(start, end) : bytes.slice(start, end);
}
