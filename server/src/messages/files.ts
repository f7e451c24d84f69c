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

export type CodeLanguage = "csharp" | "java" | "python" | "javascript";
export type Resolution = 203 | 305 | 609;

export interface FileFacts {
  readonly dpi: Resolution;
  readonly labelCount: number;
  /** It is a saved raw file, and the editor's text cannot hold its bytes. */
  readonly isLossy: boolean;
}

/** File contents travel as base64. */
export interface FileRequests {
  "sbpl/fileFacts": { params: { uri: string }; result: FileFacts };
  /** Any file's content, or an open document, in the readable notation. */
  "sbpl/readable": { params: { content: string } | { uri: string }; result: string };
  "sbpl/rawBytes": { params: { uri: string }; result: string };
  /** The job in a piece of program. With `uri`, it is spelt in that document's notation. */
  "sbpl/fromCode": {
    params: { code: string; languageId: string; uri?: string };
    result: { text: string; warning?: string };
  };
  "sbpl/asCode": { params: { uri: string; language: CodeLanguage; start: number; end: number }; result: string };
  /** Names a template's data file: in its header comment, or for as long as it is open if it cannot have one. */
  "sbpl/useDataFile": { params: { uri: string; path: string }; result: VersionedEdits };
  /** Writes the files, and gives how many labels they hold. */
  "sbpl/export": { params: { uri: string; path: string; label: number | "all"; record?: number }; result: number };
  "sbpl/pictureSize": { params: { content: string }; result: { width: number; height: number } };
  /** `at` is a point on the label, in dots from 0. The graphic goes into the job at `offset` in the text. */
  "sbpl/insertImage": {
    params: {
      uri: string;
      content: string;
      width: number;
      dither: boolean;
      offset: number;
      at?: { x: number; y: number };
    };
    result: VersionedEdits;
  };
  "sbpl/rescale": {
    params: { uri: string; from: Resolution; to: Resolution };
    result: VersionedEdits & { readonly inexact: readonly string[] };
  };
}

export interface FileNotifications {
  "sbpl/exportProgress": { path: string; done: number; total: number };
}
