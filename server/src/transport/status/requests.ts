import { toBuffer, type Bytes } from "../../base/bytes";
import type { ControlCodes } from "../../language/parser/control-codes";
import { PrinterFailure, within, type Connection } from "../connections/connection";
import type { Destination } from "../destination";

export const SOH = "\x01";
export const DLE = "\x10";
export const DC1 = "\x11";

/** A printer that is printing answers only between labels. */
export const ANSWER_MS = 1000;

export type Request = "status" | "pause" | "resume" | "cancel";

export interface Asking {
  readonly destination: Destination;
  readonly codes: ControlCodes;
  readonly signal: AbortSignal;
}

/** Sends a request, and gives the printer's reply, or undefined if none comes in time. */
export async function ask(
  connection: Connection,
  request: Request,
  asking: Asking,
  waitMs = ANSWER_MS,
): Promise<Bytes | undefined> {
  const { place, connectMs } = asking.destination;
  const reply = connection.replies?.next(request === "status" ? "status" : "receipt", waitMs);
  const tooLong = `${place} timed out: it takes no bytes. Check that it is online, and its flow control.`;
  return within(
    connection.write(toBuffer(requestBytes(request, asking))).then(() => reply),
    connectMs + waitMs,
    tooLong,
    asking.signal,
  );
}

export function requestBytes(request: Request, { destination, codes }: Asking): Bytes {
  const byte = { status: codes.enq, cancel: codes.can, pause: DLE, resume: DC1 }[request];
  return destination.status === "5" ? codes.stx + SOH + byte + (request === "status" ? "*****" : "") + codes.etx : byte;
}

/** A printer that is serving someone else may accept a connection only to close it. */
export function refuseIfBusy({ replies }: Connection, { place }: Destination): void {
  if (!replies?.isClosed) return;
  throw new PrinterFailure(`${place} is busy: it closed the connection at once. A printer serves one at a time.`);
}
