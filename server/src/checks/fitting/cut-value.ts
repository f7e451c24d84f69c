import type { Check } from "../check";
import { boxNotesIn } from "./box-notes";

export const cutValue: Check = {
  code: "cut-value",
  severity: "info",
  summary: "`fit=cut` leaves out the end of a value.",
  explanation: "Only the characters that fit the field's box are sent. `fit=wrap` and `fit=shrink` keep them all.",
  find: (analysis) => boxNotesIn(analysis, "cut"),
};
