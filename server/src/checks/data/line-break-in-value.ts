import type { Check } from "../check";
import { doubtsIn } from "./doubts";

export const lineBreakInValue: Check = {
  code: "line-break-in-value",
  severity: "warning",
  summary: "A value has several lines, and its text has only one.",
  explanation:
    "Text has more than one line only after `E`, which gives the gap between them. Without one, a line break in a " +
    "value is sent as a space. Put `<ESC>E010` before the field, or mend the data file.",
  find: (analysis) => doubtsIn(analysis, "line-break"),
};
