import { writeSelection } from "../language/data/selection";
import type { PrinterStatus, SendCounts, SendOutcome, SendProgress, SendReport } from "../messages/printing";
import { Conversation, Stoppage } from "./batch/conversation";
import { deliver, type DeliveryOptions } from "./batch/deliver";
import { Evidence } from "./batch/evidence";
import { Tally } from "./batch/tally";
import { describeDelivery, describeExtent } from "./batch/wording";
import type { Connection } from "./connections/connection";
import type { Destination } from "./destination";
import { countOf, sliceOf } from "./outgoing/numbers";
import type { Parcel } from "./outgoing/parcel";
import { causeOf, withConnection, type SessionOptions } from "./session";
import { describeStatus } from "./status/meaning";

export interface SendOptions extends Omit<SessionOptions, "job">, Omit<DeliveryOptions, "onOffer"> {
  /** What a print queue calls the job. */
  readonly title: string;
  /** Called often, while nothing changes too. */
  readonly onProgress?: (progress: SendProgress) => void;
}

/** Sends once, and says what is known. It never tries again after a byte has gone out: that prints duplicates. */
export async function send(parcel: Parcel, destination: Destination, options: SendOptions): Promise<SendOutcome> {
  const sending = new Sending(parcel, destination, options);
  const job = { title: options.title, length: parcel.byteCount };
  try {
    return sending.delivered(await withConnection(destination, { ...options, job }, (open) => sending.run(open)));
  } catch (error) {
    return sending.stopped(error);
  }
}

/** Whether everything went out, to a printer that reports no error. `force` excuses the error. */
export function isSuccess({ state, status }: SendOutcome, force = false): boolean {
  return (state === "confirmed" || state === "unconfirmed") && (force || !status?.error);
}

/** The fields of an outcome that are public. */
export function reportOf({ state, total, sent, confirmed, resume, message }: SendReport): SendReport {
  return { state, total, sent, confirmed, resume, message };
}

class Sending {
  private readonly evidence = new Evidence();
  private readonly tally = new Tally();
  private readonly total: number;
  private talk: Conversation | undefined;

  constructor(
    private readonly parcel: Parcel,
    private readonly destination: Destination,
    private readonly options: SendOptions,
  ) {
    this.total = countOf(parcel.numbers);
  }

  run(connection: Connection): Promise<string | void> {
    const { parcel, destination, options } = this;
    this.talk = new Conversation(connection, this.evidence, {
      destination,
      codes: parcel.codes,
      model: parcel.model,
      signal: options.signal,
      waits: options.wait !== undefined,
      onChange: () => options.onProgress?.(this.progress()),
    });
    return deliver(parcel, this.talk, { ...options, onOffer: (piece) => this.tally.add(piece) });
  }

  delivered(holdUp: string | void): SendOutcome {
    const { status, connection } = this.talk!;
    const isConfirmed = this.evidence.isAllConfirmed;
    const facts = { isConfirmed, status, isPlainFile: Boolean(connection.isAllOrNothing) };
    const needsSeeingTo = holdUp || (status && ["error", "offline", "paused"].includes(status.state));
    return {
      kind: needsSeeingTo ? "attention" : "done",
      state: isConfirmed ? "confirmed" : "unconfirmed",
      ...this.counts(),
      resume: null,
      message: describeDelivery(this.parcel, this.destination, facts) + (holdUp ? ` ${holdUp}` : ""),
      status,
    };
  }

  stopped(error: unknown): SendOutcome {
    const { parcel, destination, talk } = this;
    // Once the printer has confirmed it all, it may close as it likes.
    if (this.counts().confirmed === this.total) return this.delivered();
    const counts = { ...this.counts(), ...(talk?.connection.isAllOrNothing && { sent: 0 }) };
    const { state, cause } = this.explain(error);
    return {
      kind: state === "stopped" ? "failed" : state,
      state,
      ...counts,
      resume: writeSelection(sliceOf(parcel.numbers, counts.confirmed)),
      message: `${cause} ${describeExtent(parcel, destination, counts, talk?.offeredBytes ?? 0)}`,
      status: this.trouble(),
    };
  }

  private explain(error: unknown): { state: "held" | "stopped" | "cancelled" | "failed"; cause: string } {
    const { destination, evidence } = this;
    const status = this.trouble();
    if (error instanceof Stoppage) {
      const refused = evidence.refusal?.by === "receipt" && "answered a job with NAK";
      const words = [refused, status ? describeStatus(status) : "so it is in error"].filter(Boolean).join(", and ");
      const cause = `The printer at ${destination.place} ${words}.`;
      return { state: evidence.offered === 0 ? "held" : "stopped", cause };
    }
    const trouble = status ? ` The printer ${describeStatus(status)}.` : "";
    if (!this.options.signal.aborted) return { state: "failed", cause: causeOf(error, destination) + trouble };
    return { state: "cancelled", cause: `The send to ${destination.place} was cancelled.${trouble}` };
  }

  /** Once a send has stopped short, an earlier "no error" says nothing. */
  private trouble(): PrinterStatus | undefined {
    const { talk } = this;
    return talk?.needsSeeingTo || talk?.status?.error ? talk.status : undefined;
  }

  private counts(): SendCounts {
    return { total: this.total, sent: this.tally.begun, confirmed: this.tally.wholeIn(this.evidence.confirmed) };
  }

  private progress(): SendProgress {
    const { offeredBytes, isHeldUp, status } = this.talk!;
    return {
      ...this.counts(),
      unit: this.parcel.unit,
      sentBytes: offeredBytes,
      totalBytes: this.parcel.byteCount,
      waitingFor: isHeldUp && status ? `The printer ${describeStatus(status)}.` : undefined,
    };
  }
}
