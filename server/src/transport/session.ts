import { setTimeout as pause } from "node:timers/promises";
import { Refusal } from "../base/refusal";
import { PrinterFailure, unlessAborted, type Connection, type OpenOptions } from "./connections/connection";
import { openFile } from "./connections/file";
import { openLpd } from "./connections/lpd";
import { openQueue } from "./connections/queue";
import { openSerial } from "./connections/serial";
import { REOPEN_MS } from "./connections/socket";
import { openTcp } from "./connections/tcp";
import type { Address, Destination } from "./destination";

export interface SessionOptions extends Partial<Pick<OpenOptions, "job" | "lookup">> {
  readonly signal: AbortSignal;
  /** How long the printer is left alone afterwards. */
  readonly restMs?: number;
}

/** For each place in use: when it is next free, by `performance.now()`, once all before have finished. */
const turns = new Map<string, Promise<number>>();

/** Waits for the printer's turn, since it serves one connection at a time, and connects for as long as `use` runs. */
export async function withConnection<T>(
  { address, place, connectMs }: Destination,
  { signal, lookup, job = { title: "", length: 0 }, restMs = "port" in address ? REOPEN_MS : 0 }: SessionOptions,
  use: (connection: Connection) => Promise<T>,
): Promise<T> {
  const before = turns.get(place) ?? Promise.resolve(0);
  let release!: (freeAt: number) => void;
  const own = new Promise<number>((resolve) => (release = resolve));
  turns.set(
    place,
    Promise.all([before, own]).then((times) => Math.max(...times)),
  );
  let connection: Connection | undefined;
  try {
    const waitMs = (await unlessAborted(before, signal)) - performance.now();
    if (waitMs > 0) await pause(waitMs, undefined, { signal });
    connection = await open(address, { connectMs, signal, job, lookup });
    return await use(connection);
  } finally {
    connection?.abort();
    release(connection ? performance.now() + restMs : 0);
  }
}

/** Why an exchange with a printer stopped, in words for the user. A fault of our own is thrown on. */
export function causeOf(error: unknown, destination: Destination): string {
  if (error instanceof Refusal) return error.message;
  const { code, message } = error as NodeJS.ErrnoException;
  if (error instanceof TypeError || error instanceof RangeError) throw error;
  const isBroken = code === "ECONNRESET" || code === "EPIPE" || code?.startsWith("ERR_STREAM");
  return isBroken ? closedBy(destination).message : `The connection to ${destination.place} failed: ${message}.`;
}

export function closedBy({ address, place }: Destination): PrinterFailure {
  if (address.kind === "serial") return new PrinterFailure(`The serial port ${place} was disconnected.`);
  return new PrinterFailure(`The connection to ${place} was closed by the printer.`);
}

function open(address: Address, options: OpenOptions): Promise<Connection> {
  switch (address.kind) {
    case "tcp":
      return openTcp(address, options);
    case "lpd":
      return openLpd(address, options);
    case "serial":
      return openSerial(address, options);
    case "queue":
      return openQueue(address, options);
    case "file":
      return openFile(address, options);
  }
}
