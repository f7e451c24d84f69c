import { ESC } from "../../base/bytes";
import { spanAt } from "../../base/span";
import type { Analysis } from "../../label/analysis";
import { readWithoutEscapes } from "../../language/parser/read-without-escapes";
import { spell } from "../../language/source/spell";
import type { Check, Finding } from "../check";
import { addEscapes } from "./add-escapes";
import { bareJobIn } from "./bare-job";
import { fileDamage } from "./file-damage";

export const lostEscapes: Check = {
  code: "lost-escapes",
  severity: "error",
  summary: "The ESC bytes were lost, or replaced by another character.",
  explanation:
    "Mail, web pages and some editors drop the ESC byte or show another character for it. C# makes one character of " +
    '`"\\x1BA"`, since its `\\x` takes up to four hex digits: write `"\\u001BA"`. If the ESC bytes are simply gone, ' +
    "the fix can only guess where each text ends, so check the preview, or capture the job again.",
  *find(analysis) {
    const damage = fileDamage(analysis);
    const bareJobs = !damage || damage.kind === "escapes-lost" ? [...bareJobsIn(analysis)] : [];
    yield* bareJobs;
    if (damage?.kind === "escapes-lost" && bareJobs.length === 0) {
      const message = "This looks like a job whose ESC bytes were lost. The printer will print nothing.";
      yield { inSource: damage.inSource, message };
    } else if (damage?.kind === "escapes-replaced") {
      const { text } = analysis.source;
      const { start } = damage.inSource;
      // Where a blank follows each, the one before it is no text either.
      const spaced = damage.by.endsWith(" ")
        ? text.slice(start).replaceAll(` ${damage.by}`, damage.by)
        : text.slice(start);
      const mended = spaced.replaceAll(damage.by, "<ESC>");
      yield {
        inSource: damage.inSource,
        message: `This job has "${damage.by.trim()}" where its ESC bytes should be. The printer will print nothing.`,
        fixes: [
          {
            title: `Replace each "${damage.by.trim()}" with <ESC>`,
            sourceEdits: [{ start, end: text.length, text: mended }],
          },
        ],
      };
    }
    yield* mergedByCSharp(analysis);
    yield* fieldsInText(analysis);
  },
};

function* bareJobsIn(analysis: Analysis): Iterable<Finding> {
  for (const gap of analysis.gaps) {
    const commands = gap.kind === "stray" && bareJobIn(gap, analysis);
    if (!commands) continue;
    const message = "This looks like a job whose ESC bytes were lost. The printer will print nothing of it.";
    yield { at: gap, message, fixes: [addEscapes(commands, gap.start)] };
  }
}

const PLACED_FIELD = /(?:H\d{1,4}V\d{1,5}|V\d{1,5}H\d{1,4})[A-Z$%2]/;

/** Text runs up to the next ESC, so it takes in a whole field that has none. */
function* fieldsInText({ commands, model }: Analysis): Iterable<Finding> {
  for (const { start, end, spec, reading } of commands) {
    const data = spec?.role === "field" ? reading.args.at(-1) : undefined;
    const index = data?.parameter.kind === "text" ? data.text.search(PLACED_FIELD) : -1;
    const lost = index < 0 ? undefined : readWithoutEscapes(data!.text.slice(index), model);
    if (!lost?.some((each) => each.spec.role === "field")) continue;
    const at = { start: start + data!.start + index, end };
    const message =
      "This looks like another field, whose commands lack their ESC. It will print as part of the one before.";
    yield { at, message, severity: "warning", fixes: [addEscapes(lost, at.start)] };
  }
}

/** What C# makes of `\x1B` and the hex digits after it: U+01BA for `\x1BA`, U+1BA1 for `\x1BA1`. */
const MERGED = /[\u01ba-\u01bf\u1ba0-\u1bff]/g;

function* mergedByCSharp({ source, wire, commands }: Analysis): Iterable<Finding> {
  if (commands.length === 0) return;
  const { start, end } = wire.map.toSource({ start: 0, end: wire.bytes.length });
  const text = source.text.slice(start, end);
  if (text.search(MERGED) < 0) return;
  for (const match of text.matchAll(MERGED)) {
    const [character, index] = [match[0], start + match.index];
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
