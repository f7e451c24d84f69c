import { lazy } from "../../base/cache";
import { isFilled, quotedRow } from "./grid";
import { readDecimal, writeDecimal } from "./numbers";

type Cells = readonly string[];

const TOTAL =
  /^(?:(?:grand |sub[ -]?)?totals?|sum|(?:gesamt|zwischen)?summe|gesamt|sous-total|totale|totaal|[合小総总]?[計计]|합계|รวม) ?:?$/i;
const UNIT = /^[([]?(?:-|[$€£¥%]|pcs|[mc]?m|[mk]?g|m?l|in|lbs?|oz|EUR|USD|GBP|JPY)[)\]]?$/;

/** Says of each of `count` records why it may be none: it holds the sheet's totals or its units. */
export function doubtsAbout(
  count: number,
  cellsOf: (number: number) => Cells,
): (number: number, cells: Cells) => string | undefined {
  const lastAddsUp = lazy(() => addsUp(count, cellsOf));
  return (number, cells) => {
    const isLast = number === count && count > 1;
    const isTotal = TOTAL.test(cells.find(isFilled) ?? "") && (isLast || !cells.every(isFilled));
    if (isTotal || (isLast && lastAddsUp())) return `${quotedRow({ cells })} looks like a totals row.`;
    const isUnits = number === 1 && count > 1 && cells.length > 1 && cells.filter(isFilled).every((c) => UNIT.test(c));
    return isUnits ? `${quotedRow({ cells })} looks like a row of units.` : undefined;
  };
}

/** The last row lacks a cell that the others have, and one of its numbers is the sum of its column. */
function addsUp(count: number, cellsOf: (number: number) => Cells): boolean {
  const last = cellsOf(count);
  const lacksCell = count > 2 && cellsOf(count - 1).some((cell, column) => isFilled(cell) && !last[column]);
  if (!lacksCell) return false;
  const numberIn = (cell = ""): number => {
    const decimal = readDecimal(cell);
    return typeof decimal === "object" ? Number(writeDecimal(decimal)) : 0;
  };
  const sums = last.flatMap((cell, column) => (numberIn(cell) ? [{ column, left: numberIn(cell), terms: 0 }] : []));
  for (let number = 1; number < count && sums.length > 0; number++) {
    const cells = cellsOf(number);
    for (const sum of sums) {
      const term = numberIn(cells[sum.column]);
      sum.left -= term;
      if (term !== 0) sum.terms++;
    }
  }
  return sums.some(({ left, terms }) => terms > 1 && Math.abs(left) < 0.005);
}
