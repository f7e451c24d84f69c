import { lastAtOrBefore } from "../../../base/span";

/** Cells of one column that are merged, by their rows' numbers. */
interface Merge {
  readonly first: number;
  readonly last: number;
}

/** A sheet stores a merged cell's value in its first row only, but shows it beside all its rows. */
export class Merges {
  private readonly byColumn = new Map<number, Merge[]>();
  private isSorted = true;

  add(column: number, first: number, last: number): void {
    if (!(last > first)) return;
    if (!this.byColumn.get(column)?.push({ first, last })) this.byColumn.set(column, [{ first, last }]);
    this.isSorted = false;
  }

  /** The columns in which a row shows the cell of a row above, and that row's number. */
  *over(row: number): Iterable<[column: number, from: number]> {
    if (!this.isSorted) for (const merges of this.byColumn.values()) merges.sort((a, b) => a.first - b.first);
    this.isSorted = true;
    for (const [column, merges] of this.byColumn) {
      const merge = merges[lastAtOrBefore(merges.length, (index) => merges[index]!.first, row - 1)];
      if (merge && merge.last >= row) yield [column, merge.first];
    }
  }
}
