import type { Bytes } from "../bytes";
import { LIMITS } from "../limits";
import type { Span } from "../span";
import { encodeText } from "./encoding";
import { OffsetMap } from "./offset-map";

/** Gathers the bytes that parts of a text stand for, and the map back to them. */
export class WireWriter {
  readonly map: OffsetMap;
  readonly unencodable: Span[] = [];
  private buffer: Buffer;
  private readonly encoded = new Map<string, Bytes | undefined>();

  constructor(
    private readonly text: string,
    private readonly encoding: string,
  ) {
    this.buffer = Buffer.allocUnsafe(text.length);
    this.map = new OffsetMap(text.length >> 3);
  }

  addNamed(bytes: Bytes, start: number, end: number): void {
    if (bytes.length <= 1) return this.add(bytes, start, end);
    // A tag: its "<" stands for the ESC, and the last byte of its code takes the ">".
    this.add(bytes.slice(0, -1), start, end - 2);
    this.add(bytes.slice(-1), end - 2, end);
  }

  addText(start: number, end: number): void {
    for (let at = this.addAscii(start, end); at < end; at = this.addAscii(at, end)) {
      const character = String.fromCodePoint(this.text.codePointAt(at)!);
      const span = { start: at, end: (at += character.length) };
      const bytes = this.encode(character);
      if (bytes === undefined && this.unencodable.length <= LIMITS.diagnostics) this.unencodable.push(span);
      this.add(bytes ?? "?", span.start, span.end);
    }
  }

  bytes(): Bytes {
    return this.buffer.toString("latin1", 0, this.map.length);
  }

  /** Says where it stopped. */
  private addAscii(start: number, end: number): number {
    const { text, map } = this;
    const buffer = this.withRoomFor(end - start);
    let at = start;
    for (let to = map.length, code; at < end && (code = text.charCodeAt(at)) < 0x80; at++) buffer[to++] = code;
    map.add(at - start, start, at);
    return at;
  }

  private add(bytes: Bytes, start: number, end: number): void {
    const buffer = this.withRoomFor(bytes.length);
    for (let index = 0; index < bytes.length; index++) buffer[this.map.length + index] = bytes.charCodeAt(index);
    this.map.add(bytes.length, start, end);
  }

  private withRoomFor(count: number): Buffer {
    const needed = this.map.length + count;
    if (needed > this.buffer.length) this.buffer = Buffer.concat([this.buffer], Math.ceil(1.5 * needed));
    return this.buffer;
  }

  private encode(character: string): Bytes | undefined {
    if (!this.encoded.has(character)) this.encoded.set(character, encodeText(character, this.encoding));
    return this.encoded.get(character);
  }
}
