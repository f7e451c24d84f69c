/** Rows of cells, as a CSV file or a workbook's sheet holds them, before any row is known to be the header. */
export interface Grid {
  /** Every row, with its number as a spreadsheet shows it. A sheet leaves out those that are empty. */
  rows(): Iterable<Row & { readonly number: number; readonly place: number }>;
  rowAt(place: number): Row;
  /** A row that stops short has empty cells to its right, rather than too few. */
  readonly isRagged: boolean;
}

export interface Row {
  readonly cells: readonly string[];
  /** As in a `DataRecord`. */
  readonly stored?: Readonly<Record<number, string>>;
}

export type NumberedRow = Row & { readonly number: number };

/** The header is sought among this many rows. */
const SAMPLE_ROWS = 100;

/** The first rows that are not empty. */
export function* sampleOf(grid: Grid): Iterable<NumberedRow> {
  let count = 0;
  for (const row of grid.rows()) {
    if (!row.cells.some(isFilled)) continue;
    yield row;
    if (++count === SAMPLE_ROWS) return;
  }
}

export function isFilled(cell: string): boolean {
  return /\S/.test(cell);
}

export function filledCount({ cells }: Row): number {
  return cells.filter(isFilled).length;
}

/** A row's start, as a message quotes it. */
export function quotedRow({ cells }: Row): string {
  const text = cells.filter(isFilled).slice(0, 20).join(", ").replace(/\s+/g, " ");
  return `"${text.length > 50 ? `${text.slice(0, 50)}…` : text}"`;
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
}
