import { toBuffer, toBytes } from "../../base/bytes";
import { refuseIfTooMuchData } from "../../base/limits";
import { Refusal } from "../../base/refusal";
import { toUtf8 } from "../../base/unicode";
import { columnsNamed, type Wanted } from "./columns";
import { likeliestSplit, splitsOf, type Split } from "./csv";
import { quotedRow, sampleOf, type Grid } from "./grid";
import { tableBelow } from "./grid-table";
import { findHeader, type HeaderChoice } from "./header";
import { jsonTable, looksLikeJson } from "./json";
import type { DataTable, Remark } from "./table";
import { asUtf8, type Encodings } from "./text";
import { readWorkbook } from "./workbook/workbook";

/** A CSV file, a JSON file or a workbook's sheet, ready to give its records to a template. */
export interface DataFile {
  /** A workbook's sheets that are not hidden. */
  readonly sheets: readonly string[];
  /** The placeholders tell the header from a title. Asking again costs little while the header stays where it was. */
  tableFor(wanted: readonly Wanted[], header?: HeaderChoice): DataTable;
}

export interface DataFileOptions extends Encodings {
  /** A workbook's sheet, by its name or its number. */
  readonly sheet?: string;
}

/** The kind of file is told from its content. */
export function readDataFile(content: Uint8Array | string, options: DataFileOptions = {}): DataFile {
  refuseIfTooMuchData(content.length, "The data file is");
  const buffer = typeof content === "string" ? toBuffer(toUtf8(content)) : content;
  const head = toBytes(buffer.subarray(0, 4));
  if (head === "\xd0\xcf\x11\xe0") {
    throw new Refusal("The data file is an old .xls workbook, or has a password. Save it as a plain .xlsx or as CSV.");
  }
  if (head === "PK\x03\x04") {
    const { grid, sheets, remarksFor } = readWorkbook(buffer, options.sheet);
    return { sheets, tableFor: tablesOf([{ grid, sample: [...sampleOf(grid)] }], remarksFor) };
  }

  const { bytes, guess } = asUtf8(buffer, options);
  if (bytes.startsWith("```")) throw new Refusal("The data file starts with a Markdown fence. Remove its ``` lines.");
  const message =
    `The data file is not UTF-8, so it was read as ${guess}. ` +
    `To be sure, save it as UTF-8, or name its encoding with --data-encoding or data-encoding=.`;
  const remarks: Remark[] = guess ? [{ kind: "guess", message }] : [];
  if (!looksLikeJson(bytes)) return { sheets: [], tableFor: tablesOf(splitsOf(bytes), () => remarks) };
  const table = withRecords({ ...jsonTable(bytes), remarks });
  return { sheets: [], tableFor: () => table };
}

function tablesOf(splits: readonly Split[], remarksFor: (columns: number[]) => Remark[]): DataFile["tableFor"] {
  let last: { grid: Grid; header: HeaderChoice; table: DataTable | Refusal } | undefined;
  return (wanted, chosen) => {
    const { grid, sample } = likeliestSplit(splits, chosen === false ? [] : wanted);
    const found = chosen === undefined && sample.length > 0 ? findHeader(sample, wanted) : undefined;
    const header = chosen ?? found?.number ?? false;
    if (last?.grid !== grid || last.header !== header) last = { grid, header, table: tableOrRefusal(grid, header) };
    const { table } = last;
    if (table instanceof Refusal) throw table;

    const twice = wanted.find(({ name }) => columnsNamed(table.names, name).length > 1);
    if (twice) throw new Refusal(`The data file has two columns named "${twice.name}".`);
    const remarks = [
      ...remarksFor(wanted.flatMap(({ name, position }) => columnsNamed(table.names, name)[0] ?? position ?? [])),
      ...table.remarks,
    ];
    const isByPosition = wanted.length > 0 && wanted.every(({ position }) => position !== undefined);
    if (found && isByPosition) {
      const message =
        `Row ${found.number} of the data file (${quotedRow(found)}) was taken as its header, and makes no label. ` +
        `If it is a record, say --no-header, or header=no in the header comment.`;
      remarks.unshift({ kind: "layout", message });
    }
    return { ...table, remarks };
  };
}

function tableOrRefusal(grid: Grid, header: HeaderChoice): DataTable | Refusal {
  try {
    return withRecords(tableBelow(grid, header));
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function withRecords(table: DataTable): DataTable {
  if (table.count === 0) throw new Refusal("The data file holds no records.");
  return table;
}
