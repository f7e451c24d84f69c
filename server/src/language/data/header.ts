import { Refusal } from "../../base/refusal";
import { plainName, type Wanted } from "./columns";
import { filledCount, isFilled, median, quotedRow, type NumberedRow } from "./grid";

/** The number of the header's row, or false if there is none. */
export type HeaderChoice = number | false;

/** As the header comment gives it: `no`, `yes` or a row's number. */
export function readHeaderChoice(text: string): HeaderChoice | undefined {
  if (/^(?:no|none|false|off|0)$/i.test(text)) return false;
  if (/^(?:yes|true|on)$/i.test(text)) return 1;
  return /^\d{1,7}$/.test(text) ? Number(text) : undefined;
}

/** The first of the rows that name the most placeholders, if any names one. A cell that holds 1 does not name `%1$s`. */
export function rowThatNames(
  sample: readonly NumberedRow[],
  wanted: readonly Wanted[],
): { row: NumberedRow; matches: number } | undefined {
  const names = new Set(wanted.flatMap(({ name, position }) => (position === undefined ? [plainName(name)] : [])));
  let best: ReturnType<typeof rowThatNames>;
  for (const row of names.size > 0 ? sample : []) {
    const matches = new Set(row.cells.map(plainName).filter((name) => names.has(name))).size;
    if (matches > (best?.matches ?? 0)) best = { row, matches };
    if (matches === names.size) break;
  }
  return best;
}

/** The header of a file that does not say where it is. `sample` is its first rows, and is not empty. */
export function findHeader(sample: readonly NumberedRow[], wanted: readonly Wanted[]): NumberedRow {
  const named = rowThatNames(sample, wanted);
  if (named) return named.row;

  // A title fills few of the columns.
  const usual = median(sample.map(filledCount));
  const index = sample.findIndex((row) => 2 * filledCount(row) > usual);
  const row = sample[index]!;
  // Placeholders that are names will each say that their column is missing.
  if (wanted.length === 0 || wanted.some(({ position }) => position === undefined)) return row;

  const below = sample.slice(index + 1).filter(({ cells }) => !isSameRow(cells, row.cells));
  const rival = below.slice(0, 5).find((each, at) => hasUsualNames(each) && isHeading(each, below.slice(at + 1)));
  const isPlain = isHeading(row, below) && !sample.slice(0, index).some(hasUsualNames);
  if (isPlain && !rival) return row;
  throw new Refusal(
    `It is not clear whether row ${row.number} of the data file (${quotedRow(row)}) is its header. ` +
      `If it has none, say --no-header, or header=no in the header comment. ` +
      `Otherwise give the header's row: --header-row ${(rival ?? row).number}, or header=${(rival ?? row).number}.`,
  );
}

export function isSameRow(cells: readonly string[], others: readonly string[]): boolean {
  const isIn = (a: readonly string[], b: readonly string[]): boolean => a.every((cell, at) => cell === (b[at] ?? ""));
  return isIn(cells, others) && isIn(others, cells);
}

/** Something sets the row apart from those below it, and nothing makes it one of them. */
function isHeading(row: NumberedRow, below: readonly NumberedRow[]): boolean {
  let isApart = false;
  for (const [column, cell] of row.cells.entries()) {
    const values = below.map(({ cells }) => cells[column] ?? "").filter(isFilled);
    if (!isFilled(cell) || values.length === 0) continue;
    const kind = kindOf(cell);
    const isOneOfThem = (value: string): boolean =>
      kind === "code" ? shapeOf(value) === shapeOf(cell) : value === cell;
    if (values.some(isOneOfThem)) return false;
    const others = new Set(values.map(kindOf));
    const isOverCodes = 2 * values.filter((value) => kindOf(value) === "code").length > values.length;
    isApart ||= kind !== "code" && (isOverCodes || (others.size === 1 && !others.has(kind)));
  }
  return isApart || hasUsualNames(row);
}

function kindOf(cell: string): "code" | "lower" | "upper" | "words" {
  if (/\d/.test(cell.replace(/^(\p{Lu}?\p{Ll}{2,})[ _]?\d$/u, "$1"))) return "code";
  if (/^\p{Ll}/u.test(cell)) return "lower";
  return /\p{Lu}/u.test(cell) && !/\p{Ll}/u.test(cell) ? "upper" : "words";
}

/** "AB-12" and "X-7" have one shape. */
function shapeOf(cell: string): string {
  return cell.replace(/\p{L}+/gu, "a").replace(/\d+(?:[.,]\d+)*/g, "9");
}

const USUAL_NAME = new RegExp(
  "^(?:(?:first|last|full|part|item|product|order|lot|serial|customer|post|zip|bar) ?)?" +
    "(?:name|no\\.?|number|code|id|part|item|product|sku|lot|batch|serial|description|qty|quantity|copies|price|date|" +
    "address|street|city|town|country|customer|order|location|weight|size|colou?r|text|title|notes?|value|label|" +
    "artikel|bezeichnung|menge|preis|ort|nom|ville|prix|nombre|ciudad|品名|品番|商品名|数量|名前|氏名|住所)(?: ?\\d)?$",
);

function hasUsualNames(row: NumberedRow): boolean {
  return 2 * row.cells.filter((cell) => USUAL_NAME.test(plainName(cell))).length >= filledCount(row);
}
