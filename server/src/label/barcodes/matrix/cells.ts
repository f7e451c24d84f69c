import { isUtf8 } from "node:buffer";
import { isAscii, toBuffer, type Bytes } from "../../../language/bytes";
import type { Bitmap } from "../../raster/bitmap";
import { hatchedBox, type Size } from "../../shape";
import type { Details, Report, SymbolShape } from "../symbology";

/** A symbol that is a grid of cells. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  /** Of one cell, in dots. */
  readonly cell: Size;
  readonly quietCells: number;
  readonly data: Bytes;
  readonly details: Details;
}

/** `cells` is called only to paint. */
export function gridShape(grid: Grid, cells: () => Bitmap): SymbolShape {
  const { columns, rows, cell, quietCells } = grid;
  return {
    width: columns * cell.width,
    height: rows * cell.height,
    text: scannedText(grid.data),
    details: grid.details,
    quietZone: { sides: quietCells * cell.width, aboveAndBelow: quietCells * cell.width },
    paint: (canvas, x, y) => canvas.drawScaled(cells(), x, y, cell.width, cell.height),
  };
}

/** `cause` is a sentence without its full stop. */
export function undrawnShape(grid: Grid, cause: string, report: Report): SymbolShape {
  report({ code: "not-drawn", message: `${cause}, so the preview shows a hatched box in its place.` });
  const [width, height] = [grid.columns * grid.cell.width, grid.rows * grid.cell.height];
  return { ...hatchedBox(width, height), text: scannedText(grid.data), details: grid.details };
}

export function sizeDetail(columns: number, rows: number): Details[number] {
  return ["Size", `${columns} × ${rows} cells`];
}

/** A symbol holds bytes. Most scanners take them as UTF-8 if they can be, and else as Latin-1. */
export function scannedText(data: Bytes): string {
  return isAscii(data) || !isUtf8(toBuffer(data)) ? data : toBuffer(data).toString();
}
