import { ESC, type Bytes } from "../../base/bytes";
import { endJob, startJob } from "../../language/commands/job";
import { downloadControlCodes } from "../../language/commands/protocol";
import { STANDARD_CODES, type ControlCodes } from "../../language/parser/control-codes";
import type { Gap } from "../../language/parser/gaps";
import { splitIntoJobs } from "../../language/parser/passage";
import type { PlacedPassage } from "../../language/templates/placed-passage";

/** One job with the bytes that lead up to it and close it, or else bytes that follow the last job of a copy. */
export interface Framed {
  readonly bytes: Bytes;
  readonly record: number | undefined;
  readonly isJob: boolean;
  /** It has a job's `Z`, which a printer may acknowledge. */
  readonly endsJob: boolean;
  /** A status request after it would be read as one: it ends outside a job, and outside STX and ETX. */
  readonly isSealed: boolean;
  /** The requests that it holds itself, as a capture may. The printer answers them too. */
  readonly requests: Bytes;
}

/** A piece whose STX and ETX are not yet decided. One with no `codes` is not a job. */
interface Unframed {
  readonly parts: readonly [lead: Bytes, job: Bytes, trail: Bytes];
  readonly record: number | undefined;
  readonly codes?: ControlCodes;
  readonly endsJob: boolean;
  /** The printer is then within no job, and still reads the codes that we ask in. */
  readonly endsClear: boolean;
  /** The last STX or ETX of its own, before its job and after it. */
  readonly marks: readonly [lead: Gap | undefined, trail: Gap | undefined];
  readonly requests: Bytes;
}

/** Wraps each job that lacks them in STX and ETX. Jobs may share one pair, so those after an STX wait for the next mark. */
export class Framer {
  private waiting: Unframed[] = [];
  private isOpen = false;
  /** Whether the bytes released so far end between an STX and its ETX. */
  private isInFrame = false;
  private isInJob = false;
  private isOutOfReach = false;

  constructor(
    private readonly adds: boolean,
    private readonly target: ControlCodes | undefined,
  ) {}

  /** `bytes` are the passage's, in the printer's codes. */
  *take(passage: PlacedPassage, bytes: Bytes): Iterable<Framed> {
    const { commands, gaps, record } = passage;
    const marks = gaps.filter(({ kind }) => kind === "stx" || kind === "etx");
    const asked = gaps.filter(({ kind }) => kind === "status-request" || kind === "dc2-command");
    // They are all counted with the passage's first piece, which errs on the safe side.
    let requests = asked.map(({ start, end }) => bytes.slice(start, end)).join("");
    let [at, next] = [0, 0];
    this.isOutOfReach ||= passage.awaitingFrom !== undefined || passage.uses.has(downloadControlCodes);
    const lastMarkFrom = (start: number, mark = marks.at(-1)): Gap | undefined =>
      mark && mark.start >= start ? mark : undefined;

    for (const job of splitIntoJobs(commands)) {
      const [{ start, spec: first }, { end, spec: last }] = [job[0]!, job.at(-1)!];
      const endsJob = last === endJob;
      this.isInJob = !endsJob;
      if (first !== startJob && !endsJob) continue;
      for (; next < marks.length && marks[next]!.start < start; next++) yield* this.mark(marks[next]!.kind === "etx");
      const leading = next > 0 ? lastMarkFrom(at, marks[next - 1]) : undefined;
      if (!this.isOpen) yield* this.finish();
      // A mark within a job is amiss, and frames nothing.
      while (next < marks.length && marks[next]!.start < end) next++;
      const stop = endsJob ? bytes.length : end;
      this.waiting.push({
        parts: [bytes.slice(at, start), bytes.slice(start, end), bytes.slice(end, stop)],
        record,
        codes: this.target ?? codesOf(passage, start),
        endsJob,
        endsClear: endsJob && !this.isOutOfReach,
        marks: [leading, endsJob ? lastMarkFrom(end) : undefined],
        requests,
      });
      [at, requests] = [stop, ""];
    }
    if (at < bytes.length) {
      const endsClear = !this.isInJob && !this.isOutOfReach;
      const parts = [bytes.slice(at), "", ""] as const;
      this.waiting.push({ parts, record, endsJob: false, endsClear, marks: [lastMarkFrom(at), undefined], requests });
    }
    for (; next < marks.length; next++) yield* this.mark(marks[next]!.kind === "etx");
    if (!this.adds || !this.waiting.some(({ codes }) => codes)) yield* this.release(false);
  }

  *finish(): Iterable<Framed> {
    yield* this.release(false);
  }

  private *mark(isEtx: boolean): Iterable<Framed> {
    yield* this.release(isEtx);
    this.isOpen = !isEtx;
  }

  private *release(isClosed: boolean): Iterable<Framed> {
    const { waiting } = this;
    this.waiting = [];
    for (const { parts, record, codes, endsJob, endsClear, marks, requests } of waiting) {
      const stx = codes && this.adds && !this.isOpen ? codes.stx : "";
      const etx = codes && this.adds && !isClosed ? codes.etx : "";
      if (codes) this.isOpen = isClosed;
      const lastMark = marks[1]?.kind ?? (etx ? "etx" : stx ? "stx" : marks[0]?.kind);
      if (lastMark) this.isInFrame = lastMark === "stx";
      const bytes = parts[0] + stx + parts[1] + etx + parts[2];
      yield { bytes, record, isJob: codes !== undefined, endsJob, isSealed: endsClear && !this.isInFrame, requests };
    }
  }
}

/** A job is framed in the codes that it is written in, which an earlier `LD` may have set. */
function codesOf({ wire, codes, passage: { codesBefore } }: PlacedPassage, start: number): ControlCodes {
  if (codesBefore.esc === wire.bytes[start]) return codesBefore;
  return wire.bytes[start] === ESC ? STANDARD_CODES : codes;
}
