import type { Connection, TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { EditorNotifications, Trust } from "../messages/files";
import type { SavedState } from "./saved-source";

/** What only the editor knows: whether a document is as it was saved, and whether the workspace is trusted. */
export class EditorFacts {
  /** The folders of an untrusted workspace, as URIs. */
  confinedTo: readonly string[] | undefined;
  private readonly told = new Map<string, number | null>();
  /** The version that each document was opened or last saved at. */
  private readonly seen = new Map<string, number>();

  /** `refresh` drops what was read and worked out for a document. */
  constructor(connection: Connection, documents: TextDocuments<TextDocument>, refresh: (uri: string) => void) {
    for (const event of [documents.onDidOpen, documents.onDidSave]) {
      event(({ document }) => void this.seen.set(document.uri, document.version));
    }
    documents.onDidClose(({ document }) => [this.told, this.seen].forEach((map) => map.delete(document.uri)));
    connection.onNotification("sbpl/savedVersion", ({ uri, version }: EditorNotifications["sbpl/savedVersion"]) => {
      this.told.set(uri, version);
      if (documents.get(uri)) refresh(uri);
    });
    connection.onNotification("sbpl/trust", (trust: Trust) => {
      this.setTrust(trust);
      documents.keys().forEach((uri) => refresh(uri));
    });
  }

  /** A client that says nothing of trust has no such notion. */
  setTrust(trust: Trust | undefined): void {
    this.confinedTo = trust?.isTrusted === false ? trust.folders : undefined;
  }

  savedStateOf({ uri, version }: TextDocument): SavedState {
    if (this.told.has(uri)) return this.told.get(uri) === version ? "saved" : "modified";
    return this.seen.get(uri) === version ? "untouched" : "modified";
  }
}
