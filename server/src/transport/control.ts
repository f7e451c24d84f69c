import type { Model } from "../language/models/model";
import { answersStatus } from "../language/models/status-wording";
import { NON_STANDARD_CODES, STANDARD_CODES } from "../language/parser/control-codes";
import { Refusal } from "../language/refusal";
import type { Outcome, PrinterAction } from "../messages/printing";
import { within, type Connection } from "./connections/connection";
import type { Destination } from "./destination";
import { causeOf, withConnection, type SessionOptions } from "./session";
import { describeStatus, readStatus } from "./status/meaning";
import { ACK, NAK } from "./status/replies";
import { ANSWER_MS, ask, refuseIfBusy, type Asking } from "./status/requests";

/** A printer whose buffer was nearly full needs this long to clear it. */
const AFTER_CANCEL_MS = 900;

/** Asks for status, tests the connection, or pauses, resumes or cancels. Nothing prints. */
export async function control(
  action: PrinterAction,
  destination: Destination,
  model: Model,
  options: Omit<SessionOptions, "job">,
): Promise<Outcome> {
  const { address, place } = destination;
  const { signal } = options;
  if (action !== "test" && address.kind !== "tcp" && address.kind !== "serial") {
    throw new Refusal(
      `A ${address.kind}:// connection only carries jobs. Status and control need tcp:// or serial://.`,
    );
  }
  const asking = {
    destination,
    signal,
    codes: destination.codes === "non-standard" ? NON_STANDARD_CODES : STANDARD_CODES,
  };
  const session = action === "cancel" ? { ...options, restMs: AFTER_CANCEL_MS } : options;
  try {
    return await withConnection(destination, session, async (connection) => {
      const outcome = await perform(action, connection, asking, model);
      await within(connection.finish(), destination.stallMs, `${place} timed out.`, signal).catch((error: unknown) => {
        // A queue says only now that it does not exist. A printer that has answered may close as it likes.
        if (!connection.replies) throw error;
      });
      return outcome;
    });
  } catch (error) {
    if (signal.aborted) return { kind: "cancelled", message: `The request to ${place} was cancelled.` };
    return { kind: "failed", message: causeOf(error, destination) };
  }
}

async function perform(action: PrinterAction, connection: Connection, asking: Asking, model: Model): Promise<Outcome> {
  const { place, status } = asking.destination;
  if (action !== "status" && action !== "test") return command(action, connection, asking);
  if (action === "test" && (!connection.replies || status === "off"))
    return { kind: "done", message: `Reached ${place}.` };
  const outcome = await askStatus(connection, asking, model);
  if (outcome) return outcome;
  const silence = describeSilence(connection, model);
  return {
    kind: action === "test" ? "done" : "failed",
    message: `Reached ${place}, but it gave no status. ${silence}`,
  };
}

async function askStatus(connection: Connection, asking: Asking, model: Model): Promise<Outcome | undefined> {
  const { destination } = asking;
  // A printer set to STATUS5 passes over a bare ENQ.
  const forms = destination.status === "5" ? [destination] : [destination, { ...destination, status: "5" as const }];
  for (const form of forms) {
    const reply = await ask(connection, "status", { ...asking, destination: form }, 1.5 * ANSWER_MS);
    if (reply === undefined) {
      refuseIfBusy(connection, destination);
      continue;
    }
    const status = readStatus(reply, model);
    const message = `The printer at ${destination.place} ${describeStatus(status)}.`;
    return { kind: status.error ? "attention" : "done", message, status };
  }
  return undefined;
}

function describeSilence({ replies }: Connection, model: Model): string {
  if (replies?.hasHeardAnything) return "What it answered is not STATUS3, STATUS4 or STATUS5. Is it set to SBPL?";
  if (!answersStatus(model)) return `The ${model.id} never does.`;
  return "That is normal unless its protocol is set to STATUS3, STATUS4 or STATUS5, and jobs can still be sent.";
}

const DONE = { pause: "has paused", resume: "has resumed", cancel: "has dropped its jobs" };

async function command(request: keyof typeof DONE, connection: Connection, asking: Asking): Promise<Outcome> {
  const printer = `printer at ${asking.destination.place}`;
  const receipt = await ask(connection, request, asking);
  if (receipt === ACK) return { kind: "done", message: `The ${printer} ${DONE[request]}.` };
  if (receipt === NAK) {
    const did = request === "cancel" ? `${DONE.cancel}, but` : `was asked to ${request}, but`;
    return { kind: "attention", message: `The ${printer} ${did} is in error. Its status says why.` };
  }
  refuseIfBusy(connection, asking.destination);
  const limit = request === "cancel" ? "" : " Only STATUS4 and STATUS5 can pause and resume.";
  return { kind: "done", message: `Asked the ${printer} to ${request}. It did not answer.${limit}` };
}
