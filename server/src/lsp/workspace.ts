import {
  ErrorCodes,
  ResponseError,
  TextDocuments,
  type ClientCapabilities,
  type Connection,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Refusal } from "../base/refusal";
import { programLanguageOf, type ProgramLanguage } from "../messages/programs";
import { EditorFacts } from "./editor-facts";
import { OpenFile, type EarlierWork } from "./open-file";
import { pause } from "./pause";
import { EditorFiles } from "./places/editor-files";
import type { Locate, Place } from "./places/place";
import { Places } from "./places/places";
import { readSettings, type Settings } from "./settings";

const LONGEST_TURN_MS = 25;
const DATA_POLL_MS = 1000;

/** The open documents and their settings. */
export class Workspace {
  /** What the client said it can do. Empty until it has initialized the server. */
  capabilities: ClientCapabilities = {};
  /** From `initializationOptions`. They hold until the client gives another value for the same setting. */
  initialSettings: unknown;
  readonly editor: EditorFacts;
  readonly places: Places;
  private readonly documents = new TextDocuments(TextDocument);
  private readonly files = new Map<string, OpenFile>();
  private readonly lent = new Map<string, OpenFile>();
  private readonly settings = new Map<string, Promise<Settings>>();
  private readonly earlierWork = new Map<string, EarlierWork>();
  private readonly pickedData = new Map<string, Place>();
  private readonly changeListeners: ((uri: string) => void)[] = [];
  /** From a client that sends its settings instead of being asked for them. */
  private pushedSettings: unknown;

  constructor(
    private readonly connection: Connection,
    onDisk: Locate | undefined,
  ) {
    this.places = new Places(onDisk, new EditorFiles(connection, () => this.startAfresh()));
    this.editor = new EditorFacts(connection, this.documents, (uri) => {
      this.places.copies.forget(uri);
      this.refresh(uri);
    });
    this.documents.onDidChangeContent(({ document }) => this.refresh(document.uri));
    this.documents.onDidSave(({ document }) => this.refresh(document.uri));
    this.onClose((uri) =>
      [this.files, this.settings, this.earlierWork, this.pickedData].forEach((map) => map.delete(uri)),
    );
    connection.onDidChangeConfiguration(({ settings }) =>
      this.changeSettings((settings as { sbpl?: unknown } | null)?.sbpl),
    );
    this.documents.listen(connection);
    // A data file is often saved by a spreadsheet, of which the editor knows nothing. A browser's timer has no `unref`.
    setInterval(() => void this.lookAtData(), DATA_POLL_MS).unref?.();
  }

  /** Notices the data files that have changed. Call it before their records go anywhere. */
  async lookAtData(): Promise<void> {
    this.files.forEach((_, uri) => this.refreshIfDataChanged(uri));
    await this.places.copies.update();
    this.files.forEach((_, uri) => this.refreshIfDataChanged(uri));
  }

  /** The newest version of an open document. Use it before awaiting anything else: its positions follow later edits. */
  async file(uri: string): Promise<OpenFile> {
    if (this.programLanguage(uri)) {
      throw new Refusal("This is a program, whose jobs may hold guesses. Use Extract to Template, and then that file.");
    }
    return this.lent.get(uri) ?? this.newest(uri);
  }

  /** Undefined unless it is an open program. */
  programLanguage(uri: string): ProgramLanguage | undefined {
    const document = this.documents.get(uri);
    return document && programLanguageOf(uri, document.languageId);
  }

  /** While some work is done, a file that the editor does not have answers to its URI. */
  async lending<Result>(file: OpenFile, work: () => Promise<Result>): Promise<Result> {
    this.lent.set(file.uri, file);
    return work().finally(() => this.lent.delete(file.uri));
  }

  /** As `file`, but a program too. */
  async newest(uri: string): Promise<OpenFile> {
    let settings: Settings;
    for (let asked; asked !== this.settingsOf(uri);) settings = await (asked = this.settingsOf(uri));
    const document = this.documents.get(uri);
    if (!document) {
      this.settings.delete(uri);
      throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is not open as SBPL.`);
    }
    this.refreshIfDataChanged(uri);
    if (!this.earlierWork.has(uri)) this.earlierWork.set(uri, {});
    if (!this.files.has(uri)) {
      const access = {
        placeNamed: (name: string) => this.places.namedIn(uri, name),
        picked: this.pickedData.get(uri),
        confinedTo: this.editor.confinedTo?.flatMap((folder) => this.places.find(folder) ?? []),
      };
      const savedState = this.editor.savedStateOf(document);
      const earlier = this.earlierWork.get(uri)!;
      this.files.set(uri, new OpenFile(document, settings!, earlier, savedState, access, this.places.ofText(uri)));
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

  private changeSettings(pushed: unknown): void {
    this.pushedSettings = pushed ?? this.pushedSettings;
    this.settings.clear();
    this.startAfresh();
  }

  /** Drops all that was worked out, such as work that stopped half way for a file that has now loaded. */
  startAfresh(): void {
    this.earlierWork.clear();
    for (const uri of this.documents.keys()) this.refresh(uri);
  }

  pickDataFile(uri: string, place: Place): void {
    this.pickedData.set(uri, place);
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
        asked.then((sent) => readSettings(sent, this.pushedSettings, this.initialSettings)),
      );
    }
    return this.settings.get(uri)!;
  }
}
