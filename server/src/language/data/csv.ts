import type { Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { fromUtf8 } from "../../base/unicode";
import type { Wanted } from "./columns";
import { filledCount, median, sampleOf, type Grid, type NumberedRow } from "./grid";
import { rowThatNames } from "./header";
import { composed } from "./text";

/** One way to read a CSV file, with its first rows. */
export interface Split {
  readonly grid: Grid;
  readonly sample: readonly NumberedRow[];
}

/** The file, which is in UTF-8, split by each separator that it may have. */
export function splitsOf(bytes: Bytes): Split[] {
  const declared = /^"?sep=(.)"?(?:\r\n?|\n)/i.exec(bytes);
  const body = bytes.slice(declared?.[0].length ?? 0, bytes.endsWith("\x1a") ? -1 : undefined);
  return (declared ? [declared[1]!] : [",", ";", "\t", "|"]).map((separator) => {
    const grid = gridOf(body, separator);
    const sample: NumberedRow[] = [];
    try {
      for (const row of sampleOf(grid)) sample.push(row);
    } catch (error) {
      // If this is the right separator, reading the whole file meets the fault again.
      if (!(error instanceof Refusal)) throw error;
    }
    return { grid, sample };
  });
}

/** The split whose header names the most placeholders; failing that, the one that gives the evenest columns. */
export function likeliestSplit(splits: readonly Split[], wanted: readonly Wanted[]): Split {
  const ranks = splits.map(({ sample }, index) => {
    const named = rowThatNames(sample, wanted);
    if (named) return [named.matches, filledCount(named.row), 0, -index];
    const width = median(sample.map(({ cells }) => cells.length));
    if (width < 2) return [0, 0, 0, -index];
    // A comma may as well be a decimal one, so it loses a tie.
    return [0, sample.filter(({ cells }) => cells.length === width).length / sample.length, width, index];
  });
  const best = ranks.toSorted((a, b) => b.map((value, at) => value - a[at]!).find((gap) => gap !== 0) ?? 0)[0]!;
  return splits[ranks.indexOf(best)]!;
}

function gridOf(bytes: Bytes, separator: Bytes): Grid {
  const code = separator.charCodeAt(0);
  return {
    isRagged: false,
    rowAt: (place) => readRow(bytes, place, code, 0),
    *rows() {
      for (let [place, number] = [0, 1]; place < bytes.length; number++) {
        const { cells, end } = readRow(bytes, place, code, number);
        yield { cells, number, place };
        place = end;
      }
    },
  };
}

const [TAB, LF, CR, SPACE, QUOTE] = [0x09, 0x0a, 0x0d, 0x20, 0x22];
const MOST_COLUMNS = 1_000_000;

/** RFC 4180, but that spaces round a cell are dropped, and a quote that does not enclose a cell is text. */
function readRow(bytes: Bytes, start: number, separator: number, number: number): { cells: string[]; end: number } {
  const cells: string[] = [];
  for (let at = start; ; at++) {
    const first = afterBlanks(bytes, at, separator);
    let cell: string | undefined;
    if (bytes.charCodeAt(first) === QUOTE) {
      const close = closingQuote(bytes, first);
      const inside = bytes.slice(first + 1, close);
      at = afterBlanks(bytes, close + 1, separator);
      if (close >= 0 && endsCell(bytes, at, separator)) cell = fromUtf8(inside.replaceAll('""', '"'));
      else if (close < 0 || /[\r\n]/.test(inside)) {
        throw new Refusal(`The data file is not valid CSV: a quote in row ${number} is not closed.`);
      }
    }
    if (cell === undefined) {
      for (at = first; !endsCell(bytes, at, separator);) at++;
      cell = fromUtf8(bytes.slice(first, at)).trim();
    }
    if (cells.push(composed(withoutFormula(cell))) > MOST_COLUMNS) {
      throw new Refusal(`Row ${number} of the data file has over ${MOST_COLUMNS} columns, the most for one row.`);
    }
    if (bytes.charCodeAt(at) !== separator) return { cells, end: at + (bytes.startsWith("\r\n", at) ? 2 : 1) };
  }
}

function afterBlanks(bytes: Bytes, at: number, separator: number): number {
  for (let code; (code = bytes.charCodeAt(at)) !== separator && (code === SPACE || code === TAB);) at++;
  return at;
}

function endsCell(bytes: Bytes, at: number, separator: number): boolean {
  const code = bytes.charCodeAt(at);
  return code === separator || code === LF || code === CR || at >= bytes.length;
}

function closingQuote(bytes: Bytes, open: number): number {
  let at = bytes.indexOf('"', open + 1);
  while (at >= 0 && bytes.charCodeAt(at + 1) === QUOTE) at = bytes.indexOf('"', at + 2);
  return at;
}

/** Programs write `="00417"` so that Excel keeps the zeros. */
function withoutFormula(cell: string): string {
  const isFormula = cell.startsWith('="') && cell.length > 2 && cell.endsWith('"');
  return isFormula && !cell.slice(2, -1).replaceAll('""', "").includes('"')
    ? cell.slice(2, -1).replaceAll('""', '"')
    : cell;
}
