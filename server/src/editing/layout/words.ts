// Between what a field says as a person types it, and its bytes.
import { isAscii, toBuffer, toHex, type Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { toUtf16 } from "../../base/unicode";
import type { Analysis } from "../../label/analysis";
import type { Field } from "../../label/printer/field";
import { decodeText, encodeText } from "../../language/source/encoding";
import { isCompiled } from "../../language/source/notation";
import { plainDataOf, withPlainData } from "./barcode-data";
import { contentOf, kindOf, withParameter, type Draft } from "./draft";

/** Besides the file's own, the encodings that a printer is likely to be reading text in. */
const USUAL_ENCODINGS = ["cp858", "utf-8", "windows-1252", "shift_jis", "jis", "utf-16"];
const OWN_ENCODERS: Readonly<Record<string, (text: string) => Bytes | undefined>> = {
  jis: (text) =>
    encodeText(text, "euc-jp")?.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(byte.charCodeAt(0) - 0x80)),
  "utf-16": (text) => toUtf16(text, "be"),
};
const CONTROL_PICTURES = 0x2400;

/** Undefined if its bytes are not text. A control character is shown as its picture, such as ␍. */
export function wordsOf(analysis: Analysis, draft: Draft, field: Field | undefined): string | undefined {
  const content = contentOf(draft)!;
  const isText = kindOf(draft) === "text";
  const bytes = isText ? content.text : plainDataOf(draft, field, analysis.model);
  const printed = isText && !content.hasPlaceholder ? field?.shape.text?.replaceAll("\n", "\r") : undefined;
  const isCoded = content.parameter.kind === "pattern" || (isText && bytes.includes("\0"));
  const words = isCoded ? printed : (decoded(bytes, isText ? [analysis.encoding] : ["utf-8", "shift_jis"]) ?? printed);
  if (words === undefined || words.includes("\ufffd")) return undefined;
  return words.replace(/[\0-\x1f]/g, (control) => String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)));
}

/** `field` is the same field as it is drawn now, which shows how the printer reads its bytes. */
export function withWords(analysis: Analysis, draft: Draft, typed: string, field?: Field): Draft {
  const words = typed.replace(/[␀-␟]/g, (picture) => String.fromCharCode(picture.charCodeAt(0) - CONTROL_PICTURES));
  if (words === "") throw new Refusal("A field cannot be empty. To be rid of it, delete it.");
  if (kindOf(draft) !== "text") return withPlainData(draft, encoded(words, "utf-8"), analysis.model);
  const isHex = contentOf(draft)!.parameter.kind === "pattern";
  return withParameter(draft, "text", bytesThatPrint(words, analysis, field, isHex), analysis.model);
}

/** Text is sent in the file's encoding, unless the printer would then print other letters and some other bytes are right. */
function bytesThatPrint(words: string, { encoding, wire }: Analysis, field: Field | undefined, isHex: boolean): Bytes {
  // The text of a raw file cannot hold any other bytes.
  const others = field && (isHex || isCompiled(wire.notation)) ? USUAL_ENCODINGS : [];
  const write = (text: string, name: string): Bytes | undefined => {
    const bytes = OWN_ENCODERS[name] ? OWN_ENCODERS[name](text) : encodeText(text, name);
    return bytes && isHex ? toHex(toBuffer(bytes)).toUpperCase() : bytes;
  };
  // With no KC the preview reads kanji in either code, so the one that the field has comes first.
  const present = isHex
    ? others.filter((name) => write(field?.shape.text ?? "", name) === field?.data.toUpperCase())
    : [];
  for (const name of [...present, encoding, ...others]) {
    const bytes = write(words, name);
    if (bytes && field?.content.compose(bytes, () => undefined)?.text === words.replaceAll("\r", "\n")) return bytes;
  }
  if (isHex) throw new Refusal("This field's kanji code cannot hold that text.");
  return encoded(words, encoding);
}

function decoded(bytes: Bytes, encodings: readonly string[]): string | undefined {
  if (isAscii(bytes)) return bytes;
  return encodings.map((encoding) => decodeText(bytes, encoding)).find((text) => !text.includes("\ufffd"));
}

function encoded(words: string, encoding: string): Bytes {
  const bytes = encodeText(words, encoding);
  if (bytes === undefined) throw new Refusal(`The file is sent in ${encoding}, which cannot hold "${words}".`);
  return bytes;
}
