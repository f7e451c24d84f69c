import { reportedByPrinter } from "../check";

export const wrongCodePage = reportedByPrinter({
  code: "wrong-code-page",
  severity: "warning",
  summary: "Text that the printer reads in another encoding than it is sent in.",
  explanation:
    "Text is sent as UTF-8 unless the header comment or a setting names another encoding. The printer reads it in code page 858 until `CE` selects another, and reads kanji in the code that `KC` selects. The preview shows what will print. Add `CEUTF-8` on a model that has it, or put the encoding that the printer expects in the header comment: `// sbpl: encoding=cp858`.",
});
