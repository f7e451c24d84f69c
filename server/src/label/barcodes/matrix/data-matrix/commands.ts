import { ESC } from "../../../../language/bytes";
import { takesBracketedIdentifiers } from "../../../../language/commands/barcodes/behaviour";
import { gs1DataMatrix } from "../../../../language/commands/barcodes/matrix";
import { isTemplate, numberOf, spanOf, textOf, type Command } from "../../../../language/parser/command";
import { listed } from "../../../../messages/wording";
import { advancer } from "../../../printer/counter";
import type { Counter } from "../../../printer/field";
import { pendingCounter } from "../../../printer/modifiers";
import type { Printer } from "../../../printer/printer";
import { state } from "../../../printer/state";
import { NOT_PRINTED } from "../../problems";
import type { Symbology } from "../../symbology";
import { cellOf, sizeDetail, undrawnShape } from "../grid";
import { literalMessage, readEscaped, readGs1 } from "./message";
import { dataMatrix, SIZES, type DataMatrixSettings, type MatrixSize } from "./symbol";

const PLAIN = { name: "Data Matrix", example: "12345" };

/** The symbol of a `2D50` or a `2D51`. */
export function dataMatrixOf(setUp: Command, printer: Printer): Symbology | undefined {
  if (setUp.spec !== gs1DataMatrix) return ecc200(setUp, printer, { ...PLAIN, read: readEscaped });
  const takesBrackets = takesBracketedIdentifiers(printer.model);
  return ecc200(setUp, printer, {
    name: "GS1 Data Matrix",
    example: `${ESC}10109521234543213`,
    read: (data, report) => readGs1(data, takesBrackets, report),
  });
}

/** The symbol of a `BX`. */
export function olderDataMatrixOf(setUp: Command, printer: Printer): Symbology | undefined {
  const counter = printer.get(matrixCounter);
  if (counter) printer.set(pendingCounter, counter);
  const level = numberOf(setUp, "error correction");
  const isEcc200 = level === 20 || level === 200;
  return isEcc200 ? ecc200(setUp, printer, { ...PLAIN, read: literalMessage }) : beforeEcc200(setUp, level);
}

const matrixCounter = state<Counter | undefined>("field", () => undefined);

/** `FX` counts its digits from the left, where `F` counts from the right. */
export function setMatrixCounter(command: Command, printer: Printer): void {
  const start = numberOf(command, "first digit") - 1;
  const end = start + numberOf(command, "counting digits");
  const advance = advancer(command, 10);
  printer.set(matrixCounter, {
    command,
    labelsForEachValue: numberOf(command, "labels for each value"),
    advance: (data, steps) => data.slice(0, start) + advance(data.slice(start, end), steps) + data.slice(end),
  });
}

function ecc200(
  setUp: Command,
  printer: Printer,
  kind: Omit<DataMatrixSettings, "cell" | "sizes">,
): Symbology | undefined {
  const sizes = sizesOf(numberOf(setUp, "columns"), numberOf(setUp, "rows"));
  const cell = cellOf(setUp, "cell");
  if (sizes.length > 0) return dataMatrix({ ...kind, cell, sizes });
  if (isTemplate(setUp)) return dataMatrix({ ...kind, cell, sizes: sizesOf(0, 0) });
  const [columns, rows] = [spanOf(setUp, "columns"), spanOf(setUp, "rows")];
  const asked = numberOf(setUp, "columns") * numberOf(setUp, "rows");
  const distance = (size: MatrixSize): number => Math.abs(size.columns * size.rows - asked);
  const nearest = SIZES.toSorted((a, b) => distance(a) - distance(b))
    .slice(0, 3)
    .map((size) => `${size.columns} × ${size.rows}`);
  printer.report({
    code: "barcode-set-up",
    at: { start: columns.start, end: rows.end },
    message:
      `No Data Matrix has ${numberOf(setUp, "columns")} columns and ${numberOf(setUp, "rows")} rows. ${NOT_PRINTED} ` +
      `The nearest sizes are ${listed(nearest, "or")}.`,
    repair: {
      title: "Let the printer choose the size",
      edits: ["columns", "rows"].map((name) => ({
        at: spanOf(setUp, name),
        bytes: "0".repeat(textOf(setUp, name).length),
      })),
    },
  });
  return undefined;
}

/** 0 leaves a side to the printer, which makes a square if it has both. */
function sizesOf(columns: number, rows: number): MatrixSize[] {
  if (columns === 0 && rows === 0) return SIZES.filter((size) => size.columns === size.rows);
  return SIZES.filter((size) => [0, size.columns].includes(columns) && [0, size.rows].includes(rows)).sort(
    (a, b) => a.codewords - b.codewords,
  );
}

const BITS_BY_FORMAT = [3.5, 4.8, 5.25, 5.5, 7, 8];
const GROWTH_BY_LEVEL: Readonly<Record<number, number>> = { 5: 4 / 3, 8: 1.5, 10: 2, 14: 4 };
const [PREFIX_BITS, HEADER_BITS] = [30, 19];

/** An automatic size is worked out from the bits that the format and the level need. Its sides are odd. */
function beforeEcc200(setUp: Command, level: number): Symbology {
  const name = `Data Matrix (ECC ${String(level in GROWTH_BY_LEVEL ? level * 10 : 0).padStart(3, "0")})`;
  return {
    ...PLAIN,
    name,
    compose(data, report) {
      const bits = PREFIX_BITS + data.length * (BITS_BY_FORMAT[numberOf(setUp, "format") - 1] ?? 8);
      const inner = Math.ceil(Math.sqrt(HEADER_BITS + bits * (GROWTH_BY_LEVEL[level] ?? 1))) | 1;
      const side = inner + 2 * Math.max(1, numberOf(setUp, "guide thickness"));
      const [columns, rows] = [numberOf(setUp, "columns") || side, numberOf(setUp, "rows") || side];
      const grid = {
        columns,
        rows,
        cell: cellOf(setUp, "cell"),
        quietCells: 1,
        data,
        details: [sizeDetail(columns, rows)],
      };
      return undrawnShape(grid, `No open encoder makes ${name}`, report);
    },
  };
}
