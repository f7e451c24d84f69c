import { reportedByPrinter } from "../check";

export const formatField = reportedByPrinter({
  code: "format-field",
  severity: "warning",
  summary: "Data that does not fit the recalled format.",
  explanation:
    "`/D` fills a field that `/N` numbered in the format that `YR` recalled. Data for a field that is not there is ignored, and data past the field's length is cut off.",
});
