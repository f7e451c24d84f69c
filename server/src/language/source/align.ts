import { ESC, type Bytes } from "../../base/bytes";
import { lazy } from "../../base/cache";
import { OffsetMap, type SourceMap } from "./offset-map";

/**
 * Maps a raw file's bytes to the text that an editor shows for them. That text has its line endings changed and its
 * other bytes decoded, but keeps every ESC, so the two are matched afresh at each one.
 */
export function alignedMap(bytes: Bytes, text: string): SourceMap {
  const map = lazy(() => {
    const built = new OffsetMap();
    if (bytes === text) built.add(bytes.length, 0, text.length);
    for (let from = 0; built.length < bytes.length;) {
      const to = nextEscape(text, from + 1);
      alignPiece(built, bytes.slice(built.length, nextEscape(bytes, built.length + 1)), text.slice(from, to), from);
      from = to;
    }
    return built;
  });
  return { toSource: (span) => map().toSource(span), toWire: (offset) => map().toWire(offset) };
}

function nextEscape(text: string, from: number): number {
  const at = text.indexOf(ESC, from);
  return at < 0 ? text.length : at;
}

/** The ASCII at the start matches one to one. The rest matches as a whole, apart from the line's end. */
function alignPiece(map: OffsetMap, bytes: Bytes, text: string, offset: number): void {
  let same = 0;
  while (same < bytes.length && bytes[same] === text[same] && bytes.charCodeAt(same) < 0x80) same++;
  const [byteEnd, textEnd] = [contentEnd(bytes, same), contentEnd(text, same)];
  map.add(same, offset, offset + same);
  map.add(byteEnd - same, offset + same, offset + textEnd);
  map.add(bytes.length - byteEnd, offset + textEnd, offset + text.length);
}

function contentEnd(text: string, from: number): number {
  let end = text.length;
  while (end > from && text.charCodeAt(end - 1) < 0x20) end--;
  return end;
}

/** A raw file's parameter may end on the CR of a CRLF, but an editor has no place between the two. */
export function keepingLineEndings(map: SourceMap, text: string): SourceMap {
  const past = (offset: number): number => offset + Number(text[offset - 1] === "\r" && text[offset] === "\n");
  return {
    toSource(span) {
      const { start, end } = map.toSource(span);
      return { start: past(start), end: past(end) };
    },
    toWire: (offset) => map.toWire(offset),
  };
}
