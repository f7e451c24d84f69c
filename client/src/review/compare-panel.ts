import { Disposable, ViewColumn, window, workspace, type TextDocument, type WebviewPanel } from "vscode";
import { nameOf } from "../files/disk";
import type { Server } from "../server";
import { comparePage } from "./compare-page";
import type { Version } from "./versions";

const PAUSE_MS = 300;

/** Shows how a document's labels differ from an earlier version's, and follows its edits. */
export class ComparePanel {
  private readonly panel: WebviewPanel;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private turn = 0;

  constructor(
    private readonly document: TextDocument,
    private readonly version: Version,
    content: string,
    private readonly server: Server,
  ) {
    const title = `${nameOf(document.uri)} ↔ ${version.name}`;
    this.panel = window.createWebviewPanel("sbpl.compare", title, {
      viewColumn: ViewColumn.Beside,
      preserveFocus: true,
    });
    const listeners = Disposable.from(
      workspace.onDidChangeTextDocument((event) => event.document === document && this.showSoon()),
      workspace.onDidSaveTextDocument((saved) => saved === document && this.showSoon()),
      this.panel.onDidChangeViewState(() => this.panel.visible && this.showSoon()),
    );
    this.panel.onDidDispose(() => {
      listeners.dispose();
      clearTimeout(this.timer);
      this.turn++;
    });
    void this.show(Promise.resolve(content));
  }

  close(): void {
    this.panel.dispose();
  }

  private showSoon(): void {
    clearTimeout(this.timer);
    if (this.panel.visible) this.timer = setTimeout(() => void this.show(this.version.read(this.document)), PAUSE_MS);
  }

  private async show(content: Promise<string>): Promise<void> {
    const turn = ++this.turn;
    const outcome = await content
      .then((earlier) => this.server.ask("sbpl/compare", { uri: this.document.uri.toString(), earlier }))
      .catch((error: Error) => error.message);
    if (turn === this.turn) this.panel.webview.html = comparePage(outcome, this.version.name);
  }
}
