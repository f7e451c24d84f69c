import type { Check } from "../check";

export const guessedEncoding: Check = {
  code: "guessed-encoding",
  severity: "warning",
  summary: "The file is not Unicode, and does not say what it is.",
  explanation:
    "A readable file that is neither UTF-8 nor UTF-16 is read as Shift_JIS if it looks like Japanese, and else as " +
    "Windows-1252. Save it as UTF-8, or name its encoding in the header comment.",
  *findInSource({ source, wire }) {
    if (!source.guessedEncoding) return;
    const sent = wire.map.toSource({ start: Math.max(0, wire.bytes.search(/[\x80-\xff]/)), end: wire.bytes.length });
    const start = sent.start + source.text.slice(sent.start).search(/[^\0-\x7f]|$/);
    if (start === source.text.length) return;
    yield {
      inSource: { start, end: start + 1 },
      message: `The file is not UTF-8, so it was read as ${source.guessedEncoding}, which makes this "${source.text[start]}". Save it as UTF-8 to be sure.`,
    };
  },
};
