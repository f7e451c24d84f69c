import type { Bytes } from "../base/bytes";
import { Refusal } from "../base/refusal";
import { findModel } from "../language/models/find-model";
import type { Model } from "../language/models/model";
import { protocolsOf } from "../language/models/status-protocols";
import { NON_STANDARD_CODES, STANDARD_CODES } from "../language/parser/control-codes";
import type { Report } from "../messages/printers";
import type { Outcome, PrinterAction, PrinterStatus } from "../messages/printing";
import { within, type Connection } from "./connections/connection";
import { ACK, NAK } from "./connections/replies";
import type { Destination } from "./destination";
import { askDetails } from "./queries/details";
import { causeOf, withConnection, type SessionOptions } from "./session";
import { describeStatus, readStatus } from "./status/meaning";
import { ANSWER_MS, ask, refuseIfBusy, type Asking } from "./status/requests";

/** A printer whose buffer was nearly full needs this long to clear it. */
const AFTER_CANCEL_MS = 900;

/** Asks for status, tests the connection and asks for the details, or pauses, resumes or cancels. Nothing prints. */
export async function control(
  action: PrinterAction,
  destination: Destination,
  model: Model,
  options: Omit<SessionOptions, "job">,
): Promise<Report> {
  const { place } = destination;
  const { signal } = options;
  if (action !== "test") refuseIfOneWay(destination);
  const asking = {
    destination,
    signal,
    codes: destination.codes === "non-standard" ? NON_STANDARD_CODES : STANDARD_CODES,
  };
  const session = action === "cancel" ? { ...options, restMs: AFTER_CANCEL_MS } : options;
  try {
    return await withConnection(destination, session, async (connection) => {
      const outcome = await perform(action, connection, asking, model);
      const finished = within(connection.finish(), destination.stallMs, `${place} timed out.`, signal);
      const warning = await finished.catch((error: unknown) => {
        // A queue says only now that it does not exist. A printer that has answered may close as it likes.
        if (!connection.replies) throw error;
      });
      return warning ? { ...outcome, kind: "attention", message: `${outcome.message} ${warning}` } : outcome;
    });
  } catch (error) {
    if (signal.aborted) return { kind: "cancelled", message: `The request to ${place} was cancelled.` };
    return { kind: "failed", message: causeOf(error, destination) };
  }
}

export function refuseIfOneWay({ address: { kind } }: Destination): void {
  if (kind === "tcp" || kind === "serial") return;
  throw new Refusal(`A ${kind}:// connection only carries jobs. Status and control need tcp:// or serial://.`);
}

async function perform(action: PrinterAction, connection: Connection, asking: Asking, model: Model): Promise<Report> {
  const { place, status: wanted } = asking.destination;
  if (action !== "status" && action !== "test") return command(action, connection, asking, model);
  if (action === "test" && (!connection.replies || wanted === "off"))
    return { kind: "done", message: `Reached ${place}.` };
  const reply = await askStatus(connection, asking, 1.5 * ANSWER_MS);
  const silence = `Reached ${place}, but it gave no status. ${describeSilence(connection, model)}`;
  const details = action === "test" ? await askDetails(connection, asking, model) : undefined;
  if (reply === undefined) return { kind: action === "test" ? "done" : "failed", message: silence, details };
  const status = readStatus(reply, (model.isGeneric && findModel(details?.candidates[0] ?? "")) || model);
  const message = `The printer at ${place} ${describeStatus(status)}.`;
  return { kind: status.error ? "attention" : "done", message, status, details };
}

async function askStatus(connection: Connection, asking: Asking, waitMs = ANSWER_MS): Promise<Bytes | undefined> {
  // A printer set to STATUS5 passes over a bare ENQ.
  for (const form of asking.destination.status === "5" ? [asking] : [asking, inStatus5(asking)]) {
    const reply = await ask(connection, "status", form, waitMs);
    if (reply !== undefined) return reply;
    refuseIfBusy(connection, asking.destination);
  }
  return undefined;
}

function inStatus5(asking: Asking): Asking {
  return { ...asking, destination: { ...asking.destination, status: "5" } };
}

function describeSilence({ replies }: Connection, model: Model): string {
  if (replies?.hasHeardAnything) return "What it answered is not STATUS3, STATUS4 or STATUS5. Is it set to SBPL?";
  if (protocolsOf(model).length === 0) return `The ${model.id} never does.`;
  return "That is normal unless its protocol is set to STATUS3, STATUS4 or STATUS5, and jobs can still be sent.";
}

type Command = keyof typeof DONE;

const DONE = { pause: "has paused", resume: "has resumed", cancel: "has dropped its jobs" };

async function command(request: Command, connection: Connection, asking: Asking, model: Model): Promise<Outcome> {
  const printer = `printer at ${asking.destination.place}`;
  if (protocolsOf(model).length === 0) {
    return { kind: "failed", message: `The ${model.id} cannot be told to ${request}, so nothing was sent.` };
  }
  const receipt = await ask(connection, request, asking);
  if (receipt === ACK) return { kind: "done", message: `The ${printer} ${DONE[request]}.` };
  if (receipt === NAK) {
    const did = request === "cancel" ? `${DONE.cancel}, but` : `was asked to ${request}, but`;
    return { kind: "attention", message: `The ${printer} ${did} is in error. Its status says why.` };
  }
  refuseIfBusy(connection, asking.destination);

  // STATUS5 gives no receipt, so its status is the evidence. That also shows whether the request needed its form.
  const reply = await askStatus(connection, asking);
  const status = reply === undefined ? undefined : readStatus(reply, model);
  if (status?.protocol === "STATUS5" && asking.destination.status !== "5") {
    return command(request, connection, inStatus5(asking), model);
  }
  const asked = `Asked the ${printer} to ${request}.`;
  const limit = request === "cancel" ? "" : " Only STATUS4 and STATUS5 can pause and resume.";
  if (!status) return { kind: "done", message: `${asked} It did not answer, so that is unconfirmed.${limit}` };
  if (status.protocol === "STATUS3" && request !== "cancel") {
    return { kind: "failed", message: `The ${printer} is set to STATUS3.${limit}`, status };
  }
  if (showsDone(request, status)) return { kind: "done", message: `The ${printer} ${DONE[request]}.`, status };
  return { kind: "attention", message: `${asked} It ${describeStatus(status)}.`, status };
}

/** A printer that is stopped may hold jobs that its status does not show. */
function showsDone(request: Command, { state, labelsLeft }: PrinterStatus): boolean {
  if (request === "cancel") return state === "idle" && labelsLeft === 0;
  return request === "pause" ? state === "paused" : ["idle", "printing", "dispensing", "parsing"].includes(state);
}
