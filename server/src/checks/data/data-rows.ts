import type { Check } from "../check";

/** It is found as the data file is read, before any job is filled. */
export const dataRows: Check = {
  code: "data-rows",
  severity: "info",
  summary: "How the data file was read: its sheet, its header, and the rows that make no label.",
  explanation:
    "The header is the row that names the most placeholders, or the first full row if they are positions. Rows above " +
    "it, empty rows and repeats of it are skipped. It is a warning where a label may be lost or wrong. `header=` and " +
    "`sheet=` in the header comment choose for you, as do `--no-header`, `--header-row` and `--sheet`.",
};
