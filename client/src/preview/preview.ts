import {
  Disposable,
  TabInputText,
  Uri,
  window,
  workspace,
  type ExtensionContext,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextEditorSelectionChangeEvent,
  type WebviewPanel,
} from "vscode";
import type { FromPage, Picture, Span, Subject, ToPage } from "../../../server/src/messages/preview";
import { visibleEditorOf } from "../documents";
import { nameOf } from "../files/disk";
import { onDidChangeTarget } from "../printing/target";
import type { Server } from "../server";
import { editsIn, shifted } from "../shift";
import { onUntitledClosed } from "./first-save";
import { loadPage } from "./page";
import { PageRequests } from "./page-requests";
import type { PreviewPanel } from "./preview-panel";
import { cursorsOf } from "./source-editor";

/** Keeps a panel's picture up with its document and the cursor. */
export class Preview implements PreviewPanel {
  picture: Picture | undefined;
  private readonly requests: PageRequests;
  private followsCursor = false;
  private isDrawing = false;
  private isOutOfDate = false;
  private isClosed = false;
  private awaitingPicture: ToPage | undefined;

  constructor(
    readonly panel: WebviewPanel,
    public subject: Subject,
    context: ExtensionContext,
    private readonly server: Server,
  ) {
    this.requests = new PageRequests(this, context, server);
    const listeners = Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromPage) => this.requests.take(message)),
      window.onDidChangeActiveTextEditor(() => this.followActiveEditor()),
      // A change of language mode closes the document and opens it again.
      workspace.onDidOpenTextDocument((document) => {
        if (document === window.activeTextEditor?.document) this.followActiveEditor();
      }),
      window.onDidChangeTextEditorSelection((event) => this.onCursor(event)),
      workspace.onDidChangeTextDocument((event) => this.onEdit(event)),
      onUntitledClosed((untitled, saved) => {
        if (!this.shows(untitled)) return;
        if (saved) this.follow(saved);
        else this.close();
      }),
      onDidChangeTarget(() => this.requests.sendPrinter()),
    );
    panel.onDidDispose(() => {
      this.isClosed = true;
      listeners.dispose();
    });
    panel.iconPath = Uri.joinPath(context.extensionUri, "media", "icon.png");
    loadPage(panel.webview, context.extensionUri);
  }

  /** Shows the label at `offset`, or else at the cursor. */
  follow(document: TextDocument, offset?: number): void {
    const editor = visibleEditorOf(document);
    if (!this.shows(document)) {
      [this.subject, this.picture] = [{ uri: document.uri.toString() }, undefined];
      this.requests.sendSurroundings();
    }
    this.panel.title = `Preview ${nameOf(document.uri)}`;
    this.followsCursor = true;
    this.turnTo({ offset: offset ?? (editor && cursorsOf(editor)[0]?.start) });
  }

  turnTo(change: Omit<Subject, "uri">): void {
    this.subject = { ...this.subject, ...change };
    void this.draw();
  }

  changed(uri: string): void {
    if (uri === this.subject.uri) void this.draw();
  }

  leaveCursor(): void {
    this.followsCursor = false;
  }

  document(): Thenable<TextDocument> {
    const uri = Uri.parse(this.subject.uri);
    const open = workspace.textDocuments.find((document) => this.shows(document));
    if (open) return Promise.resolve(open);
    // Opening an untitled document that has closed would make a new, empty one. After a reload it is only asleep.
    const isGone = uri.scheme === "untitled" && !hasTab(uri);
    return isGone ? Promise.reject(new Error("That text has been closed.")) : workspace.openTextDocument(uri);
  }

  post(message: ToPage): void {
    if (!this.isClosed) void this.panel.webview.postMessage(message);
  }

  present(message: ToPage): void {
    this.awaitingPicture = message;
    this.panel.reveal();
    void this.draw();
  }

  reveal(): void {
    this.panel.reveal(undefined, true);
  }

  close(): void {
    this.panel.dispose();
  }

  /** One picture is asked for at a time. If anything changes meanwhile, it is dropped and the newest is asked for. */
  private async draw(): Promise<void> {
    this.isOutOfDate = true;
    if (this.isDrawing) return;
    this.isDrawing = true;
    // A hidden panel has no page, and asks for a picture when it gets one again.
    while (this.isOutOfDate && !this.isClosed && this.panel.visible) {
      this.isOutOfDate = false;
      const message = await this.render().catch((error: Error): ToPage => ({ type: "failure", text: error.message }));
      if (this.isOutOfDate) continue;
      this.picture = message.type === "picture" ? message.picture : undefined;
      this.subject = { ...this.subject, label: this.picture?.label ?? this.subject.label };
      this.post(message.type === "picture" ? { ...message, added: this.requests.takeAdded(message) } : message);
      if (this.awaitingPicture) this.post(this.awaitingPicture);
      this.awaitingPicture = undefined;
    }
    this.isDrawing = false;
  }

  private async render(): Promise<ToPage> {
    const { subject } = this;
    const document = await this.document();
    const picture = await this.server.ask("sbpl/render", subject);
    const editor = this.followsCursor ? visibleEditorOf(document) : undefined;
    return { type: "picture", uri: subject.uri, picture, cursors: editor && cursorsOf(editor) };
  }

  private followActiveEditor(): void {
    const document = window.activeTextEditor?.document;
    if (document?.languageId === "sbpl" && !this.shows(document)) this.follow(document);
  }

  private onCursor(event: TextEditorSelectionChangeEvent): void {
    const { document } = event.textEditor;
    if (!this.shows(document) || this.requests.caused(event)) return;
    const cursors = cursorsOf(event.textEditor);
    const offset = cursors[0]?.start ?? 0;
    this.followsCursor = true;
    const isInPicture =
      !this.isDrawing && this.picture?.version === document.version && holds(this.picture.job, offset);
    if (!isInPicture) return this.turnTo({ offset });
    this.subject = { ...this.subject, offset };
    this.post({ type: "cursors", cursors });
  }

  private onEdit(event: TextDocumentChangeEvent): void {
    const { offset } = this.subject;
    if (!this.shows(event.document) || offset === undefined) return;
    this.subject = { ...this.subject, offset: shifted(offset, editsIn(event)) };
  }

  private shows({ uri }: TextDocument): boolean {
    return uri.toString() === this.subject.uri;
  }
}

function hasTab(uri: Uri): boolean {
  const inputs = window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input));
  return inputs.some((input) => input instanceof TabInputText && input.uri.toString() === uri.toString());
}

function holds(span: Span | undefined, offset: number): boolean {
  return span !== undefined && offset >= span.start && offset < span.end;
}
