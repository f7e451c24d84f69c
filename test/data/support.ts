import ExcelJS from "exceljs";
import { columnOf } from "../../server/src/language/data/columns";
import { readDataFile } from "../../server/src/language/data/data-file";

/** `wanted` are names, or positions from 0. */
export function read(content, wanted, { header, ...options }: Record<string, never> | { header? } = {}) {
  const asked = wanted.map((each) =>
    typeof each === "number" ? { name: `${each + 1}`, position: each } : { name: each },
  );
  const table = readDataFile(content, options).tableFor(asked, header);
  const records = [...table.records()];
  return {
    records,
    rows: records.map((record) => asked.map((each) => record.values[columnOf(record, each)])),
    remarks: table.remarks.map(({ kind, message }) => `${kind}: ${message}`),
  };
}

/** A workbook's bytes, from a library that is not ours. */
export async function workbook(fill) {
  const book = new ExcelJS.Workbook();
  fill(book.addWorksheet("Parts"), book);
  return Buffer.from(await book.xlsx.writeBuffer());
}
