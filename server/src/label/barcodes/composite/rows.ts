import { Bitmap } from "../../raster/bitmap";
import { cellsOf, type Encoded } from "../field/bwip";
import { paintBars, sum } from "../linear/bars";
import { EXPANDED, type Kind } from "./kinds";

/** A symbol as rows of modules, with no blank columns at its sides. */
export interface Rows {
  readonly modules: readonly Bitmap[];
  /** bwip-js gives the height of all the rows together, but not of each. */
  readonly totalHeight: number;
}

export function rowsOf(symbol: Encoded): Rows {
  const cells = symbol.sbs ? new Bitmap(sum(symbol.sbs), 1) : cellsOf(symbol);
  if (symbol.sbs) paintBars(cells, 0, 0, symbol.sbs, 1);
  const rows = Array.from({ length: cells.height }, (_, row) => row);
  const isInked = Array.from({ length: cells.width }, (_, column) => rows.some((row) => cells.get(column, row)));
  const [left, right] = [isInked.indexOf(true), isInked.lastIndexOf(true)];
  return { modules: rows.map((row) => cells.cropped(left, row, right + 1 - left, 1)), totalHeight: symbol.pixy ?? 0 };
}

const EXPANDED_ROW = [1, 1, 1, ...EXPANDED.rowHeights!];

/** The height of each row in modules. `barModules` is that of GS1-128. */
export function heightsOf(
  { modules, totalHeight }: Rows,
  kind: Kind,
  has2dPart: boolean,
  barModules: number,
): number[] {
  const lower = [...(has2dPart ? kind.separator : []), ...(kind.rowHeights ?? [barModules])];
  const upperRowHeight = kind.isCcC ? 3 : 2;
  const heights = (): number[] => [...Array<number>(modules.length - lower.length).fill(upperRowHeight), ...lower];
  while (kind === EXPANDED && sum(heights()) < totalHeight) lower.push(...EXPANDED_ROW);
  return heights();
}
