import { reportedByPrinter } from "../check";

export const gs1Data = reportedByPrinter({
  code: "gs1-data",
  severity: "warning",
  summary: "GS1 data breaks the rules of its application identifiers.",
  explanation:
    "The symbol prints and scans, but a system that reads GS1 data rejects or misreads it. Each identifier has " +
    "its own length and characters, and a value of variable length needs FNC1 after it unless it comes last. The " +
    "brackets of the caption are never encoded.",
});
