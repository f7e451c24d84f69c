import type { Analysis } from "../../label/analysis";
import { ESC } from "../../language/bytes";
import { spell } from "../../language/source/spell";
import { spanAt } from "../../language/span";
import type { Check, Finding } from "../check";
import { fileDamage } from "./file-damage";

export const lostEscapes: Check = {
  code: "lost-escapes",
  severity: "error",
  summary: "The ESC bytes were lost, or replaced by another character.",
  explanation:
    "Mail, web pages and some editors drop the ESC byte or show another character for it. C# makes one character of " +
    '`"\\x1BA"`, since its `\\x` takes up to four hex digits: write `"\\u001BA"`. If the ESC bytes are simply gone, ' +
    "commands cannot be told from text, so capture the job again.",
  *find(analysis) {
    const damage = fileDamage(analysis);
    if (damage?.kind === "escapes-lost") {
      const message = "This looks like a job whose ESC bytes were lost. The printer will print nothing.";
      yield { inSource: damage.inSource, message };
    } else if (damage?.kind === "escapes-replaced") {
      const { text } = analysis.source;
      const { start } = damage.inSource;
      const mended = text.slice(start).replaceAll(damage.by, "<ESC>");
      yield {
        inSource: damage.inSource,
        message: `This job has "${damage.by}" where its ESC bytes should be. The printer will print nothing.`,
        fixes: [
          { title: `Replace each "${damage.by}" with <ESC>`, sourceEdits: [{ start, end: text.length, text: mended }] },
        ],
      };
    }
    yield* mergedByCSharp(analysis);
  },
};

/** What C# makes of `\x1B` and the hex digits after it: U+01BA for `\x1BA`, U+1BA1 for `\x1BA1`. */
function* mergedByCSharp({ source, wire, commands }: Analysis): Iterable<Finding> {
  if (commands.length === 0) return;
  for (const { 0: character, index } of source.text.matchAll(/[\u01ba-\u01bf\u1ba0-\u1bff]/g)) {
    const host = spanAt(commands, wire.map.toWire(index));
    if (host && !host.reading.isDropped) continue;
    const code = character.charCodeAt(0).toString(16).toUpperCase().slice(2);
    const inSource = { start: index, end: index + 1 };
    yield {
      inSource,
      message: `"${character}" is what C# makes of "\\x1B${code}", so the printer gets no ESC here. Write "\\u001B${code}" in the program.`,
      fixes: [{ title: `Write ESC ${code}`, sourceEdits: [{ ...inSource, text: spell(ESC + code, wire.notation) }] }],
    };
  }
}
