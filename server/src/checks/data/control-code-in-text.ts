import { ESC } from "../../base/bytes";
import { spanAt } from "../../base/span";
import { activeCodesIn } from "../../language/parser/active-codes";
import { spanIn } from "../../language/parser/command";
import { quoted } from "../../language/source/spell";
import type { Check } from "../check";

const EFFECTS: Readonly<Record<string, string>> = {
  STX: "the start of a transmission",
  ETX: "the end of the transmission",
  ENQ: "a request for its status",
  CAN: "an order to cancel what it has been sent",
};

export const controlCodeInText: Check = {
  code: "control-code-in-text",
  severity: "warning",
  summary: "Text holds a character that is a control code in this job.",
  explanation:
    "Under the non-standard codes `{`, `}`, `^`, `@` and `!` stand for STX, ETX, ESC, ENQ and CAN, and `LD` can name " +
    "others. The printer may act on one wherever it stands, but for counted data. Leave the character out, or use the " +
    "standard codes. In a data file's value it is an error.",
  *find({ commands, wire, passage }) {
    const esc = commands[0] && wire.bytes[commands[0].start]!;
    if (!esc || esc === ESC) return;
    const codes = activeCodesIn(esc, passage.codesBefore);
    for (const command of commands) {
      if (command.spec?.role !== "field") continue;
      const { args, placeholders } = command.reading;
      for (const { parameter, text, start } of args) {
        if (parameter.kind !== "text") continue;
        const isCode = (byte: string, index: number): boolean =>
          codes.has(byte) && !spanAt(placeholders, start + index);
        const index = [...text].findIndex(isCode);
        if (index < 0) continue;
        const name = codes.get(text[index]!)!;
        yield {
          at: spanIn(command, { start: start + index, end: start + index + 1 }),
          message: `"${quoted(text[index]!)}" is ${name} in this job's control codes. The printer may take it as ${EFFECTS[name]}, and not print it.`,
        };
      }
    }
  },
};
