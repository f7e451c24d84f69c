import type { Check } from "../check";
import { boxNotesIn } from "./box-notes";

export const unusedBox: Check = {
  code: "unused-box",
  severity: "warning",
  summary: "A `// sbpl-field:` comment cannot act on the field after it.",
  explanation:
    "The comment is for the next text or barcode in its job, and `fit` is for text alone. It cannot place a field of " +
    "a stored format, whose data the printer fills in later.",
  find: (analysis) => boxNotesIn(analysis, "unused"),
};
