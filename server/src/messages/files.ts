/** A change to a document, in offsets of its text. */
export interface OffsetEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Edits, and the version of the document that they are for. */
export interface VersionedEdits {
  readonly version: number;
  readonly edits: readonly OffsetEdit[];
}

export type Resolution = 203 | 305 | 609;

export interface FileFacts {
  readonly dpi: Resolution;
  readonly labelCount: number;
  /** It is a saved raw file, and the editor's text cannot hold its bytes. */
  readonly isLossy: boolean;
}

/** A document of this scheme is the raw file at the same path, in the readable notation. */
export const CAPTURE_SCHEME = "sbpl-capture";

/** `folders` are the workspace's, as URIs. */
export interface Trust {
  readonly isTrusted: boolean;
  readonly folders: readonly string[];
}

/** What the client tells the server unasked. */
export interface EditorNotifications {
  /** The version of a document that is on disk, or null while it has unsaved changes. */
  "sbpl/savedVersion": { uri: string; version: number | null };
  "sbpl/trust": Trust;
}

/** What the server asks of a client whose `initializationOptions` have `readsFiles`. */
export interface EditorRequests {
  /** Null if there is no such file. One that still has the stamp comes without its content. */
  "sbpl/readFile": {
    params: { uri: string; unlessStamp?: string };
    result: { stamp: string; content?: string } | null;
  };
  "sbpl/writeFile": { params: { uri: string; content: string }; result: void };
  /** A file of the extension's own dist folder, for a server that runs in a browser. */
  "sbpl/readOwnFile": { params: { name: string }; result: string };
}

/** File contents travel as base64, and a `path` may be a URI. */
export interface FileRequests {
  "sbpl/fileFacts": { params: { uri: string }; result: FileFacts };
  /** An open document in the readable notation. */
  "sbpl/readable": { params: { uri: string }; result: string };
  /** Any file's content in the readable notation. If it `isRaw`, saving that as a capture gives the same bytes. */
  "sbpl/readCapture": { params: { content: string }; result: { text: string; isRaw: boolean } };
  /** Writes the bytes that a capture's text stands for. `encoding` is that of the settings. */
  "sbpl/saveCapture": { params: { uri: string; content: string; encoding: string }; result: { lostComments: boolean } };
  /** The sheets of a document's data file, if that is a workbook. */
  "sbpl/sheets": { params: { uri: string }; result: readonly string[] };
  "sbpl/useSheet": { params: { uri: string; sheet: string }; result: VersionedEdits };
  "sbpl/rawBytes": { params: { uri: string }; result: string };
  /** Names a template's data file: in its header comment, or for as long as it is open if it cannot have one. */
  "sbpl/useDataFile": { params: { uri: string; path: string }; result: VersionedEdits };
  /** Writes the files, and gives how many labels they hold. The first `skipped` labels do not count. */
  "sbpl/export": {
    params: { uri: string; path: string; label: number | "all"; record?: number; skipped?: number };
    result: number;
  };
  "sbpl/rescale": {
    params: { uri: string; from: Resolution; to: Resolution };
    result: VersionedEdits & { readonly inexact: readonly string[] };
  };
}

export interface FileNotifications {
  "sbpl/exportProgress": { path: string; done: number; total: number };
}
