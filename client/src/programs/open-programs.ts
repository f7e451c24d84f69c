import { EventEmitter, workspace, type Disposable, type TextDocument } from "vscode";
import { State } from "vscode-languageclient";
import type { Server } from "../server";
import { watchPrograms } from "./scan";

/**
 * The programs that the server is told of. The client library would tell it of every file in their languages, and
 * would offer our formatter and our colours for them too.
 */
export class OpenPrograms {
  private readonly documents = new Set<TextDocument>();
  private readonly changes = new EventEmitter<void>();
  /** A program has come or gone. */
  readonly onDidChange = this.changes.event;

  constructor(private readonly server: Server) {}

  has(document: TextDocument): boolean {
    return this.documents.has(document);
  }

  watch(): Disposable[] {
    const { client } = this.server;
    const convert = client.code2ProtocolConverter;
    return [
      this.changes,
      ...watchPrograms(
        (document) => this.open(document),
        (document) => this.has(document),
      ),
      workspace.onDidChangeTextDocument((event) => {
        if (!this.has(event.document) || event.contentChanges.length === 0) return;
        const { uri, version } = event.document;
        this.tell("didChange", convert.asChangeTextDocumentParams(event, uri, version));
      }),
      workspace.onDidCloseTextDocument((document) => {
        if (this.documents.delete(document)) this.tell("didClose", convert.asCloseTextDocumentParams(document));
      }),
      workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("sbpl") && this.changes.fire()),
      // A server that has been started again knows no document.
      client.onDidChangeState(
        ({ newState }) => newState === State.Running && this.documents.forEach((each) => this.open(each)),
      ),
    ];
  }

  private open(document: TextDocument): void {
    this.documents.add(document);
    this.tell("didOpen", this.server.client.code2ProtocolConverter.asOpenTextDocumentParams(document));
    this.changes.fire();
  }

  private tell(what: string, params: object): void {
    this.server.client.sendNotification(`textDocument/${what}`, params).catch(() => undefined);
  }
}
