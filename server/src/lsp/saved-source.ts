import { Cache } from "../base/cache";
import { refuseIfTooLarge } from "../base/limits";
import { NotLoaded } from "../base/platform";
import { detectNotation, isCompiled } from "../language/source/notation";
import { decodeSource, type Source } from "../language/source/source";
import type { Place } from "./places/place";

/** "untouched": the client does not say, but it has sent no change since it opened or saved the document. */
export type SavedState = "saved" | "untouched" | "modified";

/**
 * An editor's text is not a raw file's bytes: line endings are changed, and bytes that it cannot decode are lost. So
 * while a document is as it was saved, the bytes come from the file.
 */
export function sourceOf(place: Place | undefined, text: string, state: SavedState): Source {
  if (state === "modified" || !place) return { text };
  const isShownRaw = !isCompiled(detectNotation(text));
  // In the wrong width of character, such as UTF-16, nothing of a job is left in its text.
  const mayBeRaw = isShownRaw || (state === "saved" && text !== "" && !/[!-~]{2}/.test(text));
  const onDisk = mayBeRaw ? savedSource(place) : undefined;
  const bytes = onDisk?.bytes;
  if (bytes === undefined) return { text };
  if (!isShownRaw) return isCompiled(detectNotation(bytes)) ? { text } : onDisk!;
  return state === "saved" || skeletonOf(text) === skeletonOf(bytes) ? { text, bytes } : { text };
}

const saved = new Cache<string, Source>(2);

function savedSource(place: Place): Source | undefined {
  try {
    return saved.obtain(place.stamp(), () => decodeSource(place.read(refuseIfTooLarge)));
  } catch (error) {
    if (error instanceof NotLoaded) throw error;
    // The file is gone or unreadable, and the editor's text is all there is.
    return undefined;
  }
}

/** What is the same in every encoding. An editor may open a document with changes that it has kept from last time. */
function skeletonOf(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[^\0-\x7f][^\0-\x3f]*/g, "");
}
