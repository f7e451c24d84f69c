import type { Check } from "../check";
import { doubtsIn } from "./doubts";

export const spreadsheetDamage: Check = {
  code: "spreadsheet-damage",
  severity: "warning",
  summary: "A value or a row that a spreadsheet seems to have made.",
  explanation:
    "A spreadsheet saves a long number as `1.23457E+12`, keeps only 15 of its digits, and writes `#N/A` where a " +
    "formula failed. A row of totals or of units is read as a record. Each prints as it is. Mend the data file, or " +
    "leave the record out with `--records`.",
  find: (analysis) => doubtsIn(analysis, "damage"),
};
