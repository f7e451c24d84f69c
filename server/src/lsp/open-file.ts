import type { Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { lazy } from "../base/cache";
import type { Span } from "../base/span";
import { Task, type Steps } from "../base/steps";
import type { Diagnostic } from "../checks/diagnose";
import { dataDiagnostics } from "../core/data";
import type { KeptFile } from "../core/kept-file";
import { openToEdit } from "../core/open";
import type { OpenedFile } from "../core/opened-file";
import { firstOf } from "../language/data/selection";
import { NO_RECORDS, type DataTable } from "../language/data/table";
import type { Choices, SbplDocument } from "../language/source/document";
import { dataFileOf, type DataAccess, type DataFile, type KeptData } from "./data-file";
import type { Place } from "./places/place";
import { sourceOf, type SavedState } from "./saved-source";
import type { Settings } from "./settings";

/** What the last versions of a document leave for the next. It holds only under one version of the settings. */
export interface EarlierWork extends KeptData {
  opened?: KeptFile;
}

/** As you type, a template is checked with this many of its records. Sending checks all that it sends. */
const RECORDS_CHECKED = 200;

/** One version of an open document, under one version of the settings. Each result is worked out once, if asked for. */
export class OpenFile {
  readonly uri: string;
  readonly version: number;
  private readonly text: string;
  private dataRead?: DataFile;

  constructor(
    readonly textDocument: TextDocument,
    readonly settings: Settings,
    private readonly earlier: EarlierWork,
    private readonly savedState: SavedState,
    private readonly dataAccess: DataAccess,
    /** The file whose bytes its text stands for. */
    private readonly place?: Place,
  ) {
    ({ uri: this.uri, version: this.version } = textDocument);
    this.text = textDocument.getText();
  }

  /** With its placeholders unfilled, so that its commands are in the order of the source. */
  readonly opened = lazy(() => (this.earlier.opened = this.openAs()));

  readonly dataFile = lazy(() => this.dataFileFor(this.document()));

  private readonly checking = new Task(() => this.check());

  document(): SbplDocument {
    return this.opened().document;
  }

  dataFileFor(template: SbplDocument): DataFile | undefined {
    return (this.dataRead = dataFileOf(template, this.dataAccess, this.earlier));
  }

  diagnostics(): Diagnostic[] {
    return this.checking.result();
  }

  /** Works toward the diagnostics for about this long, and says whether they are ready. */
  checkFor(ms: number): boolean {
    return this.checking.runUntil(performance.now() + ms);
  }

  /** Its data file has changed since it was read. */
  hasStaleData(): boolean {
    return this.dataRead?.stamp !== undefined && this.dataRead.place.stamp() !== this.dataRead.stamp;
  }

  /** Filled with these records, if there are any. */
  filledWith(table: DataTable = NO_RECORDS): OpenedFile {
    return table.count > 0 ? this.opened().filled(table.records()) : this.opened().fitted();
  }

  /** Read under the settings, but for another model if `overrides` name one. */
  openAs(overrides?: Choices): KeptFile {
    const { model, labelSize: size, encoding, placeholders: placeholderForms, diagnostics: severities } = this.settings;
    const options = { defaults: { model, size, encoding }, overrides, placeholderForms, severities };
    return openToEdit(sourceOf(this.place, this.text, this.savedState), options, this.earlier.opened);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.textDocument.positionAt(start), end: this.textDocument.positionAt(end) };
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.textDocument.offsetAt(start), end: this.textDocument.offsetAt(end) };
  }

  private *check(): Steps<Diagnostic[]> {
    const data = this.dataFile();
    yield;
    const { diagnostics } = yield* this.filledWith(data && firstOf(data.table, RECORDS_CHECKED)).checkInSteps();
    if (!data) return [...diagnostics];
    const told = { remarks: data.table.remarks, problem: data.problem };
    return [...dataDiagnostics(told, this.document(), this.settings.diagnostics), ...diagnostics];
  }
}
