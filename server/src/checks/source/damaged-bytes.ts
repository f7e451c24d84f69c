import { countedContentOf } from "../../language/parser/command";
import { spanAt } from "../../base/span";
import type { Check } from "../check";

const REPLACEMENT_CHARACTER = "\xef\xbf\xbd";

export const damagedBytes: Check = {
  code: "damaged-bytes",
  severity: "warning",
  summary: "U+FFFD stands where a text editor destroyed bytes.",
  explanation:
    "An editor that reads a capture as UTF-8 turns the bytes of graphics and of other encodings into U+FFFD, and " +
    "saving keeps that. The bytes cannot be recovered from this file. Capture the job again, and open it with " +
    "**Open as SBPL**, which loses nothing.",
  *find({ wire, commands }) {
    for (let at = 0; (at = wire.bytes.indexOf(REPLACEMENT_CHARACTER, at)) >= 0;) {
      const host = spanAt(commands, at);
      const isBinary = host && countedContentOf(host.reading) === "binary";
      const span = { start: at, end: at + REPLACEMENT_CHARACTER.length };
      at = Math.max(span.end, host?.end ?? 0);
      // Binary data of the right length holds these three bytes only by chance.
      if (!host || (isBinary && !host.reading.isDropped)) continue;
      yield isBinary
        ? {
            at: span,
            severity: "error",
            message: "This graphic holds U+FFFD: it was saved as text, which destroyed its bytes. It will not print.",
          }
        : {
            at: span,
            message: "U+FFFD stands here for a character that was lost when the file was read in the wrong encoding.",
          };
    }
  },
};
