import { reportedByPrinter } from "../check";

export const impossibleShape = reportedByPrinter({
  code: "impossible-shape",
  severity: "warning",
  summary: "A shape whose sizes or positions contradict each other.",
  explanation:
    "A triangle's two sides must together be longer than its base, and a copied area must not be copied into itself.",
});
