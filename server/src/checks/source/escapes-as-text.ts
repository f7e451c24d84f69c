import { bytesOfLooseCode } from "../../language/programs/fragment";
import { spell } from "../../language/source/spell";
import type { Check } from "../check";
import { fileDamage } from "./file-damage";

export const escapesAsText: Check = {
  code: "escapes-as-text",
  severity: "error",
  summary: "ESC is written as a program's escape, which the printer takes for text.",
  explanation:
    "`\\u001B`, `\\x1b` and `Chr(27)` mean the ESC byte only to a compiler. In a file they are plain characters, so " +
    "the printer sees no command. Write `<ESC>`, or use **Paste as SBPL** to bring a job out of program source.",
  *find(analysis) {
    const damage = fileDamage(analysis);
    if (damage?.kind !== "escapes-as-text") return;
    const { text } = analysis.source;
    const span = { start: damage.inSource.start, end: text.trimEnd().length };
    const bytes = bytesOfLooseCode(text.slice(span.start, span.end));
    const sourceEdits = [{ ...span, text: spell(bytes, "readable", "utf-8") }];
    yield {
      inSource: damage.inSource,
      message: "ESC is written here as a program's escape, so it is sent as text. The printer will print nothing.",
      fixes: bytes.includes("\x1b") ? [{ title: "Turn the escapes into <ESC>", sourceEdits }] : [],
    };
  },
};
