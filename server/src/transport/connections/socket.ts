import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { PrinterFailure, within, type OpenOptions } from "./connection";

/** A printer may refuse a connection that comes sooner than this after the last one closed. */
export const REOPEN_MS = 200;

interface Endpoint {
  readonly host: string;
  readonly port: number;
  /** Takes what the printer says, in place of `data` events. */
  readonly onBytes?: (bytes: Uint8Array) => void;
}

/** Connects, or fails with the host, the port and the cause. `ifRefused` is advice on the port. */
export async function openSocket(endpoint: Endpoint, options: OpenOptions, ifRefused: string): Promise<Socket> {
  try {
    return await connectOnce(endpoint, options).catch(async (error: NodeJS.ErrnoException) => {
      if (error.code !== "ECONNREFUSED") throw error;
      // Another program may only just have closed its connection. No byte has gone out, so nothing can print twice.
      await pause(REOPEN_MS, undefined, { signal: options.signal });
      return connectOnce(endpoint, options);
    });
  } catch (error) {
    if (error instanceof PrinterFailure || options.signal.aborted) throw error;
    throw new PrinterFailure(describe(error as NodeJS.ErrnoException, endpoint, ifRefused));
  }
}

export async function connectOnce({ host, port, onBytes }: Endpoint, options: OpenOptions): Promise<Socket> {
  // After a read that does not fill its buffer, Node reports a reset as a close in order. One byte always fills it.
  const buffer = Buffer.alloc(1);
  const onread = onBytes && { buffer, callback: () => (onBytes(buffer), true) };
  const socket = connect({ host, port, lookup: options.lookup, noDelay: true, keepAlive: true, onread });
  // Whoever writes or waits next finds the error in `socket.errored`.
  socket.on("error", () => {});
  const tooLong =
    `The connection to ${host}, port ${port}, timed out after ${options.connectMs / 1000} s. ` +
    `Check that the printer is on, that the address is right, and that no firewall is in the way.`;
  try {
    await within(once(socket, "connect"), options.connectMs, tooLong, options.signal);
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

/** A plain close would let the system go on sending what it has buffered. */
export function dropSocket(socket: Socket): void {
  if (socket.destroyed || socket.writableEnded) socket.destroy();
  else socket.resetAndDestroy();
}

function describe({ code, message }: NodeJS.ErrnoException, { host, port }: Endpoint, ifRefused: string): string {
  switch (code) {
    case "ECONNREFUSED":
      return `${host} refused the connection on port ${port}. ${ifRefused}`;
    case "ENOTFOUND":
    case "EAI_AGAIN":
    case "EAI_FAIL":
      return `The host ${host} is unknown, so port ${port} was not tried. Check it, or use the IP address.`;
    case "EHOSTUNREACH":
    case "ENETUNREACH":
    case "EHOSTDOWN":
    case "ETIMEDOUT":
      return `${host}, port ${port}, cannot be reached. Check that the printer is on, and on this network.`;
    case "ECONNRESET":
      return `Port ${port} of ${host} is busy: it closed the connection at once. A printer serves one at a time.`;
    default:
      return `Cannot connect to ${host}, port ${port}: ${message || code}.`;
  }
}
