import { dirname, resolve } from "node:path";
import type { Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { diagnoseInSteps, type Diagnostic } from "../checks/diagnose";
import { analyse, type Analysis } from "../label/analysis";
import type { KnownJobs } from "../label/printer/known-jobs";
import { lazy } from "../language/cache";
import { fillDocument, readDocument, type Choices, type SbplDocument } from "../language/document";
import { refuseIfTooLarge } from "../language/limits";
import { headerEntry } from "../language/source/header";
import { decodeTextFile, describeGuess } from "../language/source/source";
import type { Span } from "../language/span";
import { Task, type Steps } from "../language/steps";
import { namesWanted } from "../language/templates/fill";
import { readRecords, type DataRecord } from "../language/templates/records";
import { pathOf, readFromDisk, sourceOf, stampOf } from "./disk";
import type { Settings } from "./settings";

/** A template's data file. If it cannot be read, there is a problem and no records. */
export interface DataFile {
  readonly path: string;
  readonly records: readonly DataRecord[];
  readonly problem?: string;
  readonly guessedEncoding?: string;
}

/** What the last versions of a document leave for the next. It holds only under one version of the settings. */
export interface EarlierWork {
  document?: SbplDocument;
  readonly knownJobs: KnownJobs;
}

/** As you type, a template is checked with this many of its records. Sending checks all that it sends. */
const RECORDS_CHECKED = 200;

/** One version of an open document, under one version of the settings. Each result is worked out once, if asked for. */
export class OpenFile {
  readonly uri: string;
  readonly version: number;
  private readonly text: string;
  private dataRead?: { readonly path: string; readonly stamp: string };

  /** `pickedDataPath` is the data file of a document that cannot name one, since it has no header. */
  constructor(
    readonly textDocument: TextDocument,
    readonly settings: Settings,
    private readonly earlier: EarlierWork,
    private readonly pickedDataPath?: string,
  ) {
    ({ uri: this.uri, version: this.version } = textDocument);
    this.text = textDocument.getText();
  }

  /** Compiled and parsed, with its placeholders unfilled. */
  readonly document = lazy(() => (this.earlier.document = this.read()));

  /** With its placeholders unfilled, so that its commands are in the order of the source. */
  readonly analysis = lazy(() => analyse(this.document(), new Date(), { knownJobs: this.earlier.knownJobs }));

  readonly dataFile = lazy((): DataFile | undefined => {
    const { directives, commands, encoding } = this.document();
    const named = headerEntry(directives, "data")?.value;
    const path = named ? resolve(dirname(pathOf(this.uri) ?? "."), named) : this.pickedDataPath;
    if (path === undefined) return undefined;
    this.dataRead = { path, stamp: stampOf(path) };
    try {
      const { text, guessedEncoding } = decodeTextFile(readFromDisk(path), encoding);
      return { path, records: readRecords(text, namesWanted(commands)), guessedEncoding };
    } catch (error) {
      return { path, records: [], problem: (error as Error).message };
    }
  });

  private readonly checking = new Task(() => this.check());

  diagnostics(): Diagnostic[] {
    return this.checking.result();
  }

  /** Works toward the diagnostics for about this long, and says whether they are ready. */
  checkFor(ms: number): boolean {
    return this.checking.runUntil(performance.now() + ms);
  }

  /** Its data file has changed on disk since it was read. */
  hasStaleData(): boolean {
    return this.dataRead !== undefined && stampOf(this.dataRead.path) !== this.dataRead.stamp;
  }

  /** Filled with these records, if there are any, and read for another model if `overrides` name one. */
  analysisWith(records: readonly DataRecord[], overrides?: Choices): Analysis {
    if (records.length === 0 && !overrides) return this.analysis();
    const template = overrides ? this.read(overrides) : this.document();
    return analyse(records.length > 0 ? fillDocument(template, records) : template, new Date());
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
    const analysis = this.analysisWith(data?.records.slice(0, RECORDS_CHECKED) ?? []);
    const found = yield* diagnoseInSteps(analysis, this.settings.diagnostics);
    const span = headerEntry(this.document().directives, "data")?.valueSpan ?? { start: 0, end: 0 };
    if (data?.problem)
      found.unshift({ ...span, code: "bad-data", severity: "error", message: data.problem, fixes: [] });
    if (data?.guessedEncoding && this.settings.diagnostics["guessed-encoding"] !== "off") {
      const message = describeGuess("The data file", data.guessedEncoding);
      found.unshift({ ...span, code: "guessed-encoding", severity: "warning", message, fixes: [] });
    }
    return found;
  }

  private read(overrides?: Choices): SbplDocument {
    refuseIfTooLarge(this.text.length, "The file is");
    const { model, labelSize: size, encoding, placeholders: placeholderForms } = this.settings;
    const source = sourceOf(this.uri, this.text, encoding);
    const earlier = this.earlier.document;
    return readDocument(source, { defaults: { model, size, encoding }, overrides, placeholderForms, earlier });
  }
}
