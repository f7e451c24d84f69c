import { fromHex, toBytes, type Bytes } from "../../base/bytes";
import { bytesOfLooseCode } from "../../language/programs/fragment";
import { hexDigitsIn } from "../../language/source/damage";
import { spell } from "../../language/source/spell";
import type { Check } from "../check";
import { fileDamage } from "./file-damage";

export const escapesAsText: Check = {
  code: "escapes-as-text",
  severity: "error",
  summary: "ESC is written as a program's escape or in hex digits, which the printer takes for text.",
  explanation:
    "`\\u001B`, `\\x1b` and `Chr(27)` mean the ESC byte only to a compiler. In a file they are plain characters, so " +
    "the printer sees no command. Write `<ESC>`, or use **Paste as SBPL** to bring a job out of program source.",
  *find(analysis) {
    const damage = fileDamage(analysis);
    if (damage?.kind !== "escapes-as-text" && damage?.kind !== "hex-digits") return;
    const { text } = analysis.source;
    const span = { start: damage.inSource.start, end: text.trimEnd().length };
    const [written, isHex] = [text.slice(span.start, span.end), damage.kind === "hex-digits"];
    const bytes = isHex ? bytesOfDump(written) : bytesOfLooseCode(written);
    const sourceEdits = [{ ...span, text: spell(bytes, "readable", "utf-8") }];
    const cause = isHex ? "This job is written in hex digits" : "ESC is written here as a program's escape";
    const title = isHex ? "Turn the digits into commands" : "Turn the escapes into <ESC>";
    yield {
      inSource: damage.inSource,
      message: `${cause}, so it is sent as text. The printer will print nothing.`,
      fixes: bytes.includes("\x1b") ? [{ title, sourceEdits }] : [],
    };
  },
};

/** Empty unless all of it is whole bytes. */
function bytesOfDump(text: string): Bytes {
  const digits = hexDigitsIn(text);
  return digits.length % 2 === 0 && !/[^\da-f]/i.test(digits) ? toBytes(fromHex(digits)) : "";
}
