import { CAPTURE_SCHEME } from "../../messages/files";
import type { EditorFiles } from "./editor-files";
import { EditorPlace } from "./editor-place";
import { fileBehind, isUri, type Locate, type Place } from "./place";

/** Finds a file on the disk if the server has one, and else through the editor if that can read files. */
export class Places {
  editorReadsFiles = false;

  constructor(
    private readonly onDisk: Locate | undefined,
    readonly copies: EditorFiles,
  ) {}

  /** Takes a URI or a path. */
  find(given: string): Place | undefined {
    const isReadable = this.editorReadsFiles && isUri(given) && !given.startsWith("untitled:");
    return this.onDisk?.(given) ?? (isReadable ? new EditorPlace(fileBehind(given), this.copies) : undefined);
  }

  /** The file whose bytes a document's text stands for. A capture's text is a translation of its file. */
  ofText(uri: string): Place | undefined {
    return uri.startsWith(`${CAPTURE_SCHEME}:`) ? undefined : this.find(uri);
  }

  /** Where a name that is written in a document leads. */
  namedIn(uri: string, name: string): Place | undefined {
    const own = this.onDisk?.(uri);
    if (own) return own.beside(name);
    const isOnDisk = !isUri(name) && (uri.startsWith("untitled:") || /^(?:[a-z]:)?[\\/]/i.test(name));
    return (isOnDisk ? this.onDisk?.(name) : undefined) ?? this.find(uri)?.beside(name);
  }

  /** What to write in a document to lead to a file, if anything does. */
  nameIn(uri: string, place: Place): string | undefined {
    return this.find(uri)?.wayTo(place) ?? (isUri(place.name) ? undefined : place.name);
  }
}
