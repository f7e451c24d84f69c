import type { CancellationToken, Connection } from "vscode-languageserver";
import { Refusal } from "../../base/refusal";
import type { Requests } from "../../messages";
import type { Outcome, PrinterAction, PrinterProfile, SendOutcome, SendProgress } from "../../messages/printing";
import { control } from "../../transport/control";
import { readDestination } from "../../transport/destination";
import { send } from "../../transport/send";
import { tell } from "../feature";
import type { OpenFile } from "../open-file";
import { modelOf, prepare, restOf, type Prepared, type SendRequest } from "./prepare";

const PROGRESS_MS = 100;

/** The sends that wait for the user's word, and those under way. */
export class Outbox {
  private readonly waiting = new Map<number, Prepared>();
  private readonly underWay = new Map<AbortController, string>();
  private lastTicket = 0;

  constructor(private readonly connection: Connection) {}

  async prepare(file: OpenFile, request: SendRequest): Promise<Requests["sbpl/prepareSend"]["result"]> {
    const prepared = await prepare(file, request);
    this.waiting.set(++this.lastTicket, prepared);
    return { ticket: this.lastTicket, concerns: prepared.concerns };
  }

  discard(ticket: number): null {
    this.waiting.delete(ticket);
    return null;
  }

  /** A ticket is good until all of it has gone out. */
  async send({ ticket, force, skip }: Requests["sbpl/send"]["params"], token: CancellationToken): Promise<SendOutcome> {
    const agreed = this.waiting.get(ticket);
    if (!agreed) throw new Refusal("This send is over. Send the job again.");
    this.waiting.delete(ticket);
    const prepared = skip ? await restOf(agreed, skip) : agreed;
    const { parcel, destination, title } = prepared;
    let toldAt = -Infinity;
    const onProgress = (progress: SendProgress): void => {
      if (performance.now() - toldAt < PROGRESS_MS) return;
      toldAt = performance.now();
      tell(this.connection, "sbpl/sendProgress", { ...progress, ticket });
    };
    const stop = controllerFor(token);
    this.underWay.set(stop, destination.place);
    try {
      const outcome = await send(parcel, destination, {
        title,
        force,
        wait: "midway",
        onProgress,
        signal: stop.signal,
      });
      if (outcome.resume !== null) this.waiting.set(ticket, prepared);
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
