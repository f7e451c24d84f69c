import { toBuffer, toBytes, type Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import type { Span } from "../../base/span";
import { isUtf8, toUtf16 } from "../../base/unicode";
import { encodeText } from "./encoding";
import { wideEncodingOf } from "./legacy-encoding";
import type { Source } from "./source";

/**
 * A file's content with edits of its text made in it. Every other byte stays as it is, even one that could not be
 * decoded. It refuses edits that cannot be placed among the bytes, or written in the file's encoding.
 */
export function editedContent(
  name: string,
  content: Uint8Array,
  { source, encoding }: { readonly source: Source; readonly encoding: string },
  edits: readonly (Span & { readonly text: string })[],
): Uint8Array {
  const refuse = (): never => {
    throw new Refusal(`${name} is left as it is: it cannot be written back in its encoding. Save it as UTF-8.`);
  };
  const bytes = toBytes(content);
  const encode = encoderOf(bytes, source.guessedEncoding ?? encoding);
  const bom = /^(?:\xef\xbb\xbf|\xff\xfe(?:\0\0)?|(?:\0\0)?\xfe\xff)?/.exec(bytes)![0];
  const isByteForByte = source.text.length === bytes.length - bom.length;
  let [result, inText, inBytes] = [bom, 0, bom.length];
  /** The bytes of the text up to here. */
  const passTo = (end: number): Bytes => {
    const passed = source.text.slice(inText, (inText = end));
    return bytes.slice(inBytes, (inBytes += isByteForByte ? passed.length : (encode(passed)?.length ?? NaN)));
  };
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    const written = text.includes("\ufffd") && !isUtf8(bytes) ? undefined : encode(text);
    result += passTo(start) + (written ?? refuse());
    passTo(end);
  }
  result += passTo(source.text.length);
  return inBytes === bytes.length ? toBuffer(result) : refuse();
}

function encoderOf(bytes: Bytes, legacy: string): (text: string) => Bytes | undefined {
  const wide = wideEncodingOf(bytes.slice(0, 16));
  if (wide?.startsWith("utf-16")) return (text) => toUtf16(text, wide === "utf-16le" ? "le" : "be");
  if (wide) return (text) => Array.from(text, (character) => inUtf32(character, wide === "utf-32le")).join("");
  const encoding = isUtf8(bytes) ? "utf-8" : legacy;
  return (text) => encodeText(text, encoding);
}

function inUtf32(character: string, isLittleEndian: boolean): Bytes {
  const unit = new Uint8Array(4);
  new DataView(unit.buffer).setUint32(0, character.codePointAt(0)!, isLittleEndian);
  return toBytes(unit);
}
