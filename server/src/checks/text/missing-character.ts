import { reportedByPrinter } from "../check";

export const missingCharacter = reportedByPrinter({
  code: "missing-character",
  severity: "warning",
  summary: "A character that the font or the code page lacks.",
  explanation:
    "The bitmap fonts, `$=` and `RD` hold Latin, Greek and Cyrillic letters at most, and OCR-A and OCR-B only ASCII. Print other scripts with `RH` or `RG`, and kanji with a `K` command. A control character such as a tab does not print: place each column with `H`.",
});
