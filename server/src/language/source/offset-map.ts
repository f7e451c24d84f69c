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
  /** Three numbers a piece: its wire start, its source start and its source end. */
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
    const joins = last >= 0 && this.sourceEnd(last) === sourceStart && wireLength === sourceEnd - sourceStart;
    if (joins && this.isLinear(last)) this.pieces[3 * last + 2] = sourceEnd;
    else {
      if (3 * this.count === this.pieces.length) {
        const grown = new Int32Array(2 * this.pieces.length);
        grown.set(this.pieces);
        this.pieces = grown;
      }
      const at = 3 * this.count++;
      this.pieces[at] = this.length;
      this.pieces[at + 1] = sourceStart;
      this.pieces[at + 2] = sourceEnd;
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
    return this.wireStart(piece) + (this.isLinear(piece) ? offset - this.sourceStart(piece) : 0);
  }

  private sourceOfByte(offset: number): Span {
    const piece = lastAtOrBefore(this.count, (index) => this.wireStart(index), offset);
    if (!this.isLinear(piece)) return { start: this.sourceStart(piece), end: this.sourceEnd(piece) };
    const start = this.sourceStart(piece) + offset - this.wireStart(piece);
    return { start, end: start + 1 };
  }

  private isLinear(piece: number): boolean {
    return this.wireStart(piece + 1) - this.wireStart(piece) === this.sourceEnd(piece) - this.sourceStart(piece);
  }

  private wireStart(piece: number): number {
    return piece < this.count ? this.pieces[3 * piece]! : this.length;
  }

  private sourceStart(piece: number): number {
    return this.pieces[3 * piece + 1]!;
  }

  private sourceEnd(piece: number): number {
    return this.pieces[3 * piece + 2]!;
  }
}

/** The map of bytes that were made from others, where `inner` leads to those and `outer` from them to the source. */
export function composed(inner: SourceMap, outer: SourceMap): SourceMap {
  return {
    toSource: (span) => outer.toSource(inner.toSource(span)),
    toWire: (offset) => inner.toWire(outer.toWire(offset)),
  };
}
