import type { LookupFunction } from "node:net";
import type { Writable } from "node:stream";
import { Refusal } from "../../base/refusal";
import type { Replies } from "./replies";

/** An open way to a printer. */
export interface Connection {
  /** What the printer says. Missing where the way is one-way. */
  readonly replies?: Replies;
  /** How much to write at a time. */
  readonly chunkBytes: number;
  /** What is written counts only once `finish` has succeeded. */
  readonly isAllOrNothing?: boolean;
  /** Settles once the system has taken the bytes, so a slow printer holds the writer back. */
  write(bytes: Uint8Array): Promise<void>;
  /** Says that no more will come. It settles when the printer closes in return, and fails if that is not in order. */
  hangUp?(): Promise<void>;
  /** Closes in good order, once all that was written has left. It gives any reason why that will not print yet. */
  finish(): Promise<string | void>;
  /** Closes at once, and drops what has not left. Harmless after `finish`. */
  abort(): void;
}

export interface OpenOptions {
  readonly connectMs: number;
  readonly signal: AbortSignal;
  /** What will be sent, which LPD and the print queues want to know first. */
  readonly job: { readonly title: string; readonly length: number };
  readonly lookup?: LookupFunction;
}

/** The printer, or the way to it, failed. Its message is for the user, and names the cause. */
export class PrinterFailure extends Refusal {
  override readonly code = "printer-failure";
}

export const USUAL_CHUNK_BYTES = 16 * 1024;

export function writeTo(stream: Writable, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.write(bytes, (error) => (error ? reject(stream.errored ?? error) : resolve()));
  });
}

/** Waits for `work`, but fails when the signal aborts, or with `tooLong` after `ms`. */
export function within<T>(work: Promise<T>, ms: number, tooLong: string, signal: AbortSignal): Promise<T> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => (timer = setTimeout(() => reject(new PrinterFailure(tooLong)), ms)));
  return unlessAborted(Promise.race([work, late]), signal).finally(() => clearTimeout(timer));
}

export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    signal.addEventListener("abort", onAbort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", onAbort));
    if (signal.aborted) onAbort();
  });
}
