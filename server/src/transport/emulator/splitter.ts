import { ESC, type Bytes } from "../../language/bytes";
import { endJob, startJob } from "../../language/commands/job";
import { downloadControlCodes } from "../../language/commands/protocol";
import type { Model } from "../../language/models/model";
import { downloadedCodes, STANDARD_CODES, type ControlCodes } from "../../language/parser/control-codes";
import { declaredEnd, plainEnd } from "../../language/parser/counted-data";
import { endOfSpoolRecord } from "../../language/parser/gaps";
import { readCommand } from "../../language/parser/read-command";
import { DC1, DLE, SOH, type Request } from "../status/requests";

/** A job up to its `Z`, or whatever was left when the connection closed. */
export interface RawJob {
  readonly bytes: Bytes;
  readonly codes: ControlCodes;
}

export type Arrival = { readonly job: RawJob } | { readonly request: Request; readonly isStatus5: boolean };

/** What the connections to one printer share. */
export interface Protocol {
  readonly model: Model;
  /** The codes that are taken besides the standard ones. `LD` changes them. */
  otherCodes: ControlCodes;
}

const SPOOL_RECORD = `${ESC}##`;
const PADDING = /[\0\t\n\f\r\x1a \x02\x03]/;
const PLAIN_TEXT = /[A-Za-z\d\x80-\xff]*/y;
/** No shorter command has counted data. */
const SHORTEST_COUNTED = 4;

/** Finds jobs and requests in one connection's bytes, however they are split. It looks at each byte once. */
export class Splitter {
  /** The job so far, with any stray text before it. */
  private job: Bytes = "";
  /** The end of the last chunk, which means nothing without the next. */
  private undecided: Bytes = "";
  /** The codes of the job being read; undefined between jobs. */
  private codes: ControlCodes | undefined;
  /** The command being read, until it is known whether it has counted data. */
  private body: Bytes | undefined;
  private countedLeft = 0;

  constructor(private readonly protocol: Protocol) {}

  get heldBytes(): number {
    return this.job.length + this.undecided.length;
  }

  take(chunk: Bytes): Arrival[] {
    const arrivals: Arrival[] = [];
    let rest = this.undecided + chunk;
    while (rest !== "") {
      const { codes } = this;
      const used = codes ? this.readInJob(rest, codes, arrivals) : this.readBetweenJobs(rest, arrivals);
      if (used === 0 && codes === this.codes) break;
      rest = rest.slice(used);
    }
    this.undecided = rest;
    return arrivals;
  }

  /** What is left when the connection closes. */
  finish(): RawJob | undefined {
    return this.job === "" ? undefined : { bytes: this.job + this.undecided, codes: this.codes ?? STANDARD_CODES };
  }

  /** Gives how many bytes it used, which is 0 where a job starts or more bytes are needed. */
  private readBetweenJobs(bytes: Bytes, arrivals: Arrival[]): number {
    const other = this.protocol.otherCodes;
    const first = bytes[0]!;
    if (SPOOL_RECORD.startsWith(bytes.slice(0, 3))) return endOfSpoolRecord(bytes, 0) ?? 0;
    if (bytes === other.esc) return 0;
    if (first === ESC || bytes.startsWith(other.esc + startJob.code)) {
      this.codes = first === ESC ? STANDARD_CODES : other;
      return 0;
    }

    const isStatus5 = first === SOH;
    const request = this.requestFor(bytes[Number(isStatus5)]);
    const length = !isStatus5 ? 1 : request === "status" ? 7 : 2;
    if (bytes.length < length) return 0;
    if (request) {
      arrivals.push({ request, isStatus5 });
      if (request === "cancel") this.job = "";
      return length;
    }
    if (this.job === "" && (PADDING.test(first) || first === other.stx || first === other.etx)) return 1;
    PLAIN_TEXT.lastIndex = 1;
    PLAIN_TEXT.test(bytes);
    this.job += bytes.slice(0, PLAIN_TEXT.lastIndex);
    return PLAIN_TEXT.lastIndex;
  }

  private requestFor(byte: Bytes | undefined): Request | undefined {
    // The printable codes are also found in stray text, such as a job whose ESC bytes were lost.
    const sets = this.job === "" ? [STANDARD_CODES, this.protocol.otherCodes] : [STANDARD_CODES];
    if (sets.some(({ enq }) => enq === byte)) return "status";
    if (sets.some(({ can }) => can === byte)) return "cancel";
    return byte === DLE ? "pause" : byte === DC1 ? "resume" : undefined;
  }

  private readInJob(bytes: Bytes, codes: ControlCodes, arrivals: Arrival[]): number {
    const { enq, can } = STANDARD_CODES;
    let at = 0;
    while (at < bytes.length) {
      const start = at;
      if (this.countedLeft > 0) {
        at = Math.min(bytes.length, at + this.countedLeft);
        this.countedLeft -= at - start;
        continue;
      }
      while (at < bytes.length && bytes[at] !== codes.esc && bytes[at] !== enq && bytes[at] !== can) at++;
      if (this.body !== undefined) this.body += bytes.slice(start, at);
      if (at === bytes.length) break;

      if (this.body !== undefined) this.endCommand(this.body, codes);
      else if (bytes[at] === enq) {
        arrivals.push({ request: "status", isStatus5: false });
        at++;
      } else if (bytes[at] === can) return this.leaveJob(at);
      else if (at + 1 === bytes.length) break;
      else if (bytes[at + 1] === endJob.code) {
        arrivals.push({ job: { bytes: this.job + bytes.slice(0, at + 2), codes } });
        return this.leaveJob(at + 2);
      } else [this.body, at] = ["", at + 1];
    }
    this.job += bytes.slice(0, at);
    return at;
  }

  private leaveJob(used: number): number {
    [this.job, this.codes] = ["", undefined];
    return used;
  }

  /** Counted data may hold any byte, so a printer takes as many as the count says. */
  private endCommand(body: Bytes, { esc }: ControlCodes): void {
    this.body = undefined;
    if (body.length < SHORTEST_COUNTED) return;
    const reading = readCommand(body.slice(0, plainEnd(body, 0, esc)), this.protocol.model);
    const { spec, isDropped } = reading;
    this.countedLeft = Math.max(0, (declaredEnd(0, reading) ?? 0) - 1 - body.length);
    if (spec === downloadControlCodes && !isDropped) {
      this.protocol.otherCodes = downloadedCodes({ start: 0, end: body.length + 1, spec, reading });
    }
  }
}
