import { toBytes, type Bytes } from "../../base/bytes";

export const ACK = "\x06";
export const NAK = "\x15";

/** What lies between a status reply's STX and ETX, or an ACK or a NAK. */
export type Reply = { readonly kind: "status" | "receipt"; readonly bytes: Bytes };

const COUNT = String.raw`[\d ]{6}`;
const STATUS_3_OR_4 = String.raw`[ -~]{2}[!-~]${COUNT}(?:[^\x02\x03]{16})?`;
const STATUS_5 = String.raw`[ -~]{12}\d[ -~]${COUNT}`;
/** Length prefixes differ between printers, and even from their manuals, so only the frame is trusted. */
const REPLY = new RegExp(String.raw`\x02(${STATUS_3_OR_4}|${STATUS_5})\x03|[${ACK}${NAK}]`, "g");
const LONGEST_FRAME = 27;

/** Finds the replies in what a printer says, however it is split, and keeps only the newest status. */
export class Replies {
  latestStatus: Bytes | undefined;
  hasHeardAnything = false;
  isClosed = false;
  private unread: Bytes = "";
  private readonly listeners = new Set<(reply?: Reply) => void>();
  private readonly taps = new Set<(bytes: Bytes) => void>();

  take(chunk: Uint8Array): void {
    const fresh = toBytes(chunk);
    const bytes = this.unread + fresh;
    let end = 0;
    this.hasHeardAnything = true;
    for (const { 0: whole, 1: status, index } of bytes.matchAll(REPLY)) {
      end = index + whole.length;
      if (status) this.latestStatus = status;
      for (const listener of this.listeners) listener({ kind: status ? "status" : "receipt", bytes: status ?? whole });
    }
    this.unread = bytes.slice(Math.max(end, bytes.length - LONGEST_FRAME));
    for (const tap of this.taps) tap(fresh);
  }

  close(): void {
    this.isClosed = true;
    for (const listener of this.listeners) listener();
  }

  /** Hears each reply, and nothing in place of one when the printer closes. It gives a function that stops it. */
  listen(listener: (reply?: Reply) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Hears the bytes as they come, for the replies that are neither a status nor a receipt. */
  tap(listener: (bytes: Bytes) => void): () => void {
    this.taps.add(listener);
    return () => void this.taps.delete(listener);
  }

  /** The next reply of a kind, or undefined if none comes in time. */
  next(kind: Reply["kind"], waitMs: number): Promise<Bytes | undefined> {
    return new Promise((resolve) => {
      const listener = (reply?: Reply): void => {
        if (reply && reply.kind !== kind) return;
        clearTimeout(timer);
        stop();
        resolve(reply?.bytes);
      };
      const timer = setTimeout(listener, this.isClosed ? 0 : waitMs);
      const stop = this.listen(listener);
    });
  }
}
