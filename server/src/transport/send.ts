import { toBuffer } from "../language/bytes";
import type { Outcome, PrinterStatus } from "../messages/printing";
import { counted } from "../messages/wording";
import { within, type Connection } from "./connections/connection";
import type { Destination } from "./destination";
import type { Parcel } from "./outgoing/parcel";
import { causeOf, withConnection, type SessionOptions } from "./session";
import { describeStatus, readStatus } from "./status/meaning";
import type { Replies } from "./status/replies";
import { ANSWER_MS, ask, refuseIfBusy, type Asking } from "./status/requests";

export interface SendOptions extends Omit<SessionOptions, "job"> {
  /** What a print queue calls the job. */
  readonly title: string;
  /** Send even to a printer that is in error. */
  readonly force?: boolean;
  readonly onProgress?: (sentBytes: number) => void;
}

/** Sends once, and says what happened. It never tries again after a byte has gone out: that prints duplicates. */
export async function send(parcel: Parcel, destination: Destination, options: SendOptions): Promise<Outcome> {
  const sending = new Sending(parcel, destination, options);
  const job = { title: options.title, length: parcel.bytes.length };
  try {
    return await withConnection(destination, { ...options, job }, (connection) => sending.run(connection));
  } catch (error) {
    if (!options.signal.aborted)
      return { kind: "failed", message: `${causeOf(error, destination)} ${sending.howFar()}` };
    return { kind: "cancelled", message: `The send to ${destination.place} was cancelled. ${sending.howFar()}` };
  }
}

class Sending {
  /** The bytes given to the system. The printer may have had fewer, and never more. */
  private offeredBytes = 0;
  private replies: Replies | undefined;

  constructor(
    private readonly parcel: Parcel,
    private readonly destination: Destination,
    private readonly options: SendOptions,
  ) {}

  async run(connection: Connection): Promise<Outcome> {
    const { parcel, destination, options } = this;
    const replies = (this.replies = destination.status === "off" ? undefined : connection.replies);
    const asking = { destination, codes: parcel.codes, signal: options.signal };

    if (replies) {
      await ask(connection, "status", asking).catch((error: unknown) => {
        if (!replies.isClosed) throw error;
      });
    }
    const before = this.latestStatus();
    if (before?.error && !options.force) {
      const message = `The printer at ${destination.place} ${describeStatus(before)}. Nothing was sent.`;
      return { kind: "held", message, status: before };
    }

    refuseIfBusy(connection, destination);
    await this.writeAll(connection);
    const countBefore = replies?.statusCount;
    // One that was silent is not waited for twice, though a late answer still counts.
    const waitMs = countBefore ? ANSWER_MS : 0;
    const answer = replies && parcel.endsOutsideJob && (await this.askAfter(connection, asking, waitMs));
    // An answer shows that all before the request was read, unless the printer also speaks unasked.
    const isConfirmed = Boolean(answer) && replies?.statusCount === 2;
    await this.patiently(connection.finish(isConfirmed)).catch((error: unknown) => {
      if (!isConfirmed) throw error;
    });
    return this.sent(replies?.statusCount === countBefore ? undefined : this.latestStatus(), replies !== undefined);
  }

  howFar(): string {
    const { offeredBytes, parcel } = this;
    if (offeredBytes === 0) return "Nothing was sent.";
    const wholeJobs = parcel.jobEnds.filter((end) => end <= offeredBytes).length;
    const jobs = parcel.jobEnds.length > 1 ? ` (${wholeJobs} of ${parcel.jobEnds.length} jobs)` : "";
    const advice = this.destination.address.kind === "queue" ? "Look in the queue" : "See what has printed";
    const status = this.latestStatus();
    const trouble = status?.error ? `The printer ${describeStatus(status)}. ` : "";
    const extent = `At most ${offeredBytes} of ${parcel.bytes.length} bytes${jobs} went out.`;
    return `${trouble}${extent} ${advice} before you send again.`;
  }

  private latestStatus(): PrinterStatus | undefined {
    const reply = this.replies?.latestStatus;
    return reply === undefined ? undefined : readStatus(reply, this.parcel.model);
  }

  private async writeAll(connection: Connection): Promise<void> {
    const bytes = toBuffer(this.parcel.bytes);
    while (this.offeredBytes < bytes.length) {
      this.options.signal.throwIfAborted();
      const chunk = bytes.subarray(this.offeredBytes, this.offeredBytes + connection.chunkBytes);
      this.offeredBytes += chunk.length;
      await this.patiently(connection.write(chunk));
      this.options.onProgress?.(this.offeredBytes);
    }
  }

  /** The job is out, so a request that fails is no failure of the send. Closing finds any that is. */
  private askAfter(connection: Connection, asking: Asking, waitMs: number): Promise<string | undefined> {
    return ask(connection, "status", asking, waitMs).catch(() => undefined);
  }

  private patiently(work: Promise<void>): Promise<void> {
    const { place, stallMs } = this.destination;
    const tooLong = `${place} timed out: it took no bytes for ${stallMs / 1000} s. It may be offline or out of paper.`;
    return within(work, stallMs, tooLong, this.options.signal);
  }

  private sent(status: PrinterStatus | undefined, wasAsked: boolean): Outcome {
    const { labelCount, bytes } = this.parcel;
    const size = counted(bytes.length, "byte");
    const what = labelCount > 0 ? `${counted(labelCount, "label")} (${size})` : size;
    const sent = `Sent ${what} to ${this.destination.place}.`;
    if (!status) return { kind: "done", message: wasAsked ? `${sent} The printer gave no status.` : sent };
    const isStopped = status.state === "error" || status.state === "offline" || status.state === "paused";
    return {
      kind: isStopped ? "attention" : "done",
      message: `${sent} The printer ${describeStatus(status)}.`,
      status,
    };
  }
}
