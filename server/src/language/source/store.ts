import { isUtf8 } from "node:buffer";
import { toBuffer, toBytes } from "../bytes";
import { encodeText } from "./encoding";
import type { Source } from "./source";

/** A changed text, stored the way its file was. Undefined if that would not give back the bytes that were read. */
export function storedLike(
  content: Uint8Array,
  { source, encoding }: { readonly source: Source; readonly encoding: string },
  text: string,
): Buffer | undefined {
  const head = toBytes(content.subarray(0, 4));
  if (head.startsWith("\xff\xfe") && !head.endsWith("\0\0")) return Buffer.from(`\ufeff${text}`, "utf16le");
  if (head.startsWith("\xfe\xff")) return Buffer.from(`\ufeff${text}`, "utf16le").swap16();
  if (isUtf8(content) && !content.includes(0)) {
    return Buffer.from(head.startsWith("\xef\xbb\xbf") ? `\ufeff${text}` : text);
  }
  const legacy = source.guessedEncoding ?? encoding;
  const bytes = encodeText(source.text, legacy) === toBytes(content) ? encodeText(text, legacy) : undefined;
  return bytes === undefined ? undefined : toBuffer(bytes);
}
