import { NumberList } from "../../base/number-list";
import { countBefore } from "../../base/span";
import type { Piece } from "../outgoing/parcel";

/** Turns counts of pieces into counts of records, since a record may be several jobs. */
export class Tally {
  /** For each record that has gone out whole: how many pieces had by its end. */
  private readonly ends = new NumberList();
  private pieces = 0;

  add({ endsRecord }: Piece): void {
    this.pieces++;
    if (endsRecord) this.ends.push(this.pieces);
  }

  /** The records of which anything has gone out. */
  get begun(): number {
    return this.ends.length + (this.pieces > (this.ends.get(this.ends.length - 1) ?? 0) ? 1 : 0);
  }

  /** The records that lie wholly within the first so many pieces. */
  wholeIn(pieces: number): number {
    return countBefore(this.ends.length, (index) => this.ends.get(index)!, pieces + 1);
  }
}
