import type { Check } from "../check";
import { boxNotesIn } from "./box-notes";

export const approximateBox: Check = {
  code: "approximate-box",
  severity: "info",
  summary: "A field is aligned or fitted by the widths of a stand-in font.",
  explanation:
    "The printer's own characters may be wider or narrower, so the text may be off centre or run over its box. A " +
    "bitmap font at a fixed pitch, after `PR`, is exact. So is alignment on a model that has `AL`: name it in the " +
    "header comment.",
  find: (analysis) => boxNotesIn(analysis, "approximate"),
};
