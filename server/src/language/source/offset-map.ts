import { lastAtOrBefore, type Span } from "../../base/span";

/** Maps both ways between the wire bytes and the source text. */
export interface SourceMap {
  /** The text that gave these bytes. An empty span maps to the point just after the byte before it. */
  toSource(span: Span): Span;
  /** The first byte that the text at or after this offset gives. */
  toWire(offset: number): number;
}

/**
 * A map built piece by piece. A piece as long as its source maps byte for character; any other, such as `<ESC>` or
 * an encoded character, maps as a whole.
 */
export class OffsetMap implements SourceMap {
  /**
   * Three numbers a piece: its wire start, its source start and its source end, whose bits are flipped if it maps as a
   * whole. In any other, the first byte takes all the surplus text, so that `<ESC>` and its command are one piece.
   */
  private pieces: Int32Array;
  private count = 0;
  /** The wire bytes mapped so far. */
  length = 0;

  constructor(expectedPieces = 0) {
    this.pieces = new Int32Array(3 * (64 + expectedPieces));
  }

  add(wireLength: number, sourceStart: number, sourceEnd: number): void {
    if (wireLength === 0) return;
    const last = this.count - 1;
    const isLinear = wireLength === sourceEnd - sourceStart;
    const joins = isLinear && last >= 0 && this.sourceEnd(last) === sourceStart && !this.isWhole(last);
    if (joins) this.pieces[3 * last + 2] = sourceEnd;
    else {
      if (3 * this.count === this.pieces.length) {
        const grown = new Int32Array(2 * this.pieces.length);
        grown.set(this.pieces);
        this.pieces = grown;
      }
      const at = 3 * this.count++;
      this.pieces[at] = this.length;
      this.pieces[at + 1] = sourceStart;
      this.pieces[at + 2] = isLinear || (wireLength === 1 && sourceEnd > sourceStart) ? sourceEnd : ~sourceEnd;
    }
    this.length += wireLength;
  }

  toSource({ start, end }: Span): Span {
    if (this.count === 0) return { start: 0, end: 0 };
    const to = end > 0 ? this.sourceOfByte(Math.min(end, this.length) - 1).end : this.sourceStart(0);
    if (start >= Math.min(end, this.length)) return { start: to, end: to };
    const from = this.sourceOfByte(start).start;
    return { start: from, end: Math.max(from, to) };
  }

  toWire(offset: number): number {
    const piece = lastAtOrBefore(this.count, (index) => this.sourceStart(index), offset);
    if (piece < 0) return 0;
    if (offset >= this.sourceEnd(piece)) return this.wireStart(piece + 1);
    return this.wireStart(piece) + (this.isWhole(piece) ? 0 : Math.max(0, offset + 1 - this.endOfFirstByte(piece)));
  }

  private sourceOfByte(offset: number): Span {
    const piece = lastAtOrBefore(this.count, (index) => this.wireStart(index), offset);
    if (this.isWhole(piece)) return { start: this.sourceStart(piece), end: this.sourceEnd(piece) };
    const index = offset - this.wireStart(piece);
    const end = this.endOfFirstByte(piece) + index;
    return { start: index === 0 ? this.sourceStart(piece) : end - 1, end };
  }

  private isWhole(piece: number): boolean {
    return this.pieces[3 * piece + 2]! < 0;
  }

  private endOfFirstByte(piece: number): number {
    return this.sourceEnd(piece) - (this.wireStart(piece + 1) - this.wireStart(piece) - 1);
  }

  private wireStart(piece: number): number {
    return piece < this.count ? this.pieces[3 * piece]! : this.length;
  }

  private sourceStart(piece: number): number {
    return this.pieces[3 * piece + 1]!;
  }

  private sourceEnd(piece: number): number {
    const end = this.pieces[3 * piece + 2]!;
    return end < 0 ? ~end : end;
  }
}

/** The map of bytes that were made from others, where `inner` leads to those and `outer` from them to the source. */
export function composed(inner: SourceMap, outer: SourceMap): SourceMap {
  return {
    toSource: (span) => outer.toSource(inner.toSource(span)),
    toWire: (offset) => inner.toWire(outer.toWire(offset)),
  };
}

/** The map of the bytes from `start` on, whose offsets count from there. */
export class ShiftedMap implements SourceMap {
  constructor(
    private readonly whole: SourceMap,
    private readonly start: number,
  ) {}

  toSource({ start, end }: Span): Span {
    return this.whole.toSource({ start: this.start + start, end: this.start + end });
  }

  toWire(offset: number): number {
    return this.whole.toWire(offset) - this.start;
  }
}
