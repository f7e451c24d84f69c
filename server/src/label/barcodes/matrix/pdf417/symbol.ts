import type { Bytes } from "../../../../base/bytes";
import { counted } from "../../../../messages/wording";
import type { Size } from "../../../shape";
import { encodeCells, rawCodewords } from "../../field/bwip";
import type { Details, Symbology } from "../../field/symbology";
import { overCapacity } from "../../rules/barcode-capacity";
import { gridShape } from "../common/grid";
import { asBytes, compacted } from "./codewords";

/** In codewords. 0 leaves a side to the printer. */
export interface Layout {
  readonly columns: number;
  readonly rows: number;
}

export interface Pdf417Settings extends Layout {
  readonly cell: Size;
  readonly securityLevel: number;
  readonly isTruncated: boolean;
}

export const MOST_CODEWORDS = 928;
const [MOST_COLUMNS, FEWEST_ROWS, MOST_ROWS] = [30, 3, 90];

export function pdf417(settings: Pdf417Settings): Symbology {
  const { cell, securityLevel, isTruncated } = settings;
  const name = isTruncated ? "Truncated PDF417" : "PDF417";
  const modulesOf = (columns: number): number => 17 * columns + (isTruncated ? 35 : 69);
  const skew = ({ columns, rows }: Layout): number =>
    Math.abs(Math.log((modulesOf(columns) * cell.width) / (2 * rows * cell.height)));
  return {
    name,
    example: "12345",
    mostBytes: 2710,
    compose(data, report) {
      const codewords = compacted(data, true);
      const needed = 1 + codewords.length + 2 ** (securityLevel + 1);
      const layouts = layoutsHolding(needed, settings);
      const layout = settings.rows > 0 ? layouts[0] : layouts.sort((a, b) => skew(a) - skew(b))[0];
      if (!layout) {
        const advice = `It needs ${needed} codewords, and columns times rows can be at most ${MOST_CODEWORDS}.`;
        report(overCapacity(data, `${described(name, settings)} at security level ${securityLevel}`, advice));
        return undefined;
      }
      const details: Details = [layoutDetail(layout), ["Security level", String(securityLevel)]];
      const options = { ...layout, raw: true, compact: isTruncated, eclevel: securityLevel, fixedeclevel: true };
      const grid = { columns: modulesOf(layout.columns), rows: layout.rows, cell, quietCells: 2, data, details };
      return gridShape(grid, () => encodeCells("pdf417", rawCodewords(codewords), options));
    },
  };
}

function layoutsHolding(needed: number, asked: Layout): Layout[] {
  const layouts: Layout[] = [];
  for (let columns = asked.columns || 1; columns <= (asked.columns || MOST_COLUMNS); columns++) {
    const rows = asked.rows || Math.max(FEWEST_ROWS, Math.ceil(needed / columns));
    if (rows <= MOST_ROWS && columns * rows >= needed && columns * rows <= MOST_CODEWORDS)
      layouts.push({ columns, rows });
  }
  return layouts;
}

export interface MicroLayout extends Layout {
  readonly dataCodewords: number;
}

const WIDER = { 6: 12, 8: 14, 10: 16, 12: 18, 15: 21, 20: 26, 26: 32, 32: 38, 38: 44, 44: 50 };
/** For one to four columns: each count of rows, with its error correction codewords. */
const MICRO_CORRECTION = [
  { 11: 7, 14: 7, 17: 7, 20: 8, 24: 8, 28: 8 },
  { 8: 8, 11: 9, 14: 9, 17: 10, 20: 11, 23: 13, 26: 15 },
  WIDER,
  { 4: 8, ...WIDER },
];
const MICRO_MODULES = [38, 55, 82, 99];

/** The sizes of MicroPDF417 that match, from the one that holds least. */
export function microLayouts(asked: Layout): MicroLayout[] {
  return MICRO_CORRECTION.flatMap((byRows, index) =>
    Object.entries(byRows).map(([rows, correction]) => ({
      columns: index + 1,
      rows: Number(rows),
      dataCodewords: (index + 1) * Number(rows) - correction,
    })),
  )
    .filter(({ columns, rows }) => [0, columns].includes(asked.columns) && [0, rows].includes(asked.rows))
    .sort((a, b) => a.dataCodewords - b.dataCodewords);
}

export const MOST_MICRO_BYTES = 366;

export function microCodewords(data: Bytes, isBinary: boolean): readonly number[] {
  return isBinary ? asBytes(data) : compacted(data, false);
}

export function microPdf417(layouts: readonly MicroLayout[], cell: Size, isBinary: boolean): Symbology {
  const name = "MicroPDF417";
  return {
    name,
    example: "12345",
    mostBytes: MOST_MICRO_BYTES,
    compose(data, report) {
      const codewords = microCodewords(data, isBinary);
      const layout = layouts.find(({ dataCodewords }) => dataCodewords >= codewords.length);
      if (!layout) {
        const largest = layouts.at(-1)!;
        const advice = `It needs ${codewords.length} codewords, and that size holds ${largest.dataCodewords}.`;
        report(overCapacity(data, described(name, largest), advice));
        return undefined;
      }
      const { columns, rows } = layout;
      const grid = {
        columns: MICRO_MODULES[columns - 1]!,
        rows,
        cell,
        quietCells: 1,
        data,
        details: [layoutDetail(layout)],
      };
      return gridShape(grid, () => encodeCells("micropdf417", rawCodewords(codewords), { raw: true, columns, rows }));
    },
  };
}

function layoutDetail({ columns, rows }: Layout): Details[number] {
  return ["Columns and rows", `${columns} × ${rows}`];
}

function described(name: string, { columns, rows }: Layout): string {
  const sides = [columns > 0 && counted(columns, "column"), rows > 0 && counted(rows, "row")].filter(Boolean);
  return sides.length > 0 ? `a ${name} of ${sides.join(" and ")}` : `the largest ${name}`;
}
