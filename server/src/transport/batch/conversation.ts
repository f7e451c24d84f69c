import { setImmediate as breathe } from "node:timers/promises";
import { toBuffer, type Bytes } from "../../base/bytes";
import type { Model } from "../../language/models/model";
import type { PrinterStatus } from "../../messages/printing";
import { PrinterFailure, type Connection } from "../connections/connection";
import type { Reply } from "../connections/replies";
import { closedBy } from "../session";
import { readStatus } from "../status/meaning";
import { ANSWER_MS, requestBytes, type Asking } from "../status/requests";
import { QUIET_MS, type Evidence } from "./evidence";

/** The printer is in error, or has refused a job, so it is fed no more. */
export class Stoppage extends Error {}

export interface ConversationOptions extends Asking {
  readonly model: Model;
  /** Wait for a printer in error, however long it takes. */
  readonly waits: boolean;
  /** Called often, while nothing changes too. */
  readonly onChange: () => void;
}

/** The manuals want status requests this far apart. */
const BETWEEN_REQUESTS_MS = 5;
const TICK_MS = 50;

/** Writes to a printer, hears it, and waits for it while it shows signs of life. */
export class Conversation {
  status: PrinterStatus | undefined;
  /** It has reported an error, and has not been put online since. */
  isStopped = false;
  /** The bytes given to the system. The printer may have had fewer, and never more. */
  offeredBytes = 0;
  private excusedCode: string | undefined;
  private lastStatus: Bytes | undefined;
  private aliveAt = performance.now();
  private askedAt = -Infinity;
  private isWriting = false;
  private isStudying = false;
  private hasHungUp = false;
  private failure: unknown;
  private wake = (): void => {};

  constructor(
    readonly connection: Connection,
    readonly evidence: Evidence,
    readonly options: ConversationOptions,
  ) {
    const { replies } = connection;
    if (replies?.latestStatus) this.hear({ kind: "status", bytes: replies.latestStatus });
    replies?.listen((reply) => {
      if (reply) this.hear(reply);
      this.wake();
    });
  }

  get mayAsk(): boolean {
    return Boolean(this.connection.replies) && this.options.destination.status !== "off" && !this.hasHungUp;
  }

  get isOpen(): boolean {
    return !this.connection.replies?.isClosed && this.failure === undefined;
  }

  /** Only a person can make it go on. */
  get needsSeeingTo(): boolean {
    return this.isStopped || ["offline", "paused", "dispensing"].includes(this.status?.state ?? "");
  }

  /** The send is standing still for that. */
  get isHeldUp(): boolean {
    return this.isStopped || (this.needsSeeingTo && performance.now() - this.aliveAt > 2 * QUIET_MS);
  }

  /** Lets the error that the printer has now pass, for as long as it lasts. */
  excuseError(): void {
    [this.excusedCode, this.isStopped] = [this.status?.code, false];
  }

  async send(bytes: Bytes): Promise<void> {
    const { chunkBytes } = this.connection;
    for (let at = 0; at < bytes.length; at += chunkBytes) {
      this.options.signal.throwIfAborted();
      const chunk = bytes.slice(at, at + chunkBytes);
      this.offeredBytes += chunk.length;
      await this.write(chunk);
      this.aliveAt = performance.now();
      this.options.onChange();
      // A write that the system takes at once lets no reply and no Ctrl+C through.
      await breathe();
    }
  }

  /** Asks for status, and says whether one came in time. It may not be the answer. */
  async ask(waitMs = ANSWER_MS): Promise<boolean> {
    const isDue = (): boolean => performance.now() - this.askedAt >= BETWEEN_REQUESTS_MS;
    await this.listen(isDue, this.askedAt + BETWEEN_REQUESTS_MS - performance.now());
    const before = this.evidence.statusCount;
    await this.write(this.request());
    return this.until(() => this.evidence.statusCount > before, waitMs);
  }

  /** Says that no more will come, where the connection can. A close in return shows that all was read. */
  hangUp(): void {
    const { connection } = this;
    if (!connection.hangUp || this.hasHungUp || !this.isOpen) return;
    this.hasHungUp = true;
    const closing = connection.hangUp().then(() => {
      this.evidence.prove();
      throw closedBy(this.options.destination);
    });
    closing.catch((error: unknown) => this.fail(error));
  }

  /** Waits for `isMet`, or gives false after `ms`. It throws if the send cannot go on. */
  until(isMet: () => boolean, ms = Infinity): Promise<boolean> {
    return this.listen(() => isMet() || (this.refuseToGoOn(), false), ms);
  }

  async rest(ms: number): Promise<void> {
    await this.until(() => false, ms);
  }

  /** Runs a short trial of how the printer speaks. The delay is ours, so it does not count towards the time-out. */
  async study<T>(trial: () => Promise<T>): Promise<T> {
    const startedAt = performance.now();
    this.isStudying = true;
    try {
      return await trial();
    } finally {
      this.isStudying = false;
      this.aliveAt = performance.now() - Math.max(0, startedAt - this.aliveAt);
    }
  }

  refuseToGoOn(): void {
    const { destination, signal, waits } = this.options;
    signal.throwIfAborted();
    if (this.evidence.refusal || (this.isStopped && !waits)) throw new Stoppage();
    if (this.failure !== undefined) throw this.failure;
    if (!this.isOpen && !this.hasHungUp) throw closedBy(destination);
    if (this.isStudying && !this.isWriting) return;
    if ((waits && this.needsSeeingTo) || performance.now() - this.aliveAt < destination.stallMs) return;
    const lack = this.isWriting ? "took no bytes" : "confirmed nothing more";
    throw new PrinterFailure(
      `${destination.place} timed out: it ${lack} for ${destination.stallMs / 1000} s. It may be offline or out of paper.`,
    );
  }

  /** After a stop, gives the printer a moment to confirm what is still in doubt, and to say what is wrong. */
  async windDown(isSealed: boolean, graceMs: number): Promise<void> {
    const { evidence } = this;
    if (this.isWriting || evidence.offered === 0 || !(evidence.speaks || evidence.refusal)) return;
    await this.listen(() => !evidence.owesReceipts || Boolean(evidence.refusal) || !this.isOpen, ANSWER_MS);
    const before = evidence.statusCount;
    if (isSealed && before > 0 && this.mayAsk && this.isOpen) {
      await this.listen(() => false, BETWEEN_REQUESTS_MS);
      this.connection.write(toBuffer(this.request())).catch((error: unknown) => this.fail(error));
      await this.listen(() => evidence.statusCount > before || !this.isOpen, ANSWER_MS);
    }
    this.hangUp();
    const isOver = (): boolean => (this.hasHungUp ? this.failure !== undefined : !this.isOpen);
    await this.listen(() => evidence.isAllConfirmed || Boolean(evidence.refusal) || isOver(), graceMs);
  }

  private request(): Bytes {
    this.askedAt = performance.now();
    this.evidence.ask();
    return requestBytes("status", this.options);
  }

  private async write(bytes: Bytes): Promise<void> {
    this.isWriting = true;
    this.connection.write(toBuffer(bytes)).then(
      () => ((this.isWriting = false), this.wake()),
      (error: unknown) => this.fail(error),
    );
    // A printer that stops is not left with half a job, as long as it takes bytes.
    await this.listen(() => !this.isWriting || !this.isOpen || this.options.signal.aborted, ANSWER_MS);
    await this.until(() => !this.isWriting);
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    this.wake();
  }

  private async listen(isMet: () => boolean, ms: number): Promise<boolean> {
    for (const deadline = performance.now() + ms; !isMet();) {
      const leftMs = deadline - performance.now();
      if (leftMs <= 0) return false;
      await this.nextEvent(Math.min(leftMs, TICK_MS));
      this.options.onChange();
    }
    return true;
  }

  private async nextEvent(ms: number): Promise<void> {
    const silentAt = await new Promise<number | undefined>((resolve) => {
      const timer = setTimeout(() => resolve(performance.now()), ms);
      this.wake = () => (clearTimeout(timer), resolve(undefined));
    });
    if (silentAt === undefined) return;
    // On a busy computer a timer fires before the replies that came in time have been read.
    await breathe();
    if (this.isOpen) this.evidence.hearSilence(silentAt);
  }

  private hear({ kind, bytes }: Reply): void {
    const { evidence, options } = this;
    const [now, confirmed] = [performance.now(), evidence.confirmed];
    if (kind === "receipt") evidence.hearReceipt(bytes);
    else if (options.destination.status !== "off") this.hearStatus(bytes, now);
    if (evidence.confirmed > confirmed) this.aliveAt = now;
  }

  private hearStatus(reply: Bytes, now: number): void {
    const { answered } = this.evidence;
    const status = (this.status = readStatus(reply, this.options.model));
    this.evidence.hearStatus(status, now);
    if (reply !== this.lastStatus || this.evidence.answered > answered) this.aliveAt = now;
    this.lastStatus = reply;
    if (!status.error) this.excusedCode = undefined;
    // New paper leaves a printer offline until its key is pressed.
    this.isStopped = status.error ? status.code !== this.excusedCode : this.isStopped && status.state === "offline";
  }
}
