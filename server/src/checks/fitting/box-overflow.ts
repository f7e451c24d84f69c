import type { Check } from "../check";
import { boxNotesIn } from "./box-notes";

export const boxOverflow: Check = {
  code: "box-overflow",
  severity: "warning",
  summary: "A value does not fit the box of its `// sbpl-field:` comment.",
  explanation:
    "It prints from the start of the box and runs over the end. Widen the box, or give text `fit=cut`, `fit=wrap` or " +
    "`fit=shrink`. A bitmap font shrinks only as far as `L0101`. Counters, dates and text of several lines are not " +
    "cut or wrapped, and barcodes keep their size.",
  find: (analysis) => boxNotesIn(analysis, "overflow"),
};
