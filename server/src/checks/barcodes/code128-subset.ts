import { reportedByPrinter } from "../check";

export const code128Subset = reportedByPrinter({
  code: "code128-subset",
  severity: "warning",
  summary: "Code 128 data does not suit the subset that it is in.",
  explanation:
    "The printer never changes subset by itself. Subset C (`>I`, `>C`) takes pairs of digits: an odd count gains " +
    "a 0, or on some models is a command error, and a letter is always one. Small letters need subset B (`>H`, " +
    "`>D`), and control characters subset A (`>G`, `>E`).",
});
