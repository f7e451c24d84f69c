import { isAscii } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import type { OpenedFile } from "../../core/opened-file";
import type { Selection } from "../../language/data/selection";
import type { Model } from "../../language/models/model";
import { NON_STANDARD_CODES, STANDARD_CODES, type ControlCodes } from "../../language/parser/control-codes";
import type { PlacedPassage } from "../../language/templates/placed-passage";
import type { Destination } from "../destination";
import { Framer, type Framed } from "./framing";
import { addNumber } from "./numbers";
import { translate } from "./translate";

/** The very bytes that go to a printer, and what a send needs to know of them beforehand. */
export interface Parcel {
  /** They are made afresh on each call, and only as they are asked for. */
  pieces(): Iterable<Piece>;
  readonly model: Model;
  readonly labelCount: number;
  readonly pieceCount: number;
  readonly byteCount: number;
  /** What a send is counted in. Where there is no data, each job is a record of its own. */
  readonly unit: "record" | "job";
  /** The numbers of its records, in the order in which they go. */
  readonly numbers: Selection;
  /** The codes that the printer is set to. */
  readonly codes: ControlCodes;
}

/** One job with the bytes round it, or all of a record that has no job. */
export interface Piece extends Framed {
  readonly record: number;
  readonly endsRecord: boolean;
}

/** What is to be sent. */
export interface Cargo {
  readonly file: OpenedFile;
  /** For some of a file's jobs: the number that each has in the whole. A set-up has that of the job that it is for. */
  readonly jobNumbers?: readonly number[];
}

const CODES = { "as-written": undefined, standard: STANDARD_CODES, "non-standard": NON_STANDARD_CODES };

/** Measures a parcel as a file's passages go by, so that all that would refuse the send is met before it begins. */
export class Packing {
  private readonly cutter: Cutter;
  readonly numbers: [number, number][] = [];
  private pieceCount = 0;
  private byteCount = 0;
  private refusal: Refusal | undefined;

  constructor(
    private readonly cargo: Cargo,
    private readonly destination: Destination,
  ) {
    this.cutter = new Cutter(cargo, destination);
  }

  take(passage: PlacedPassage): void {
    if (!this.refusal) this.measure(this.cutter.take(passage));
  }

  /** The function that it gives throws if the file cannot be sent, so that the job's own faults can be told first. */
  finish(labelCount: number): () => Parcel {
    this.measure(this.cutter.finish());
    const { cargo, destination, pieceCount, byteCount, numbers, refusal } = this;
    const { model, codes } = cargo.file.document;
    function* pieces(): Iterable<Piece> {
      const cutter = new Cutter(cargo, destination);
      for (const passage of cargo.file.passages()) yield* cutter.take(passage);
      yield* cutter.finish();
    }
    const unit = cargo.file.records ? "record" : "job";
    return () => {
      if (refusal) throw refusal;
      if (byteCount === 0) throw new Refusal("There is nothing to send.");
      return {
        pieces,
        model,
        labelCount,
        pieceCount,
        byteCount,
        unit,
        numbers,
        codes: CODES[destination.codes] ?? codes,
      };
    };
  }

  private measure(pieces: Iterable<Piece>): void {
    const { address } = this.destination;
    try {
      for (const { bytes, record, endsRecord } of pieces) {
        if (address.kind === "serial" && address.dataBits === 7 && !isAscii(bytes)) throw new Refusal(EIGHTH_BIT);
        [this.pieceCount, this.byteCount] = [this.pieceCount + 1, this.byteCount + bytes.length];
        if (endsRecord) addNumber(this.numbers, record);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refusal ??= error;
    }
  }
}

const EIGHTH_BIT = "The job has bytes above 0x7F, which a serial line with 7 data bits would change. Nothing was sent.";

type Held = Omit<Piece, "endsRecord">;

/** Translates and frames the jobs as the destination says, and changes no other byte. */
class Cutter {
  private readonly target: ControlCodes | undefined;
  private readonly framer: Framer;
  /** Only the next piece shows whether this one ends its record. */
  private held: Held | undefined;
  private count = 0;

  constructor(
    private readonly cargo: Cargo,
    { frame, codes }: Destination,
  ) {
    this.target = CODES[codes];
    this.framer = new Framer(frame, this.target);
  }

  *take(passage: PlacedPassage): Iterable<Piece> {
    const bytes = this.target ? translate(passage, this.target) : passage.wire.bytes;
    for (const framed of this.framer.take(passage, bytes)) yield* this.hold(framed);
  }

  *finish(): Iterable<Piece> {
    for (const framed of this.framer.finish()) yield* this.hold(framed);
    if (this.held) yield pieceOf(this.held, true);
  }

  private *hold(next: Framed): Iterable<Piece> {
    const { held } = this;
    if (held && !next.isJob && (next.record ?? held.record) === held.record) {
      const [bytes, requests] = [held.bytes + next.bytes, held.requests + next.requests];
      this.held = { ...held, bytes, requests, isSealed: next.isSealed };
      return;
    }
    const record = next.record ?? this.cargo.jobNumbers?.[this.count] ?? this.count + 1;
    [this.held, this.count] = [{ ...next, record }, this.count + 1];
    if (held) yield pieceOf(held, held.record !== record);
  }
}

/** Each property is named, since a spread that adds one leaves garbage that only a full collection clears. */
function pieceOf({ bytes, record, isJob, endsJob, isSealed, requests }: Held, endsRecord: boolean): Piece {
  return { bytes, record, isJob, endsJob, isSealed, requests, endsRecord };
}
