import type { Size } from "../../../shape";
import { encodeCells, rawCodewords } from "../../field/bwip";
import type { Symbology } from "../../field/symbology";
import { overCapacity } from "../../rules/barcode-capacity";
import type { Report } from "../../rules/problem";
import { gridShape, sizeDetail } from "../common/grid";
import { encodationOf } from "./codewords";
import type { Message } from "./message";

export interface MatrixSize {
  readonly columns: number;
  readonly rows: number;
  readonly codewords: number;
}

// prettier-ignore
const SQUARES = {
  10: 3, 12: 5, 14: 8, 16: 12, 18: 18, 20: 22, 22: 30, 24: 36, 26: 44, 32: 62, 36: 86, 40: 114, 44: 144, 48: 174,
  52: 204, 64: 280, 72: 368, 80: 456, 88: 576, 96: 696, 104: 816, 120: 1050, 132: 1304, 144: 1558,
};
// prettier-ignore
const RECTANGLES = [[18, 8, 5], [32, 8, 10], [26, 12, 16], [36, 12, 22], [36, 16, 32], [48, 16, 49]] as const;

/** The sizes of ECC 200: the squares and then the rectangles, each from the smallest. */
export const SIZES: readonly MatrixSize[] = [
  ...Object.entries(SQUARES).map(([side, codewords]) => ({ columns: Number(side), rows: Number(side), codewords })),
  ...RECTANGLES.map(([columns, rows, codewords]) => ({ columns, rows, codewords })),
];

export interface DataMatrixSettings {
  readonly name: string;
  readonly example: string;
  readonly cell: Size;
  readonly quietCells: number;
  /** The first that holds the data is used. */
  readonly sizes: readonly MatrixSize[];
  read(data: string, report: Report): Message | undefined;
}

export function dataMatrix(settings: DataMatrixSettings): Symbology {
  const { name, example, cell, quietCells, sizes } = settings;
  return {
    name,
    example,
    mostBytes: 3116,
    compose(data, report) {
      const message = settings.read(data, report);
      if (!message) return undefined;
      const encodation = encodationOf(message.codes);
      const holds = ({ codewords }: MatrixSize): boolean =>
        codewords >= encodation.fewestCodewords && encodation.codewordsFor(codewords).length <= codewords;
      const size = sizes.find(holds);
      if (!size) {
        const [largest, needed] = [sizes.at(-1)!, SIZES.find(holds)];
        const advice = needed ? `It needs ${needed.columns} × ${needed.rows}; 000 lets the printer choose.` : "";
        report(overCapacity(message.text, `a ${name} of ${largest.columns} × ${largest.rows} cells`, advice));
        return undefined;
      }
      const { columns, rows } = size;
      const details = [sizeDetail(columns, rows), ...message.details];
      const options = { raw: true, columns, rows, format: columns === rows ? "square" : "rectangle" };
      return gridShape({ columns, rows, cell, quietCells, data: message.text, details, gs1: message.gs1 }, () =>
        encodeCells("datamatrix", rawCodewords(encodation.codewordsFor(size.codewords)), options),
      );
    },
  };
}
