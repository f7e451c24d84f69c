import { isUtf8 } from "node:buffer";
import { isAscii, toBuffer, type Bytes } from "../../../language/bytes";
import { numberOf, type Command } from "../../../language/parser/command";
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

/** `cells` is called only to paint. With none, the symbol is a hatched box. */
export function gridShape(grid: Grid, cells: () => Bitmap | undefined): SymbolShape {
  const { columns, rows, cell, quietCells } = grid;
  const [width, height] = [columns * cell.width, rows * cell.height];
  return {
    width,
    height,
    text: scannedText(grid.data),
    details: grid.details,
    quietZone: { sides: quietCells * cell.width, aboveAndBelow: quietCells * cell.width },
    paint(canvas, x, y) {
      const dark = cells();
      if (dark) canvas.drawScaled(dark, x, y, cell.width, cell.height);
      else hatchedBox(width, height).paint(canvas, x, y);
    },
  };
}

/** `cause` is a sentence without its full stop. */
export function undrawnShape(grid: Grid, cause: string, report: Report): SymbolShape {
  report({ code: "not-drawn", message: `${cause}, so the preview shows a hatched box in its place.` });
  return gridShape(grid, () => undefined);
}

/** The size that a command gives as "cell width" and "cell height", or the same of a "module". */
export function cellOf(command: Command, noun: "cell" | "module"): Size {
  return { width: numberOf(command, `${noun} width`), height: numberOf(command, `${noun} height`) };
}

export function sizeDetail(columns: number, rows: number): Details[number] {
  return ["Cells", `${columns} × ${rows}`];
}

/** A symbol holds bytes. Most scanners take them as UTF-8 if they can be, and else as Latin-1. */
export function scannedText(data: Bytes): string {
  return isAscii(data) || !isUtf8(toBuffer(data)) ? data : toBuffer(data).toString();
}
