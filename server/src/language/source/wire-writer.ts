import { joinBuffers, toBytes, type Bytes } from "../../base/bytes";
import { LIMITS } from "../../base/limits";
import type { Span } from "../../base/span";
import { encodeText, isUtf8Name } from "./encoding";
import { OffsetMap } from "./offset-map";

const CLUSTER = /\p{L}\p{M}{1,4}/uy;

/** Gathers the bytes that parts of a text stand for, and the map back to them. */
export class WireWriter {
  readonly map: OffsetMap;
  readonly unencodable: Span[] = [];
  private buffer: Uint8Array;
  private readonly encoded = new Map<string, Bytes | undefined>();

  constructor(
    private readonly text: string,
    private readonly encoding: string,
  ) {
    this.buffer = new Uint8Array(text.length);
    this.map = new OffsetMap(text.length >> 4);
  }

  addNamed(bytes: Bytes, start: number, end: number): void {
    if (bytes.length <= 1) return this.add(bytes, start, end);
    // A tag: its "<" stands for the ESC, and the last byte of its code takes the ">".
    this.add(bytes.slice(0, -1), start, end - 2);
    this.add(bytes.slice(-1), end - 2, end);
  }

  addText(start: number, end: number): void {
    for (let at = this.addAscii(start, end); at < end; at = this.addAscii(at, end)) {
      const character = this.composableAt(at) ?? String.fromCodePoint(this.text.codePointAt(at)!);
      const span = { start: at, end: (at += character.length) };
      const bytes = this.encode(character);
      if (bytes === undefined && this.unencodable.length <= LIMITS.diagnostics) this.unencodable.push(span);
      this.add(bytes ?? "?", span.start, span.end);
    }
  }

  bytes(): Bytes {
    return toBytes(this.buffer.subarray(0, this.map.length));
  }

  /** Says where it stopped. */
  private addAscii(start: number, end: number): number {
    const { text, map } = this;
    const buffer = this.withRoomFor(end - start);
    let at = start;
    for (let to = map.length, code; at < end && (code = text.charCodeAt(at)) < 0x80; at++) buffer[to++] = code;
    if (at > start && at < end && this.composableAt(at - 1)) at--;
    map.add(at - start, start, at);
    return at;
  }

  private add(bytes: Bytes, start: number, end: number): void {
    const buffer = this.withRoomFor(bytes.length);
    for (let index = 0; index < bytes.length; index++) buffer[this.map.length + index] = bytes.charCodeAt(index);
    this.map.add(bytes.length, start, end);
  }

  private withRoomFor(count: number): Uint8Array {
    const needed = this.map.length + count;
    if (needed > this.buffer.length) this.buffer = joinBuffers([this.buffer, new Uint8Array(count + (needed >> 1))]);
    return this.buffer;
  }

  /** A letter and its separate accents, as macOS writes them, if the encoding has them only as one character. */
  private composableAt(at: number): string | undefined {
    if (isUtf8Name(this.encoding)) return undefined;
    CLUSTER.lastIndex = at;
    const cluster = CLUSTER.exec(this.text)?.[0];
    return cluster && encodeText(cluster, this.encoding) === undefined && this.encode(cluster) ? cluster : undefined;
  }

  private encode(character: string): Bytes | undefined {
    const { encoded, encoding } = this;
    if (!encoded.has(character)) {
      encoded.set(character, encodeText(character, encoding) ?? encodeText(character.normalize(), encoding));
    }
    return encoded.get(character);
  }
}
