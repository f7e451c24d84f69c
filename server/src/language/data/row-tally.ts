import { listed } from "../../messages/wording";

const MOST_NAMED = 8;

/** Counts rows, and names the first few. */
export class RowTally {
  count = 0;
  private readonly named: number[] = [];

  addRun(first: number, last: number): void {
    for (let number = first; number <= last && this.named.length < MOST_NAMED; number++) this.named.push(number);
    this.count += Math.max(0, last - first + 1);
  }

  toString(): string {
    const rest = this.count > this.named.length ? [`${this.count - this.named.length} more`] : [];
    return `${this.count === 1 ? "row" : "rows"} ${listed([...this.named, ...rest], "and")}`;
  }
}
