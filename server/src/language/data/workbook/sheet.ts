import { lastAtOrBefore } from "../../../base/span";
import type { Grid, Row } from "../grid";
import { RowTally } from "../row-tally";
import { composed } from "../text";
import { Merges } from "./merges";
import { CellText } from "./strings";
import type { Shown, Styles } from "./styles";
import { TextStore } from "./text-store";
import { readXml, type Attributes } from "./xml";
import { damaged, type Part } from "./zip";

export type Caveat = NonNullable<Shown["caveat"]> | "no result";

export interface Sheet {
  readonly grid: Grid;
  readonly hiddenRows: RowTally;
  /** By column: the first cell that has each caveat. */
  readonly caveats: ReadonlyMap<number, ReadonlyMap<Caveat, { readonly row: number; readonly text: string }>>;
}

const MOST_COLUMNS = 16_384;

export function readSheet(part: Part, strings: TextStore, styles: Styles): Sheet {
  const rows = new TextStore();
  const hiddenRows = new RowTally();
  const caveats = new Map<number, Map<Caveat, { row: number; text: string }>>();
  const [numbers, merges] = [[] as number[], new Merges()];
  const text = new CellText();
  let row = { number: 0, cells: [] as string[], stored: {} as Record<number, string> };
  let [column, isHidden, hasFormula] = [-1, false, false];
  let cell: Attributes = {};

  const endCell = (): void => {
    const written = text.take();
    const shown = show(written, cell, strings, styles);
    const caveat = hasFormula && written === "" && cell.t !== "str" ? "no result" : shown.caveat;
    if (caveat && !caveats.get(column)?.has(caveat)) {
      caveats.set(column, new Map(caveats.get(column)).set(caveat, { row: row.number, text: shown.text }));
    }
    // Saved as CSV, the cell would lose its outer spaces too.
    const value = composed(shown.text.trim());
    if (value === "") return;
    while (row.cells.length < column) row.cells.push("");
    row.cells[column] = value;
    if (shown.stored !== undefined && (shown.stored !== value || value.length > 15)) row.stored[column] = shown.stored;
  };

  readXml(part, {
    open(name, attributes) {
      if (name === "row") {
        const { r, hidden } = attributes();
        const number = r === undefined ? row.number + 1 : Number(r);
        if (!Number.isSafeInteger(number) || number <= row.number) throw damaged("its rows are out of order");
        row = { number, cells: [], stored: {} };
        [column, isHidden] = [-1, hidden === "1" || hidden === "true"];
      } else if (name === "c") {
        cell = attributes();
        column = cell.r === undefined ? column + 1 : columnOf(cell.r);
        if (!(column >= 0 && column < MOST_COLUMNS)) throw damaged(`a cell of row ${row.number} is in no column`);
        hasFormula = false;
        text.take();
      } else if (name === "f") hasFormula = true;
      else if (name === "mergeCell") {
        const [, letters = "", first, last] = /^([A-Z]{1,2})(\d+):[A-Z]+(\d+)$/i.exec(attributes().ref ?? "") ?? [];
        merges.add(columnOf(letters), Number(first), Number(last));
      }
      text.open(name);
    },
    text: (piece) => text.add(piece),
    close(name) {
      text.close(name);
      if (name === "c") endCell();
      if (name !== "row" || row.cells.length === 0) return;
      rows.add(JSON.stringify(row));
      numbers.push(row.number);
      if (isHidden) hiddenRows.addRun(row.number, row.number);
    },
  });

  const storedAt = (place: number): typeof row => JSON.parse(rows.at(place)!) as typeof row;
  const rowAt = (place: number): Row & { number: number } => {
    const own = storedAt(place);
    for (const [merged, from] of merges.over(own.number)) {
      const above = lastAtOrBefore(numbers.length, (index) => numbers[index]!, from);
      const { cells, stored } = numbers[above] === from ? storedAt(above) : own;
      if (!cells[merged]) continue;
      while (own.cells.length < merged) own.cells.push("");
      own.cells[merged] = cells[merged];
      if (stored[merged] !== undefined) own.stored[merged] = stored[merged];
    }
    return own;
  };
  const grid: Grid = {
    isRagged: true,
    rowAt,
    *rows() {
      for (let place = 0; place < rows.count; place++) {
        const { cells, number } = rowAt(place);
        yield { cells, number, place };
      }
    },
  };
  return { grid, hiddenRows, caveats };
}

function show(written: string, { t: type, s: style = "0" }: Attributes, strings: TextStore, styles: Styles): Shown {
  if (written.trim() === "" || type === "e") return { text: written };
  if (type === "b") return { text: written === "0" || written === "false" ? "FALSE" : "TRUE" };
  if (type === "d") return styles.showDate(written, Number(style));
  if (type === undefined || type === "n") return styles.showNumber(written.trim(), Number(style));
  const text = type === "s" ? strings.at(Number(written)) : written;
  if (text === undefined) throw damaged("a cell refers to a text that is not there");
  return styles.showText(text, Number(style));
}

/** From 0, for a reference such as "AB12". */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0, code; (code = reference.charCodeAt(at) & ~0x20) >= 0x41 && code <= 0x5a; at++) {
    column = 26 * column + code - 0x40;
  }
  return column - 1;
}

export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(0x41 + (column % 26));
}
