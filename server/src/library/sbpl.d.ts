// The library's whole public surface. The build ships this file as its types, and the code is checked against it.

/** Checks a job or a template. A faulty job is not an error: look at its `diagnostics`. */
export function open(source: string | Uint8Array, options?: OpenOptions): Promise<SbplFile>;

/** Sends a file to a printer, once. It rejects if the file has errors or if the send stops short. Node only. */
export function send(file: SbplFile, url: string, options?: SendOptions): Promise<SendReport>;

/** Asks a printer how it is. It rejects if no status comes. Node only. */
export function status(url: string, options?: StatusOptions): Promise<PrinterStatus>;

/** The printer models, as `sbpl models --format json` gives them. */
export function models(): PrinterModel[];

/** Each is the command line's flag of the same name, and overrides the header comment. */
export interface OpenOptions {
  readonly model?: string;
  /** The stock, for jobs with no `A1`: "100x50mm". */
  readonly size?: string;
  /** How text is turned into bytes for the printer: "cp858". */
  readonly encoding?: string;
  /** More placeholder forms: "@NAME". */
  readonly placeholder?: string | readonly string[];
  /** Fills the placeholders, a job for each record: records, one record, or a data file's text or bytes. */
  readonly data?: readonly object[] | object | string | Uint8Array;
  /** Only these records: "5-7,12,19-". */
  readonly records?: string;
  /** False if the data file's first row is a record. */
  readonly header?: boolean;
  /** The row of the data file that names its columns, from 1. */
  readonly headerRow?: number;
  /** A workbook's sheet, by its name or its number. */
  readonly sheet?: string;
  /** What a data file that is not Unicode is in: "cp850". */
  readonly dataEncoding?: string;
}

export interface SbplFile {
  readonly diagnostics: readonly Diagnostic[];
  readonly labelCount: number;
  /** One label, counted from 1, with a pixel for each dot. The first, if none is named. */
  png(label?: number): Promise<Uint8Array>;
  /** One label, or a page for each if none is named. */
  pdf(label?: number): Promise<Uint8Array>;
  /** The jobs' bytes, as `sbpl convert --to raw` gives them. */
  bytes(): Promise<Uint8Array>;
}

/** Lines and columns count from 1, and the end is exclusive. */
export interface Diagnostic {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: "error" | "warning" | "info" | "hint";
  readonly code: string;
  readonly message: string;
}

export interface PrinterModel {
  readonly id: string;
  readonly dpi: number;
  readonly dotsPerMm: number;
  readonly widthDots: number;
  readonly lengthDots: number;
  readonly longestDots: number;
}

export interface SendOptions {
  /** Sends even if the file has errors or the printer reports one. */
  readonly force?: boolean;
  /** At paper end or another error, waits for the printer and goes on. */
  readonly wait?: boolean;
  readonly signal?: AbortSignal;
}

/** As `sbpl send --format json` gives it. It counts records, or jobs where there is no data. */
export interface SendReport {
  /** With the first two, everything went out. "unconfirmed": the way to the printer gives no evidence. */
  readonly state: "confirmed" | "unconfirmed" | "held" | "stopped" | "cancelled" | "failed";
  readonly total: number;
  /** The most that the printer can have. */
  readonly sent: number;
  /** The fewest that the printer can have. */
  readonly confirmed: number;
  /** The numbers of those after the confirmed ones, as "138-400", or null if everything went out. */
  readonly resume: string | null;
  readonly message: string;
}

export interface StatusOptions {
  /** Some replies mean another thing on some models. */
  readonly model?: string;
  readonly signal?: AbortSignal;
}

/** As `sbpl status --format json` gives it. */
export interface PrinterStatus {
  readonly protocol: string;
  readonly code: string;
  readonly state: string;
  readonly error: string | null;
  readonly warnings: readonly string[];
  readonly labelsLeft: number;
  readonly jobId: string | null;
  readonly jobName: string | null;
  readonly message: string;
}

/** What every function here throws or rejects with, for bad input or a printer that fails. */
export interface SbplError extends Error {
  readonly code:
    | "bad-input"
    | "bad-option"
    | "unknown-model"
    | "bad-data"
    | "no-such-label"
    | "limit-reached"
    | "job-has-errors"
    | "printer-failure"
    | "needs-node";
  /** How far a send got before the printer failed. */
  readonly report?: SendReport;
}
