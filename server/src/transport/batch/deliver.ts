import { within } from "../connections/connection";
import type { Parcel, Piece } from "../outgoing/parcel";
import { ANSWER_MS, refuseIfBusy } from "../status/requests";
import { Stoppage, type Conversation } from "./conversation";
import { QUIET_MS } from "./evidence";
import { groupsOf } from "./groups";
import { Pace } from "./pace";

export interface DeliveryOptions {
  /** Send even to a printer that is in error at the start. */
  readonly force?: boolean;
  /** When to wait for a printer in error. "midway" is between the first job and the last. */
  readonly wait?: "midway" | "always";
  readonly onOffer: (piece: Piece) => void;
}

/** A set-up job and its label go together, with no pause to learn how the printer speaks. */
const MOST_JOBS_UNPACED = 2;

/**
 * Feeds a parcel to the printer at its own pace, and gathers what evidence there is. It throws if it stops short.
 * It gives any reason that a queue has for not printing yet.
 */
export async function deliver(parcel: Parcel, talk: Conversation, options: DeliveryOptions): Promise<string | void> {
  const { connection, evidence } = talk;
  const { destination, signal } = talk.options;
  const pace = new Pace(talk);
  const isPaced = Boolean(connection.replies) && parcel.pieceCount > MOST_JOBS_UNPACED;
  await greet(talk, pace, options);

  let isSealed = true;
  let groupEndBytes = 0;
  try {
    for (const group of groupsOf(parcel.pieces(), connection.chunkBytes, () =>
      isPaced ? pace.groupSize() : Infinity,
    )) {
      if (isPaced && isSealed && evidence.offered > 0) await pace.catchUp().then(() => pace.awaitRoom());
      talk.refuseToGoOn();
      for (const piece of group) {
        evidence.offer(piece, parcel.codes.enq);
        options.onOffer(piece);
      }
      const bytes = group.map((piece) => piece.bytes).join("");
      [isSealed, groupEndBytes] = [group.at(-1)!.isSealed, groupEndBytes + bytes.length];
      await talk.send(bytes);
    }
    if (isPaced && isSealed && evidence.speaks) await pace.catchUp();
    if (connection.replies) await conclude(talk, pace, isSealed, options);
  } catch (error) {
    const isOurStop = error instanceof Stoppage || signal.aborted;
    if (isOurStop && talk.offeredBytes === groupEndBytes) await talk.windDown(isSealed, QUIET_MS + ANSWER_MS / 4);
    throw error;
  }
  if (connection.hangUp && !evidence.isAllConfirmed) return;
  return within(connection.finish(), destination.stallMs, `${destination.place} timed out at the job's end.`, signal);
}

/** Asks how the printer is, and stops if it is in error. */
async function greet(talk: Conversation, pace: Pace, { force, wait }: DeliveryOptions): Promise<void> {
  const { connection, options } = talk;
  if (talk.mayAsk) {
    await talk.ask().catch((error: unknown) => {
      if (!connection.replies?.isClosed && !(error instanceof Stoppage)) throw error;
    });
  }
  if (talk.isStopped) {
    if (wait === "always") await pace.awaitRoom();
    else if (force) talk.excuseError();
    else throw new Stoppage();
  }
  refuseIfBusy(connection, options.destination);
}

/** Waits for evidence that the printer has it all. Only one that cannot be made to speak is left without. */
async function conclude(talk: Conversation, pace: Pace, isSealed: boolean, { wait }: DeliveryOptions): Promise<void> {
  const { connection, evidence } = talk;
  const isDone = (): boolean => evidence.isAllConfirmed;
  const isAnswered = (): boolean => evidence.answered === evidence.offered;
  const mayAsk = isSealed && talk.mayAsk;
  let answersMs = Infinity;
  if (mayAsk && evidence.statusCount > 0) {
    answersMs = await pace.timeThreeAnswers(() => isAnswered() && (isDone() || evidence.acknowledges));
    // With no close to wait for, a request that was lost would leave nothing to wait for.
    if (!connection.hangUp && !isDone()) await pace.awaitAnswer();
    if (wait === "always") await pace.awaitWhile(() => talk.isStopped);
  } else if (mayAsk && !evidence.speaks) {
    // One that was silent is not waited for twice, though a late answer still counts.
    await talk.ask(0);
  }
  await pace.awaitReceipts(mayAsk);

  talk.hangUp();
  // If it speaks after we have left, the system resets the connection, and the printer loses what it has not read.
  const willSpeak = (): boolean =>
    (mayAsk ? evidence.speaks : evidence.acknowledges || evidence.pushes) ||
    (connection.hangUp !== undefined && evidence.receipts > 0);
  await talk.until(() => isDone() || willSpeak(), connection.hangUp ? patienceMs(talk) : ANSWER_MS);
  if (!willSpeak()) return;
  await talk.until(() => isDone() || evidence.pushes);
  if (!isDone() && (await pace.outrunsPushes(answersMs))) evidence.prove();
  await talk.until(isDone);
}

/** A silent printer may never close, so the wait is bounded. The system goes on sending to it after we leave. */
function patienceMs({ connection, offeredBytes, evidence, options }: Conversation): number {
  const readingMs = Math.max(offeredBytes / 10, 50 * evidence.offered);
  // One that has said something that we cannot read may do so again.
  const mostMs = connection.replies?.hasHeardAnything ? Infinity : 15_000;
  return Math.min(QUIET_MS + readingMs, mostMs, options.destination.stallMs / 2);
}
