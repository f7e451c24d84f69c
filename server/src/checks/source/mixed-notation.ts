import { ESC } from "../../base/bytes";
import { countedContentOf } from "../../language/parser/command";
import { readCommand } from "../../language/parser/read-command";
import { tagNames } from "../../language/source/compile";
import { ESCAPE_AS_TEXT } from "../../language/source/damage";
import { spanAt } from "../../base/span";
import type { Check } from "../check";

const FOREIGN_START = new RegExp(String.raw`<ESC>|\[ESC\]|${ESCAPE_AS_TEXT.source}|<([^<>\s]{1,4})>`, "gi");

export const mixedNotation: Check = {
  code: "mixed-notation",
  severity: "warning",
  summary: "A command in another notation than the rest of the file.",
  explanation:
    "A file has one notation, told from its content. A command that starts another way, such as the tag `<2D30>` " +
    "among real ESC bytes, is sent as text: it joins the command before it, or is ignored.",
  *find({ wire, source, commands, model }) {
    if (commands.length === 0 || wire.bytes.search(FOREIGN_START) < 0) return;
    for (const { 0: written, 1: tag, index } of wire.bytes.matchAll(FOREIGN_START)) {
      if (tag !== undefined && !tagNames().has(tag)) continue;
      const at = { start: index, end: index + written.length };
      const host = spanAt(commands, index);
      const { start, end } = wire.map.toSource(at);
      // Binary data, a value from a data file and `<0x3C>ESC>` are all meant as they are.
      const content = host && countedContentOf(host.reading);
      if (source.text.slice(start, end) !== written || content === "binary") continue;

      const body = (tag ?? "") + /^[^<[\\\0-\x1f]*/.exec(wire.bytes.slice(at.end, at.end + 200))![0];
      const { spec, isDropped, args } = readCommand(body, model);
      const isHostWhole = host !== undefined && !host.reading.isDropped;
      // Within text, `<S>` or `\e` may well be meant. Only a whole command with a number in it counts there.
      const isPlainlyCommand =
        !isDropped && (tag === undefined || args.some(({ parameter }) => parameter.kind === "number"));
      if (isHostWhole ? !isPlainlyCommand || content : tag === undefined && !spec) continue;
      yield {
        at,
        message: `${written} is not a command in this file, whose notation is ${wire.notation}. It is sent as text.`,
        fixes: [
          { title: "Write it in the file's notation", isSafe: !isHostWhole, edits: [{ at, bytes: ESC + (tag ?? "") }] },
        ],
      };
    }
  },
};
