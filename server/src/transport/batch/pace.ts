import { BUFFER_WARNING } from "../status/meaning";
import { ANSWER_MS } from "../status/requests";
import type { Conversation } from "./conversation";
import { QUIET_MS, type Evidence } from "./evidence";

/** How often a printer that is stopped or full is asked again. */
const POLL_MS = 100;
/** A printer that acknowledges jobs, or has never answered after one, is asked no more after this time. */
const GIVE_UP_MS = 5000;
/** Pushed statuses cost more to see through, so jobs go this many at a time. */
const JOBS_AMID_PUSHES = 5;
/** Past so many jobs, a receiver that is faster than any print head gets a hundredth of them at a time. */
const JOBS_ONE_BY_ONE = 1000;
const FASTEST_JOB_MS = 40;
/** A pause after which no earlier request is still being answered. */
const LULL_MS = 20;

/** Holds the sender to what the printer has confirmed, by whatever the printer says. */
export class Pace {
  private readonly evidence: Evidence;
  private readonly startedAt = performance.now();
  private hasListened = false;
  /** The count of statuses when asking was given up. A further one shows that it is worth asking again. */
  private gaveUpAt: number | undefined;
  /** The least time between two pushed statuses, once it has been measured. */
  private pushGapMs: number | undefined;
  private answersAmidPushes: boolean | undefined;
  private answersAtOnce: boolean | undefined;

  constructor(private readonly talk: Conversation) {
    this.evidence = talk.evidence;
  }

  /** How many pieces may go out before the printer is next waited for. */
  groupSize(): number {
    const { offered, speaks, pushes, acknowledges } = this.evidence;
    if (offered === 0) return 1;
    if (this.hasListened && !speaks) return Infinity;
    const isFast = offered >= JOBS_ONE_BY_ONE && performance.now() - this.startedAt < offered * FASTEST_JOB_MS;
    return isFast ? offered / 100 : pushes && !acknowledges ? JOBS_AMID_PUSHES : 1;
  }

  /** Waits until the printer has confirmed what went out, as far as it can. */
  async catchUp(): Promise<void> {
    const { talk, evidence } = this;
    // Only after its first job does a printer show whether it acknowledges jobs.
    if (!this.hasListened && !evidence.speaks) await talk.until(() => evidence.speaks, ANSWER_MS);
    this.hasListened = true;
    if (evidence.statusCount > 0) await this.learnWhetherItPushes();
    await this.awaitReceipts(true);
    if (evidence.statusCount > 0 && !evidence.pushes) await this.awaitAnswer();
    if (evidence.pushes) await this.awaitAnswersAmidPushes();
  }

  /** Waits while the printer is stopped, or its buffer is nearly full. An idle one has nothing to make room with. */
  async awaitRoom(): Promise<void> {
    const { talk } = this;
    await this.awaitWhile(() => {
      const { state, warnings = [] } = talk.status ?? {};
      return talk.isStopped || (warnings.includes(BUFFER_WARNING) && state !== "idle");
    });
  }

  async awaitWhile(holds: () => boolean): Promise<void> {
    while (!(await this.talk.until(() => !holds(), POLL_MS))) await this.talk.ask();
  }

  async awaitReceipts(isSealed: boolean): Promise<void> {
    const { talk, evidence } = this;
    while (!(await talk.until(() => !evidence.owesReceipts, ANSWER_MS))) {
      if (isSealed && evidence.statusCount > 0 && !evidence.pushes) await talk.ask(0);
    }
  }

  async awaitAnswer(): Promise<void> {
    const { talk, evidence } = this;
    const deadline = performance.now() + GIVE_UP_MS;
    while (evidence.answered < evidence.offered && !evidence.pushes && this.gaveUpAt !== evidence.statusCount) {
      const mayGiveUp = !talk.isStopped && (evidence.answered === 0 || evidence.acknowledges);
      if (mayGiveUp && performance.now() > deadline) return void (this.gaveUpAt = evidence.statusCount);
      await talk.ask();
    }
  }

  /**
   * How long three requests in a row take to be answered. If that is well within the gap between two pushes, one
   * status may have been pushed and one may answer an earlier request, but the third answers one of these.
   */
  async timeThreeAnswers(isEnough = (): boolean => false): Promise<number> {
    const { talk } = this;
    const startedAt = performance.now();
    for (let count = 0; count < 3; count++) {
      const isHopeless = !talk.status?.error && performance.now() - startedAt > QUIET_MS / 3;
      if (isHopeless || isEnough() || !(await talk.ask())) return Infinity;
    }
    return performance.now() - startedAt;
  }

  /** Whether three statuses within `ms` were too close together to have been pushed. */
  async outrunsPushes(ms: number): Promise<boolean> {
    return !this.evidence.isAskedByJobs && ms < (await this.measurePushes()) / 3;
  }

  /** That takes a pause, which is spared where receipts are the evidence and asking after each job costs little. */
  private async learnWhetherItPushes(): Promise<void> {
    const { talk, evidence } = this;
    const isKnown = (): boolean => evidence.isQuiet || evidence.pushes;
    await talk.until(() => isKnown() || evidence.acknowledges);
    if (isKnown()) return;
    this.answersAtOnce ??= (await talk.study(() => this.timeThreeAnswers(isKnown))) < QUIET_MS / 3;
    if (!this.answersAtOnce) await talk.until(isKnown);
  }

  private async measurePushes(): Promise<number> {
    if (this.pushGapMs !== undefined) return this.pushGapMs;
    const { talk, evidence } = this;
    const before = evidence.statusCount;
    const wasConfirmed = evidence.isAllConfirmed;
    await talk.study(() => talk.until(() => !wasConfirmed && evidence.isAllConfirmed, QUIET_MS));
    return (this.pushGapMs = QUIET_MS / (evidence.statusCount - before + 1));
  }

  private async awaitAnswersAmidPushes(): Promise<void> {
    const { talk, evidence } = this;
    const answers = async (): Promise<boolean> => this.outrunsPushes(await this.timeThreeAnswers());
    await this.measurePushes();
    this.answersAmidPushes ??= await talk.study(async () => (await answers()) || answers());
    if (evidence.acknowledges) return void (this.answersAmidPushes && (await talk.ask()));
    if (!this.answersAmidPushes || evidence.isAskedByJobs) return talk.rest(POLL_MS);
    while (!(await answers())) await talk.rest(LULL_MS);
    evidence.prove();
    for (let heard = -1; heard < evidence.statusCount; await talk.rest(LULL_MS)) heard = evidence.statusCount;
  }
}
