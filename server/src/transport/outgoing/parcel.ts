import type { Analysis } from "../../label/analysis";
import type { Job } from "../../label/printer/job";
import { ESC, type Bytes } from "../../language/bytes";
import { downloadControlCodes } from "../../language/commands/protocol";
import type { Model } from "../../language/models/model";
import {
  downloadedCodes,
  NON_STANDARD_CODES,
  STANDARD_CODES,
  type ControlCodes,
} from "../../language/parser/control-codes";
import { Refusal } from "../../language/refusal";
import { countBefore, lastAtOrBefore } from "../../language/span";
import type { Destination } from "../destination";
import { translate } from "./translate";

/** The very bytes that go to a printer, and what a send needs to know of them. */
export interface Parcel {
  readonly bytes: Bytes;
  readonly model: Model;
  readonly labelCount: number;
  /** Where each job's last command ends in the bytes. */
  readonly jobEnds: readonly number[];
  /** The codes that the printer is set to. */
  readonly codes: ControlCodes;
  /** A status request after the last byte would be read as one, and not as part of a job. */
  readonly endsOutsideJob: boolean;
}

const CODES = { "as-written": undefined, standard: STANDARD_CODES, "non-standard": NON_STANDARD_CODES };

/** Translates and frames the jobs as the destination says, and changes no other byte. */
export function pack(analysis: Analysis, { address, frame, codes: wanted }: Destination): Parcel {
  const { wire, model, printout, awaitingFrom, uses } = analysis;
  if (wire.bytes === "") throw new Refusal("There is nothing to send.");
  if (address.kind === "serial" && address.dataBits === 7 && /[\x80-\xff]/.test(wire.bytes)) {
    throw new Refusal(
      "The job has bytes above 0x7F, which a serial line with 7 data bits would change. Nothing was sent.",
    );
  }
  const target = CODES[wanted];
  const bytes = target ? translate(analysis, target) : wire.bytes;
  const jobs = printout.jobs.filter(({ opening, closing }) => opening ?? closing);
  const lacks = frame ? lackingFrames(analysis, jobs) : [];
  const codesOf = codesFinder(analysis);

  const pieces: Bytes[] = [];
  const jobEnds: number[] = [];
  let [at, added] = [0, 0];
  for (const [index, job] of jobs.entries()) {
    const { stx, etx } = target ?? codesOf(job);
    const [opening, closing] = [lacks[index]?.stx ? stx : "", lacks[index]?.etx ? etx : ""];
    pieces.push(bytes.slice(at, job.start), opening, bytes.slice(job.start, (at = job.end)), closing);
    jobEnds.push(job.end + added + opening.length);
    added += opening.length + closing.length;
  }
  const last = printout.jobs.at(-1);
  return {
    bytes: pieces.join("") + bytes.slice(at),
    model,
    labelCount: printout.labelCount,
    jobEnds,
    codes: target ?? analysis.codes,
    endsOutsideJob: awaitingFrom === undefined && (!last || Boolean(last.closing)) && !uses.has(downloadControlCodes),
  };
}

/** Several jobs may share one STX and ETX. */
function lackingFrames({ gaps }: Analysis, jobs: readonly Job[]): { stx: boolean; etx: boolean }[] {
  const marks = gaps.filter(({ kind }) => kind === "stx" || kind === "etx");
  const firstFrom = (offset: number): number => countBefore(marks.length, (at) => marks[at]!.start, offset);
  let isOpen = false;
  return jobs.map((job, index) => {
    const before = marks[firstFrom(job.start) - 1];
    if (before && before.start >= (jobs[index - 1]?.end ?? 0)) isOpen = before.kind === "stx";
    const stx = !isOpen;
    const after = marks[firstFrom(job.end)];
    const isClosedLater = after?.kind === "etx" && (isOpen || after.start < (jobs[index + 1]?.start ?? Infinity));
    isOpen = isClosedLater;
    return { stx, etx: !isClosedLater };
  });
}

/** A job is framed in the codes that it is written in, which an earlier `LD` may have set. */
function codesFinder({ wire, uses, codes }: Analysis): (job: Job) => ControlCodes {
  const downloads = uses.get(downloadControlCodes)?.filter(({ reading }) => !reading.isDropped) ?? [];
  return ({ start }) => {
    const download = downloads[lastAtOrBefore(downloads.length, (index) => downloads[index]!.start, start)];
    const downloaded = download && downloadedCodes(download);
    if (downloaded?.esc === wire.bytes[start]) return downloaded!;
    return wire.bytes[start] === ESC ? STANDARD_CODES : codes;
  };
}
