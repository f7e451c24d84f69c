import { ESC } from "../../../../base/bytes";
import { dataMatrixMarginMm, takesBracketedIdentifiers } from "../../../../language/commands/barcodes/behaviour";
import { gs1DataMatrix } from "../../../../language/commands/barcodes/matrix";
import { dataMatrixCounter, olderDataMatrix } from "../../../../language/commands/barcodes/older-matrix";
import { isTemplate, type CommandOf } from "../../../../language/parser/command";
import { advancer } from "../../../printer/counter";
import type { Counter } from "../../../printer/field";
import { pendingCounter } from "../../../printer/modifiers";
import type { Printer } from "../../../printer/printer";
import { state } from "../../../printer/state";
import { hatchedBox } from "../../../shape";
import type { Symbology } from "../../field/symbology";
import { fineModules, lateMatrixCounter, noSuchMatrix } from "../../rules/barcode-set-up";
import { cellOf, sizeDetail, undrawnShape } from "../common/grid";
import { literalMessage, readEscaped, readGs1 } from "./message";
import { dataMatrix, SIZES, type DataMatrixSettings, type MatrixSize } from "./symbol";

const PLAIN = { name: "Data Matrix", example: "12345" };

type SetUp = CommandOf<typeof gs1DataMatrix>;

/** The symbol of a `2D50`. */
export function dataMatrixOf(setUp: SetUp, printer: Printer): Symbology {
  return ecc200(setUp, printer, { ...PLAIN, read: readEscaped });
}

/** The symbol of a `2D51`. */
export function gs1DataMatrixOf(setUp: SetUp, printer: Printer): Symbology {
  const takesBrackets = takesBracketedIdentifiers(printer.model);
  return ecc200(setUp, printer, {
    name: "GS1 Data Matrix",
    example: `${ESC}10109521234543213`,
    read: (data, report) => readGs1(data, takesBrackets, report),
  });
}

/** The symbol of a `BX`. */
export function olderDataMatrixOf(setUp: CommandOf<typeof olderDataMatrix>, printer: Printer): Symbology {
  const counter = printer.get(matrixCounter);
  if (counter && counter.command.start > setUp.start) printer.report(lateMatrixCounter(counter.command, setUp));
  else if (counter) printer.set(pendingCounter, counter);
  const fine = !isTemplate(setUp) && fineModules(setUp, cellOf(setUp), { width: 3, height: 3 }, printer.model);
  if (fine) printer.report(fine);
  const level = Number(setUp.values["error correction"]);
  const isEcc200 = level === 20 || level === 200;
  return isEcc200 ? ecc200(setUp, printer, { ...PLAIN, read: literalMessage }) : beforeEcc200(setUp, level);
}

const matrixCounter = state<Counter | undefined>("field", () => undefined);

/** `FX` counts its digits from the left, where `F` counts from the right. */
export function setMatrixCounter(command: CommandOf<typeof dataMatrixCounter>, printer: Printer): void {
  const start = command.values["first digit"] - 1;
  const end = start + command.values["counting digits"];
  const advance = advancer(command, 10);
  printer.set(matrixCounter, {
    command,
    labelsForEachValue: command.values["labels for each value"],
    advance: (data, steps) => data.slice(0, start) + advance(data.slice(start, end), steps) + data.slice(end),
  });
}

function ecc200(
  setUp: SetUp,
  printer: Printer,
  kind: Omit<DataMatrixSettings, "cell" | "quietCells" | "sizes">,
): Symbology {
  const { columns, rows } = setUp.values;
  const sizes = sizesOf(columns, rows);
  const cell = cellOf(setUp);
  const quietCells = Math.max(1, Math.ceil((dataMatrixMarginMm(printer.model) * printer.model.dotsPerMm) / cell.width));
  if (sizes.length > 0) return dataMatrix({ ...kind, cell, quietCells, sizes });
  if (isTemplate(setUp)) return dataMatrix({ ...kind, cell, quietCells, sizes: sizesOf(0, 0) });
  const distance = (size: MatrixSize): number => Math.abs(size.columns * size.rows - columns * rows);
  const nearest = SIZES.toSorted((a, b) => distance(a) - distance(b))
    .slice(0, 3)
    .map((size) => `${size.columns} × ${size.rows}`);
  printer.report(noSuchMatrix(setUp, nearest));
  const box = hatchedBox((columns || rows) * cell.width, (rows || columns) * cell.height);
  return { name: kind.name, example: kind.example, compose: () => box };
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
function beforeEcc200(setUp: CommandOf<typeof olderDataMatrix>, level: number): Symbology {
  const { values } = setUp;
  const name = `Data Matrix (ECC ${String(level in GROWTH_BY_LEVEL ? level * 10 : 0).padStart(3, "0")})`;
  return {
    ...PLAIN,
    name,
    compose(data, report) {
      const bits = PREFIX_BITS + data.length * (BITS_BY_FORMAT[values.format - 1] ?? 8);
      const inner = Math.ceil(Math.sqrt(HEADER_BITS + bits * (GROWTH_BY_LEVEL[level] ?? 1))) | 1;
      const side = inner + 2 * Math.max(1, values["guide thickness"]);
      const [columns, rows] = [values.columns || side, values.rows || side];
      const grid = {
        columns,
        rows,
        cell: cellOf(setUp),
        quietCells: 1,
        isGuess: values.columns * values.rows === 0,
        data,
        details: [sizeDetail(columns, rows)],
      };
      return undrawnShape(grid, `No open encoder makes ${name}`, report);
    },
  };
}
