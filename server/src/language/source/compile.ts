import { ESC, isAscii, type Bytes } from "../bytes";
import { lazy } from "../cache";
import { COMMANDS } from "../commands/table";
import { LIMITS } from "../limits";
import type { Span } from "../span";
import { alignedMap } from "./align";
import { encodeText } from "./encoding";
import { byteNamed } from "./names";
import { isCompiled, type CompiledNotation, type Notation } from "./notation";
import { OffsetMap } from "./offset-map";
import type { Source } from "./source";
import type { Wire } from "./wire";

/** Turns a source into the bytes that it sends. */
export function compile({ text, bytes }: Source, notation: Notation, encoding: string): Wire {
  if (!isCompiled(notation) && bytes !== undefined) {
    return { bytes, map: alignedMap(bytes, text), notation, encoding: undefined, unencodable: [] };
  }
  const writer = new WireWriter(text, encoding);
  if (isCompiled(notation)) compileNames(text, notation, writer);
  else writer.addText(0, text.length);
  return { bytes: writer.bytes(), map: writer.map, notation, encoding, unencodable: writer.unencodable };
}

const LONGEST_NAME = 4;

function compileNames(text: string, notation: CompiledNotation, writer: WireWriter): void {
  const [open, close] = notation === "brackets" ? "[]" : "<>";
  const special = notation === "brackets" ? /[[\r\n]/g : /[<\r\n]/g;
  const escape = `${open}ESC${close}`;
  let plain = endOfLayout(text, 0);
  for (special.lastIndex = plain; special.test(text);) {
    const start = special.lastIndex - 1;
    let end = start + escape.length;
    let bytes: Bytes | undefined = ESC;
    if (text[start] !== open) {
      end = endOfLayout(text, start);
      bytes = "";
    } else if (!text.startsWith(escape, start)) {
      const length = text.slice(start + 1, start + 2 + LONGEST_NAME).indexOf(close!);
      end = start + length + 2;
      bytes = length > 0 ? bytesNamed(text, start, end, notation) : undefined;
      if (bytes === undefined) continue;
    }
    writer.addText(plain, start);
    writer.addNamed(bytes, start, end);
    special.lastIndex = plain = end;
  }
  writer.addText(plain, text.length);
}

const REST_OF_LINE = /[^\r\n]*/y;

/** Skips line breaks, indentation and comments, from the start or the end of a line. */
function endOfLayout(text: string, from: number): number {
  for (let at = from; ; at = REST_OF_LINE.lastIndex) {
    while (text[at] === "\n" || text[at] === " " || text[at] === "\r" || text[at] === "\t") at++;
    if (!text.startsWith("//", at)) return at;
    REST_OF_LINE.lastIndex = at;
    REST_OF_LINE.test(text);
  }
}

/** The command codes, and the few tags that the manuals cut elsewhere than the table does. */
export const tagNames = lazy(() => new Set([...COMMANDS.map(({ code }) => code), "2D", "EX", "GH", "GB", "K", "T"]));

/** Two commands share their tags with bytes: `<BS>` before a digit, and `<NUL>` with a count straight after `<Q>`. */
const COMMAND_NAMED_AS_BYTE = /<BS>\d|(?<=<Q>\d{1,6}\s{0,80})<NUL>\d/y;

function bytesNamed(text: string, start: number, end: number, notation: CompiledNotation): Bytes | undefined {
  const name = text.slice(start + 1, end - 1);
  const byte = byteNamed(name);
  COMMAND_NAMED_AS_BYTE.lastIndex = start;
  if (notation !== "tags" || (byte !== undefined && !COMMAND_NAMED_AS_BYTE.test(text))) return byte;
  const code = [name, name.toUpperCase(), byte].find((each) => each !== undefined && tagNames().has(each));
  return code === undefined ? undefined : ESC + code;
}

/** Pieces are joined as they come, since millions of tiny strings take far more memory than their bytes. */
const PIECES_IN_CHUNK = 4096;

class WireWriter {
  readonly map = new OffsetMap();
  readonly unencodable: Span[] = [];
  private readonly chunks: Bytes[] = [];
  private pieces: Bytes[] = [];
  private readonly isAscii: boolean;
  private readonly encoded = new Map<string, Bytes | undefined>();

  constructor(
    private readonly text: string,
    private readonly encoding: string,
  ) {
    this.isAscii = isAscii(text);
  }

  addNamed(bytes: Bytes, start: number, end: number): void {
    if (bytes.length <= 1) return this.add(bytes, start, end);
    // A tag: its "<" stands for the ESC, and the last byte of its code takes the ">".
    this.add(bytes.slice(0, -1), start, end - 2);
    this.add(bytes.slice(-1), end - 2, end);
  }

  addText(start: number, end: number): void {
    const text = this.text.slice(start, end);
    if (this.isAscii || isAscii(text)) return this.add(text, start, end);
    for (const { 0: run, index } of text.matchAll(/[\0-\x7f]+|[^]/gu)) {
      const span = { start: start + index, end: start + index + run.length };
      const bytes = isAscii(run) ? run : this.encode(run);
      if (bytes === undefined && this.unencodable.length <= LIMITS.diagnostics) this.unencodable.push(span);
      this.add(bytes ?? "?", span.start, span.end);
    }
  }

  bytes(): Bytes {
    return [...this.chunks, this.pieces.join("")].join("");
  }

  private encode(character: string): Bytes | undefined {
    if (!this.encoded.has(character)) this.encoded.set(character, encodeText(character, this.encoding));
    return this.encoded.get(character);
  }

  private add(bytes: Bytes, start: number, end: number): void {
    if (bytes === "") return;
    this.map.add(bytes.length, start, end);
    if (this.pieces.push(bytes) < PIECES_IN_CHUNK) return;
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }
}
