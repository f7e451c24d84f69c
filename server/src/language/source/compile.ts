import { ESC, type Bytes } from "../../base/bytes";
import { lazy } from "../../base/cache";
import { COMMANDS } from "../commands/table";
import { alignedMap, keepingLineEndings } from "./align";
import { byteNamed } from "./names";
import { bracketsOf, isCompiled, type CompiledNotation, type Notation } from "./notation";
import type { Source } from "./source";
import type { Wire } from "./wire";
import { WireWriter } from "./wire-writer";

/** Turns a source into the bytes that it sends. */
export function compile({ text, bytes }: Source, notation: Notation, encoding: string): Wire {
  if (!isCompiled(notation) && bytes !== undefined) {
    const map = keepingLineEndings(alignedMap(bytes, text), text);
    return { bytes, map, notation, encoding: undefined, unencodable: [] };
  }
  const writer = new WireWriter(text, encoding);
  if (isCompiled(notation)) compileNames(text, notation, writer);
  else writer.addText(0, text.length);
  const map = isCompiled(notation) ? writer.map : keepingLineEndings(writer.map, text);
  return { bytes: writer.bytes(), map, notation, encoding, unencodable: writer.unencodable };
}

const LONGEST_NAME = 4;

function compileNames(text: string, notation: CompiledNotation, writer: WireWriter): void {
  const [open, close] = bracketsOf(notation);
  const openCode = open.charCodeAt(0);
  const escape = `${open}ESC${close}`;
  let plain = endOfLayout(text, 0);
  for (let start = plain; start < text.length; start++) {
    const code = text.charCodeAt(start);
    if (code !== openCode && code !== 0x0a && code !== 0x0d) continue;
    let end = start + escape.length;
    let bytes: Bytes | undefined = ESC;
    if (code !== openCode) {
      end = endOfLayout(text, start);
      bytes = "";
    } else if (!text.startsWith(escape, start)) {
      const length = text.slice(start + 1, start + 2 + LONGEST_NAME).indexOf(close);
      end = start + length + 2;
      bytes = length > 0 ? bytesNamed(text, start, end, notation) : undefined;
      if (bytes === undefined) continue;
    }
    writer.addText(plain, start);
    writer.addNamed(bytes, start, end);
    plain = end;
    start = end - 1;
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
