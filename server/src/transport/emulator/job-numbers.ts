import type { Bytes } from "../../base/bytes";

const FATES = { received: "00", printed: "01", cancelled: "02", cancelledAfterError: "06", nothingToPrint: "07" };
const KEPT = 500;
const NUMBERS = 100_000;

/** STATUS5's record of what became of the newest jobs that had a number of five digits. */
export class JobNumbers {
  private readonly fates = new Map<Bytes, Bytes>();
  private last: number | undefined;

  record(id: Bytes | undefined, fate: keyof typeof FATES): void {
    if (id?.length !== 5) return;
    this.fates.delete(id);
    this.fates.set(id, FATES[fate]);
    if (this.fates.size > KEPT) this.fates.delete(this.fates.keys().next().value!);
  }

  /** The two characters of a STATUS5 reply. */
  fateOf(id: Bytes): Bytes {
    return this.fates.get(id) ?? "**";
  }

  /** Follows the numbers as jobs arrive, and says what is wrong with this job's. */
  objectionTo(bytes: Bytes, id: Bytes | undefined): string | undefined {
    const restart = /ID\*{5}\s*.IQ(\d{5})/.exec(bytes)?.[1];
    if (restart) return void (this.last = Number(restart));
    if (id?.length !== 5) return "has no ID of five digits";
    const expected = this.last === undefined ? id : String((this.last + 1) % NUMBERS).padStart(5, "0");
    this.last = Number(id);
    return id === expected ? undefined : `has the ID ${id}, where ${expected} comes next`;
  }
}
