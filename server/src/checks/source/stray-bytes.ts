import { quoted } from "../../language/source/spell";
import type { Check } from "../check";
import { bareJobIn } from "./bare-job";
import { fileDamage } from "./file-damage";

export const strayBytes: Check = {
  code: "stray-bytes",
  severity: "warning",
  summary: "Bytes that belong to no command.",
  explanation:
    "The printer ignores what lies outside `A`…`Z` and is not a command. In the readable notation, a line that " +
    "starts with `//` is a comment and is not sent. Framing, status requests, DC2 commands, line breaks and a driver's spool " +
    "records are never reported.",
  *find(analysis) {
    if (fileDamage(analysis)) return;
    for (const gap of analysis.gaps) {
      if (gap.kind !== "stray" || bareJobIn(gap, analysis)) continue;
      yield {
        at: gap,
        message: `"${quoted(analysis.wire.bytes.slice(gap.start, gap.end))}" is not part of any command. The printer will ignore it.`,
        fixes: [{ title: "Remove it", edits: [{ at: gap, bytes: "" }] }],
      };
    }
  },
};
