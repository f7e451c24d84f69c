import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Cache } from "../language/cache";
import { refuseIfTooLarge } from "../language/limits";
import { Refusal } from "../language/refusal";
import { decodeText, encodeText, isKnownEncoding } from "../language/source/encoding";
import { detectNotation, isCompiled } from "../language/source/notation";
import { decodeSource, type Source } from "../language/source/source";

export function pathOf(uri: string): string | undefined {
  return uri.startsWith("file:") ? fileURLToPath(uri) : undefined;
}

/** Changes whenever the file does. */
export function stampOf(path: string): string {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${path} ${mtimeMs} ${size}`;
  } catch {
    return path;
  }
}

export function readFromDisk(path: string): Buffer {
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file?.isFile()) throw new Refusal(`There is no file ${path}.`);
  refuseIfTooLarge(file.size, `${path} is`);
  return readFileSync(path);
}

/**
 * An editor's text is not a raw file's bytes: line endings are changed, and bytes that it cannot decode are lost. So
 * while the text is what the file on disk would show, the bytes come from the disk.
 */
export function sourceOf(uri: string, text: string, encoding: string): Source {
  const bytes = isCompiled(detectNotation(text)) ? undefined : savedBytes(uri);
  if (bytes === undefined) return { text };
  const shown = sameEndings(text);
  const encodings = ["utf-8", encoding, "windows-1252", "shift_jis", "latin1"];
  const isUnmodified = encodings.some((each) => {
    return (
      (each === "utf-8" || /[\x80-\xff]/.test(bytes)) &&
      isKnownEncoding(each) &&
      sameEndings(decodeText(bytes, each)) === shown
    );
  });
  return isUnmodified ? { text, bytes } : { text };
}

/** Whether saving the editor's text as UTF-8 would change the file's bytes. */
export function isLossy({ text, bytes }: Source): boolean {
  return bytes !== undefined && encodeText(text, "utf-8") !== bytes;
}

const saved = new Cache<string, { bytes: Source["bytes"] }>(2);

function savedBytes(uri: string): Source["bytes"] {
  try {
    const path = pathOf(uri);
    return path && saved.obtain(stampOf(path), () => ({ bytes: decodeSource(readFromDisk(path)).bytes })).bytes;
  } catch {
    // The file is gone or unreadable, and the editor's text is all there is.
    return undefined;
  }
}

function sameEndings(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
