import { setTimeout as pause } from "node:timers/promises";
import {
  ErrorCodes,
  ResponseError,
  TextDocuments,
  type ClientCapabilities,
  type Connection,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { KnownJobs } from "../label/printer/known-jobs";
import { OpenFile, type EarlierWork } from "./open-file";
import { readSettings, type Settings } from "./settings";

const LONGEST_TURN_MS = 25;
const DATA_POLL_MS = 1000;

/** The open documents and their settings. */
export class Workspace {
  /** What the client said it can do. Empty until it has initialized the server. */
  capabilities: ClientCapabilities = {};
  private readonly documents = new TextDocuments(TextDocument);
  private readonly files = new Map<string, OpenFile>();
  private readonly settings = new Map<string, Promise<Settings>>();
  private readonly earlierWork = new Map<string, EarlierWork>();
  private readonly pickedData = new Map<string, string>();
  private readonly changeListeners: ((uri: string) => void)[] = [];
  /** From a client that sends its settings instead of being asked for them. */
  private pushedSettings: unknown;

  constructor(private readonly connection: Connection) {
    this.documents.onDidChangeContent(({ document }) => this.refresh(document.uri));
    this.documents.onDidSave(({ document }) => this.refresh(document.uri));
    this.onClose((uri) =>
      [this.files, this.settings, this.earlierWork, this.pickedData].forEach((map) => map.delete(uri)),
    );
    connection.onDidChangeConfiguration(({ settings }) =>
      this.changeSettings((settings as { sbpl?: unknown } | null)?.sbpl),
    );
    this.documents.listen(connection);
    // A data file is often saved by a spreadsheet, of which the editor knows nothing.
    setInterval(() => this.files.forEach((_, uri) => this.refreshIfDataChanged(uri)), DATA_POLL_MS).unref();
  }

  /** The newest version of an open document. Use it before awaiting anything else: its positions follow later edits. */
  async file(uri: string): Promise<OpenFile> {
    let settings: Settings;
    for (let asked; asked !== this.settingsOf(uri);) settings = await (asked = this.settingsOf(uri));
    const document = this.documents.get(uri);
    if (!document) {
      this.settings.delete(uri);
      throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is not open as SBPL.`);
    }
    this.refreshIfDataChanged(uri);
    if (!this.earlierWork.has(uri)) this.earlierWork.set(uri, { knownJobs: new KnownJobs() });
    if (!this.files.has(uri)) {
      this.files.set(uri, new OpenFile(document, settings!, this.earlierWork.get(uri)!, this.pickedData.get(uri)));
    }
    return this.files.get(uri)!;
  }

  /**
   * The newest version, once it is checked. Other requests are answered in the meantime, and the work on a version is
   * dropped when a newer one comes.
   */
  async checkedFile(uri: string): Promise<OpenFile> {
    for (;;) {
      const file = await this.file(uri);
      if (file.checkFor(LONGEST_TURN_MS)) return file;
      await pause(1);
    }
  }

  isOpen(uri: string): boolean {
    return this.documents.get(uri) !== undefined;
  }

  /** Called when a document opens, and whenever its text, its settings or its data change. */
  onChange(listener: (uri: string) => void): void {
    this.changeListeners.push(listener);
  }

  onClose(listener: (uri: string) => void): void {
    this.documents.onDidClose(({ document }) => listener(document.uri));
  }

  changeSettings(pushed: unknown): void {
    this.pushedSettings = pushed ?? this.pushedSettings;
    this.settings.clear();
    this.earlierWork.clear();
    for (const uri of this.documents.keys()) this.refresh(uri);
  }

  pickDataFile(uri: string, path: string | undefined): void {
    if (path === undefined) this.pickedData.delete(uri);
    else this.pickedData.set(uri, path);
    this.refresh(uri);
  }

  /** Drops what was worked out for a document. */
  refresh(uri: string): void {
    this.files.delete(uri);
    for (const listener of this.changeListeners) listener(uri);
  }

  private refreshIfDataChanged(uri: string): void {
    if (this.files.get(uri)?.hasStaleData()) this.refresh(uri);
  }

  private settingsOf(uri: string): Promise<Settings> {
    if (!this.settings.has(uri)) {
      const asked: Promise<unknown> = this.capabilities.workspace?.configuration
        ? this.connection.workspace.getConfiguration({ scopeUri: uri, section: "sbpl" }).catch(() => undefined)
        : Promise.resolve(undefined);
      this.settings.set(
        uri,
        asked.then((sent) => readSettings(sent ?? this.pushedSettings)),
      );
    }
    return this.settings.get(uri)!;
  }
}
