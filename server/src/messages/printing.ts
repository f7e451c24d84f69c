/** An entry of the `sbpl.printers` setting. */
export interface PrinterProfile {
  readonly name: string;
  readonly url: string;
  readonly model?: string;
  readonly controlCodes?: "as-written" | "standard" | "non-standard";
  readonly frame?: boolean;
}

/** What to send of a file. Offsets are in the source. */
export type SendScope =
  | { readonly kind: "file" }
  | { readonly kind: "selection"; readonly start: number; readonly end: number }
  | { readonly kind: "job" | "test-copy"; readonly offset: number };

/** A reason to ask before sending. */
export interface Concern {
  readonly kind: "errors" | "placeholders" | "label-count" | "hazard" | "no-job";
  readonly message: string;
}

/** A reply to a status request. `sbpl status --format json` prints it, so its names are public. */
export interface PrinterStatus {
  readonly protocol: "STATUS3" | "STATUS4" | "STATUS5";
  readonly state: "offline" | "idle" | "printing" | "dispensing" | "parsing" | "paused" | "error" | "unknown";
  /** The characters that the printer sent for its state. */
  readonly code: string;
  readonly error: string | null;
  readonly warnings: readonly string[];
  readonly labelsLeft: number;
  readonly jobId: string | null;
  readonly jobName: string | null;
}

/** How a send or another exchange with a printer ended. */
export interface Outcome {
  /** "held": the printer is in error, so nothing was sent. "attention": done, but the printer needs seeing to. */
  readonly kind: "done" | "attention" | "held" | "cancelled" | "failed";
  readonly message: string;
  readonly status?: PrinterStatus;
}

export type PrinterAction = "status" | "test" | "pause" | "resume" | "cancel";

export const VIRTUAL_STATES = ["ready", "paper-end", "ribbon-end", "head-open", "offline"] as const;
export type VirtualState = (typeof VIRTUAL_STATES)[number];

/** How many of the virtual printer's jobs can still be opened. */
export const RECEIVED_JOBS_KEPT = 100;

/** A serial port or a print queue of this computer. */
export interface FoundPrinter {
  readonly name: string;
  readonly url: string;
  readonly detail?: string;
}

export type PrintingRequests = {
  /** How many records the document's data file has; 0 if it has none. */
  "sbpl/countRecords": { params: { uri: string }; result: number };
  /** Works out the bytes and keeps them under a ticket, so that what the user agrees to is what is sent. */
  "sbpl/prepareSend": {
    params: {
      uri: string;
      scope: SendScope;
      /** From 1. All of them, if this is missing. */
      records?: readonly number[];
      printer: PrinterProfile;
      confirmAbove: number;
    };
    result: { ticket: number; concerns: readonly Concern[] };
  };
  "sbpl/send": { params: { ticket: number; force: boolean }; result: Outcome };
  "sbpl/discardSend": { params: { ticket: number }; result: null };
  "sbpl/askPrinter": { params: { printer: PrinterProfile; action: PrinterAction }; result: Outcome };
  "sbpl/findPrinters": { params: { kind: "serial" | "queue" }; result: readonly FoundPrinter[] };
  /** It plays the model of the document, if one is given, and else `model`. Port 0 takes any free port. */
  "sbpl/startVirtualPrinter": {
    params: { port: number; model: string; uri?: string };
    result: { port: number; model: string };
  };
  "sbpl/stopVirtualPrinter": { params: object; result: null };
  "sbpl/setVirtualPrinterState": { params: { state: VirtualState }; result: null };
  /** A job that the virtual printer took, as readable source. */
  "sbpl/receivedJob": { params: { number: number }; result: string };
};

export type PrintingNotifications = {
  "sbpl/sendProgress": { ticket: number; sentBytes: number; totalBytes: number };
  "sbpl/jobReceived": { number: number; summary: string; isSetUp: boolean };
  "sbpl/virtualPrinterNotice": { message: string };
};
