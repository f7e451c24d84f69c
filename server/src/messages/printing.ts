import { counted } from "./wording";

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
  | { readonly kind: "job"; readonly offset: number; readonly copies?: number }
  | { readonly kind: "test-copy"; readonly offset: number };

/** A reason to ask before sending. */
export interface Concern {
  readonly kind: "errors" | "placeholders" | "label-count" | "hazard" | "no-job" | "records" | "resolution" | "inexact";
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

/** These count records, or jobs where there is no data file. */
export interface SendCounts {
  readonly total: number;
  /** The most that the printer can have. */
  readonly sent: number;
  /** The fewest that the printer can have. */
  readonly confirmed: number;
}

/** How a send ended. `sbpl send --format json` prints it, so its names are public. */
export interface SendReport extends SendCounts {
  /** With the first two, everything went out. "held": nothing did, because of an error in the job or the printer. */
  readonly state: "confirmed" | "unconfirmed" | "held" | "stopped" | "cancelled" | "failed";
  /** A value for `--records` that starts after those confirmed, or null if everything went out. */
  readonly resume: string | null;
  readonly message: string;
}

export interface SendOutcome extends SendReport, Outcome {}

export interface SendProgress extends SendCounts {
  readonly unit: "record" | "job";
  readonly sentBytes: number;
  readonly totalBytes: number;
  /** What is wrong with a printer that is being waited for, as a sentence. */
  readonly waitingFor?: string;
}

/** "137 of 400 records confirmed". */
export function describeProgress({ total, sent, confirmed, unit, sentBytes, totalBytes }: SendProgress): string {
  if (total === 1) return `${sentBytes} of ${totalBytes} bytes`;
  const all = counted(total, unit);
  return confirmed > 0 ? `${confirmed} of ${all} confirmed` : `${sent} of ${all} sent`;
}

export type PrintingRequests = {
  /** How many records the document's data file has, or how many of them `records` chooses; 0 if it has none. */
  "sbpl/countRecords": { params: { uri: string; records?: string }; result: number };
  /** Checks what is to be sent and keeps it under a ticket, so that what the user agrees to is what is sent. */
  "sbpl/prepareSend": {
    params: {
      uri: string;
      scope: SendScope;
      /** From 1, or written as for `--records`. All of them, if this is missing. */
      records?: readonly number[] | string;
      printer: PrinterProfile;
      confirmAbove: number;
      /** Rescale what is sent to the printer's resolution. The file stays as it is. */
      rescale?: boolean;
    };
    result: { ticket: number; concerns: readonly Concern[] };
  };
  /** A ticket outlasts a send that stops short. `skip` then leaves out so many of that send's records. */
  "sbpl/send": { params: { ticket: number; force: boolean; skip?: number }; result: SendOutcome };
  "sbpl/discardSend": { params: { ticket: number }; result: null };
};

export type PrintingNotifications = {
  "sbpl/sendProgress": SendProgress & { ticket: number };
};
