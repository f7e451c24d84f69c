import { NumberList } from "../../base/number-list";
import { Refusal } from "../../base/refusal";
import { filledCount, isFilled, quotedRow, type Grid, type NumberedRow } from "./grid";
import { isSameRow, type HeaderChoice } from "./header";
import { doubtsAbout } from "./odd-rows";
import { RowTally } from "./row-tally";
import { tableOf, type DataTable, type Remark } from "./table";

/** The records below a header. Every other row is told of in a remark. */
export function tableBelow(grid: Grid, headerRow: HeaderChoice): DataTable {
  const places = new NumberList();
  const [above, empty, repeated, wide] = [new RowTally(), new RowTally(), new RowTally(), new RowTally()];
  let header: NumberedRow | undefined;
  let width = 0;
  let previous = 0;
  let fullestAbove: NumberedRow | undefined;

  for (const row of grid.rows()) {
    const { cells, number } = row;
    if (!cells.some(isFilled)) continue;
    if (places.length > 0) empty.addRun(previous + 1, number - 1);
    previous = number;
    if (headerRow && number < headerRow) {
      above.addRun(number, number);
      if (!fullestAbove || filledCount(row) > filledCount(fullestAbove)) fullestAbove = row;
    } else if (number === headerRow) {
      header = row;
      width = cells.length;
    } else if (headerRow && !header) break;
    else if (header && isSameRow(cells, header.cells)) repeated.addRun(number, number);
    else {
      if (grid.isRagged || width === 0) width = Math.max(width, cells.length);
      places.push(row.place);
      if (cells.length <= width || !cells.slice(width).some(isFilled)) continue;
      if (!header) wide.addRun(number, number);
      else {
        throw new Refusal(
          `Record ${places.length} has ${cells.length} values, but the header has ${width}. ` +
            `Put quotes around a value that holds the separator.`,
        );
      }
    }
  }
  if (headerRow && !header) throw new Refusal(`Row ${headerRow} of the data file is empty, so it is not the header.`);

  const remarks: Remark[] = [];
  const remark = (kind: Remark["kind"], tally: RowTally, words: (rows: string) => string): void => {
    if (tally.count > 0) remarks.push({ kind, message: words(tally.toString()) });
  };
  const mayLoseRecord = header && fullestAbove && filledCount(fullestAbove) >= Math.max(2, filledCount(header));
  remark(
    mayLoseRecord ? "doubt" : "layout",
    above,
    (rows) =>
      `Row ${headerRow} of the data file is its header. Skipped above it: ${rows} (${quotedRow(fullestAbove!)}).`,
  );
  remark("layout", empty, (rows) => `Skipped in the data file as empty: ${rows}.`);
  remark("layout", repeated, (rows) => `Skipped in the data file as repeating the header: ${rows}.`);
  remark(
    "doubt",
    wide,
    (rows) => `The data file has more values in ${rows} than at first. One may hold the separator.`,
  );

  const names = header?.cells ?? [];
  const doubtAbout = doubtsAbout(places.length, (number) => grid.rowAt(places.get(number - 1)!).cells);
  return tableOf({
    count: places.length,
    names,
    remarks,
    record(number) {
      const { cells, stored } = grid.rowAt(places.get(number - 1)!);
      const isShort = grid.isRagged && cells.length < width;
      const values = isShort ? Array.from({ length: width }, (_, column) => cells[column] ?? "") : cells;
      return { number, names, values, stored, doubt: doubtAbout(number, values) };
    },
  });
}
