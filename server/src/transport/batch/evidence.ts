import type { Bytes } from "../../base/bytes";
import type { PrinterStatus } from "../../messages/printing";
import { ACK } from "../connections/replies";
import type { Piece } from "../outgoing/parcel";

/** A printer that pushes its status does so every 500 to 1000 ms. One that is silent for longer does not. */
export const QUIET_MS = 1200;

/** A buffer overflow, a wrong BCC and a wrong item number: the printer has dropped something that it read. */
const DROPPED = ["a", "5Q", "5R"];

/** What a printer has shown of how many pieces it has. It never counts one too many. */
export class Evidence {
  /** The pieces that have begun to go out. */
  offered = 0;
  statusCount = 0;
  receipts = 0;
  /** It has sent a status that nobody asked for, so none of them shows how far it has read. */
  pushes = false;
  /** It has been silent for long enough to show that its statuses are answers. */
  isQuiet = false;
  /** The pieces hold requests of their own, whose answers may come at any time. */
  isAskedByJobs = false;
  /** The pieces that came before the last request to be answered, if the statuses are answers. */
  answered = 0;
  /** Why nothing later can be confirmed, and how much was confirmed by then. */
  refusal: { readonly by: "receipt" | "status"; readonly after: number } | undefined;

  /** For each request that has no answer yet: the pieces that came before it. */
  private readonly requests: number[] = [];
  private lastStatusAt = 0;
  private shownByAnswers = 0;
  private proven = 0;
  private jobs = 0;
  /** Jobs that share one STX and ETX may share one receipt too. */
  private frames = 0;
  private areReceiptsForJobs = true;

  get confirmed(): number {
    if (this.refusal) return this.refusal.after;
    if (this.owesReceipts) return this.receipts;
    const answered = this.isQuiet && !this.pushes ? this.shownByAnswers : 0;
    return Math.max(this.acknowledges ? this.receipts : 0, answered, this.proven);
  }

  get isAllConfirmed(): boolean {
    return !this.refusal && this.confirmed === this.offered;
  }

  get acknowledges(): boolean {
    return this.receipts > 0 && this.areReceiptsForJobs;
  }

  get owesReceipts(): boolean {
    return this.acknowledges && this.receipts < this.frames;
  }

  get speaks(): boolean {
    return this.statusCount > 0 || this.acknowledges;
  }

  /** `enq` is the printer's code for a status request. Other requests may get an ACK, which is then no job's. */
  offer({ endsJob, isSealed, requests }: Piece, enq: Bytes): void {
    this.isAskedByJobs ||= requests !== "";
    for (const byte of requests) {
      if (byte === enq) this.ask();
      else if (this.areReceiptsForJobs && !/[\x01\d*]/.test(byte)) {
        [this.proven, this.areReceiptsForJobs] = [this.acknowledges ? this.receipts : this.proven, false];
      }
    }
    this.offered++;
    if (endsJob) this.jobs++;
    if (endsJob && isSealed) this.frames++;
  }

  ask(): void {
    this.requests.push(this.offered);
  }

  hearReceipt(receipt: string): void {
    if (this.offered === 0) return;
    if (receipt !== ACK) this.refuse("receipt");
    else if (++this.receipts > this.jobs) this.areReceiptsForJobs = false;
  }

  hearStatus({ code, error }: PrinterStatus, now: number): void {
    [this.statusCount, this.lastStatusAt] = [this.statusCount + 1, now];
    if (this.offered > 0 && DROPPED.includes(code)) this.refuse("status");
    // Requests are answered in order. If one was lost, this takes an answer for an earlier one, which is safe.
    const answered = this.requests.shift();
    if (answered === undefined) this.pushes = true;
    // A printer that otherwise only answers may tell of an error unasked, so that takes a second answer.
    else [this.shownByAnswers, this.answered] = [error ? this.answered : answered, answered];
  }

  /** All that had arrived by `now` has been heard. */
  hearSilence(now: number): void {
    if (this.statusCount > 0 && now - this.lastStatusAt >= QUIET_MS) this.isQuiet = true;
  }

  /** The printer has shown in some other way that it has read all that went out. */
  prove(): void {
    this.proven = this.offered;
  }

  private refuse(by: "receipt" | "status"): void {
    this.refusal ??= { by, after: Math.min(this.confirmed, this.offered - 1) };
  }
}
