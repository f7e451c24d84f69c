import { ESC, ETX, STX, type Bytes } from "../../base/bytes";
import { endJob, jobId, startJob } from "../../language/commands/job";
import { downloadControlCodes } from "../../language/commands/protocol";
import type { Model } from "../../language/models/model";
import { isTaken } from "../../language/parser/command";
import {
  downloadedCodes,
  NON_STANDARD_CODES,
  STANDARD_CODES,
  type ControlCodes,
} from "../../language/parser/control-codes";
import { declaredEnd, plainEnd } from "../../language/parser/counted-data";
import { DC2, endOfSpoolRecord } from "../../language/parser/gaps";
import { readCommand } from "../../language/parser/read-command";
import { DC1, DLE, SOH } from "../status/requests";
import { readQuery, type Control, type Query } from "./queries";

/** A job up to its `Z`, or whatever was left when the connection closed. */
export interface RawJob {
  readonly bytes: Bytes;
  readonly codes: ControlCodes;
  /** What follows its last `ID`. */
  readonly id?: Bytes;
}

export type Arrival = { readonly job: RawJob } | Control | Query;

/** What the connections to one printer share. */
export interface Protocol {
  readonly model: Model;
  /** The codes that are taken besides the standard ones. `LD` changes them. */
  otherCodes: ControlCodes;
  /** Whether the last job or status request came in those. Only then is their CAN more than text. */
  usesOtherCodes: boolean;
  /** Whether ENQ and CAN act with no SOH before them, and so also within a job. */
  readonly takesBareRequests: boolean;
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
  private id: Bytes | undefined;
  /** The job that ended at the last byte. */
  private ended: RawJob | undefined;
  private isFramed = false;
  /** How long `undecided` must be before it is worth reading again. */
  private awaitedBytes = 0;

  constructor(private readonly protocol: Protocol) {}

  get heldBytes(): number {
    return this.job.length + this.undecided.length;
  }

  take(chunk: Bytes): Arrival[] {
    const arrivals: Arrival[] = [];
    let rest = this.undecided + chunk;
    while (rest !== "" && rest.length >= this.awaitedBytes) {
      this.awaitedBytes = 0;
      const { codes } = this;
      const used = codes ? this.readInJob(rest, codes, arrivals) : this.readBetweenJobs(rest, arrivals);
      if (used === 0 && codes === this.codes) break;
      rest = rest.slice(used);
    }
    this.undecided = rest;
    return arrivals;
  }

  /** What is left when the connection closes. */
  finish(): Arrival[] {
    // A request that may be followed by more, such as a job's number, is now known to be whole.
    const arrivals = this.codes || !this.undecided.startsWith(SOH) ? [] : this.take(ETX);
    const bytes = this.job + this.undecided;
    return this.job === "" ? arrivals : [...arrivals, { job: { bytes, codes: this.codes ?? STANDARD_CODES } }];
  }

  /** Gives how many bytes it used, which is 0 where a job starts or more bytes are needed. */
  private readBetweenJobs(bytes: Bytes, arrivals: Arrival[]): number {
    const { protocol } = this;
    const other = protocol.otherCodes;
    const first = bytes[0]!;
    const isBlockCheck = this.startsWithBlockCheck(bytes);
    if (isBlockCheck === undefined) return 0;
    this.ended = undefined;
    if (isBlockCheck) return 1;
    if (SPOOL_RECORD.startsWith(bytes.slice(0, 3))) return endOfSpoolRecord(bytes, 0) ?? 0;
    if (bytes === other.esc) return 0;
    if (first === ESC || bytes.startsWith(other.esc + startJob.code)) {
      this.codes = first === ESC ? STANDARD_CODES : other;
      protocol.usesOtherCodes = first !== ESC;
      return 0;
    }

    if (first === SOH || first === DC2) {
      const { request, length } = readQuery(bytes, other);
      if (length > bytes.length) this.awaitedBytes = length;
      else if (request) arrivals.push(request);
      return length > bytes.length ? 0 : length;
    }
    // A driver in wide use writes this in place of the STX of a STATUS5 request.
    if (bytes.startsWith(NON_STANDARD_CODES.can + SOH)) return 1;
    const request = this.requestFor(first);
    if (request) {
      arrivals.push({ request });
      if (request === "cancel") this.job = "";
      if (request === "status") protocol.usesOtherCodes = first !== STANDARD_CODES.enq;
      return 1;
    }
    if (bytes === NON_STANDARD_CODES.can) return 0;
    if (first === STX || first === ETX) this.isFramed = first === STX;
    if (this.job === "" && (PADDING.test(first) || first === other.stx || first === other.etx)) return 1;
    PLAIN_TEXT.lastIndex = 1;
    PLAIN_TEXT.test(bytes);
    this.job += bytes.slice(0, PLAIN_TEXT.lastIndex);
    return PLAIN_TEXT.lastIndex;
  }

  /** STATUS5's BCC follows `Z`. It may be any byte, so one that has a meaning of its own must have ETX after it. */
  private startsWithBlockCheck(bytes: Bytes): boolean | undefined {
    const { ended } = this;
    const first = bytes[0]!;
    if (!ended || first === ETX || first !== blockCheckOf(ended)) return false;
    const { stx, esc, enq, can } = ended.codes;
    if (first > " " && ![stx, esc, enq, can].includes(first)) return true;
    return this.isFramed && (bytes.length < 2 ? undefined : bytes[1] === ETX);
  }

  private requestFor(byte: Bytes): Control["request"] | undefined {
    const { otherCodes, usesOtherCodes } = this.protocol;
    // The printable codes are also found in stray text, such as a job whose ESC bytes were lost.
    const other = this.job === "" ? otherCodes : STANDARD_CODES;
    if (byte === STANDARD_CODES.enq || byte === other.enq) return "status";
    if (byte === STANDARD_CODES.can || (byte === other.can && usesOtherCodes)) return "cancel";
    return byte === DLE ? "pause" : byte === DC1 ? "resume" : undefined;
  }

  private readInJob(bytes: Bytes, codes: ControlCodes, arrivals: Arrival[]): number {
    const { enq, can }: Partial<ControlCodes> = this.protocol.takesBareRequests ? STANDARD_CODES : {};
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
        arrivals.push({ request: "status" });
        at++;
      } else if (bytes[at] === can) return this.leaveJob(at);
      else if (at + 1 === bytes.length) break;
      else if (bytes[at + 1] === endJob.code) {
        this.ended = { bytes: this.job + bytes.slice(0, at + 2), codes, id: this.id };
        arrivals.push({ job: this.ended });
        return this.leaveJob(at + 2);
      } else [this.body, at] = ["", at + 1];
    }
    this.job += bytes.slice(0, at);
    return at;
  }

  private leaveJob(used: number): number {
    [this.job, this.codes, this.id] = ["", undefined, undefined];
    return used;
  }

  /** Counted data may hold any byte, so a printer takes as many as the count says. */
  private endCommand(body: Bytes, { esc }: ControlCodes): void {
    this.body = undefined;
    if (body.length < SHORTEST_COUNTED) return;
    const reading = readCommand(body.slice(0, plainEnd(body, 0, esc)), this.protocol.model);
    const { spec, isDropped } = reading;
    if (spec === jobId && !isDropped) this.id = /\d+/.exec(body)?.[0];
    this.countedLeft = Math.max(0, (declaredEnd(0, reading) ?? 0) - 1 - body.length);
    const command = { start: 0, end: body.length + 1, spec, reading, values: reading.values };
    if (!isTaken(command, downloadControlCodes)) return;
    this.protocol.otherCodes = downloadedCodes(command);
    this.protocol.usesOtherCodes = true;
  }
}

/** The XOR of the bytes from the first ESC to `Z`. */
function blockCheckOf({ bytes, codes }: RawJob): Bytes {
  let check = 0;
  for (let at = bytes.indexOf(codes.esc); at < bytes.length; at++) check ^= bytes.charCodeAt(at);
  return String.fromCharCode(check);
}
