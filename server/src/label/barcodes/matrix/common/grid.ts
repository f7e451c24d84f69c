import type { Bytes } from "../../../../base/bytes";
import { fromUtf8, isUtf8 } from "../../../../base/unicode";
import type { Command } from "../../../../language/parser/command";
import { Bitmap } from "../../../raster/bitmap";
import { hatchedBox, type Size } from "../../../shape";
import type { Details, Gs1Contents, SymbolShape } from "../../field/symbology";
import { hatched } from "../../rules/not-drawn";
import type { Report } from "../../rules/problem";

/** A symbol that is a grid of cells. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  /** Of one cell, in dots. */
  readonly cell: Size;
  readonly quietCells: number;
  readonly data: Bytes;
  readonly details: Details;
  readonly gs1?: Gs1Contents;
  /** The printer may choose another size. */
  readonly isGuess?: boolean;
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
    gs1: grid.gs1,
    isGuess: grid.isGuess,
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
  report(hatched(cause));
  return gridShape(grid, () => undefined);
}

export function cellOf({ values }: Command<{ readonly "cell width": number; readonly "cell height": number }>): Size {
  return { width: values["cell width"], height: values["cell height"] };
}

export function sizeDetail(columns: number, rows: number): Details[number] {
  return ["Cells", `${columns} × ${rows}`];
}

/** A symbol holds bytes. Most scanners take them as UTF-8 if they can be, and else as Latin-1. */
export function scannedText(data: Bytes): string {
  return isUtf8(data) ? fromUtf8(data) : data;
}
