import type { CancellationToken, Connection } from "vscode-languageserver";
import { Refusal } from "../../language/refusal";
import type { Requests } from "../../messages";
import type { Outcome, PrinterAction, PrinterProfile } from "../../messages/printing";
import { control } from "../../transport/control";
import { readDestination } from "../../transport/destination";
import { send } from "../../transport/send";
import { tell } from "../feature";
import type { OpenFile } from "../open-file";
import { modelOf, prepare, type Prepared, type SendRequest } from "./prepare";

/** The sends that wait for the user's word, and those under way. */
export class Outbox {
  private readonly waiting = new Map<number, Prepared>();
  private readonly underWay = new Map<AbortController, string>();
  private lastTicket = 0;

  constructor(private readonly connection: Connection) {}

  prepare(file: OpenFile, request: SendRequest): Requests["sbpl/prepareSend"]["result"] {
    const prepared = prepare(file, request);
    this.waiting.set(++this.lastTicket, prepared);
    return { ticket: this.lastTicket, concerns: prepared.concerns };
  }

  discard(ticket: number): null {
    this.waiting.delete(ticket);
    return null;
  }

  /** A ticket is good for one send, unless that sent nothing because the printer is in error. */
  async send(ticket: number, force: boolean, token: CancellationToken): Promise<Outcome> {
    const prepared = this.waiting.get(ticket);
    if (!prepared) throw new Refusal("This send is over. Send the job again.");
    this.waiting.delete(ticket);
    const { parcel, destination, title } = prepared;
    const totalBytes = parcel.bytes.length;
    let toldPercent = -1;
    const onProgress = (sentBytes: number): void => {
      const percent = Math.floor((100 * sentBytes) / totalBytes);
      if (percent > toldPercent) tell(this.connection, "sbpl/sendProgress", { ticket, sentBytes, totalBytes });
      toldPercent = percent;
    };
    const stop = controllerFor(token);
    this.underWay.set(stop, destination.place);
    try {
      const outcome = await send(parcel, destination, { title, force, onProgress, signal: stop.signal });
      if (outcome.kind === "held") this.waiting.set(ticket, prepared);
      return outcome;
    } finally {
      this.underWay.delete(stop);
    }
  }

  ask(printer: PrinterProfile, action: PrinterAction, token: CancellationToken): Promise<Outcome> {
    const destination = readDestination(printer);
    // Otherwise the cancel would wait its turn behind the very jobs that it is meant to stop.
    for (const [stop, place] of this.underWay) if (action === "cancel" && place === destination.place) stop.abort();
    return control(action, destination, modelOf(printer), { signal: controllerFor(token).signal });
  }
}

export function controllerFor(token: CancellationToken): AbortController {
  const controller = new AbortController();
  if (token.isCancellationRequested) controller.abort();
  token.onCancellationRequested(() => controller.abort());
  return controller;
}
