import fc from "fast-check";
import { expect } from "vitest";
import { colourings } from "../../server/src/editing/colours";
import { complete } from "../../server/src/editing/completion";
import { hover } from "../../server/src/editing/hover";
import { parameterHints, positionHints } from "../../server/src/editing/inlay-hints";
import { findDefinition } from "../../server/src/editing/memory-links";
import { outline } from "../../server/src/editing/outline";
import { signatureHelp } from "../../server/src/editing/signature";
import { COMMANDS } from "../../server/src/language/commands/table";
import { fileOf } from "../support/jobs";
import { propertyOver } from "../support/properties";

const commands = ["A", "Z", "H10", "XM", "B103100", "2D30,M,05,1,0", "DN0004,", "GH001001", "FW04H0200"];
const piece = fc.oneof(
  fc.constantFrom(...commands.map((command) => `␛${command}`)),
  fc.constantFrom(...COMMANDS.map(({ code }) => `␛${code}`)),
  fc.constantFrom("\n", "\r\n", "\n// sbpl: ", " ", ",", "1", "01", "<", "{", "{a}", "qr", "é", "😀", "<CR>"),
);
const escape = fc.constantFrom("<ESC>", "[ESC]", "\x1b", "^");

propertyOver(300)(
  "in any half-typed text, every answer is in order and within what the editor can take",
  fc.array(piece, { maxLength: 10 }),
  escape,
  (pieces, escape) => {
    const text = ["␛A", ...pieces].join("").replaceAll("␛", escape);
    const file = fileOf(text);
    const whole = { start: 0, end: text.length };
    const splits = (at) => /^(?:\r\n|😀)/u.test(text.slice(Math.max(at - 1, 0))) && at > 0;
    const isSound = ({ start, end }) => 0 <= start && start <= end && end <= text.length && ![start, end].some(splits);
    const isOnOneLine = (span) => isSound(span) && !/[\r\n]/.test(text.slice(span.start, span.end));

    const colours = colourings(file, whole, true);
    expect(colours.filter((each, i) => !isOnOneLine(each) || each.start < colours[i - 1]?.end)).toEqual([]);
    const hints = [...positionHints(file, whole), ...parameterHints(file, whole)];
    expect(hints.filter(({ offset }) => splits(offset))).toEqual([]);
    const entries = outline(file).flatMap((job) => [job, ...job.children]);
    expect(entries.filter((entry) => !isSound(entry) || entry.name.trim() === "")).toEqual([]);
    for (let at = 0; at <= text.length; at++) {
      if (splits(at)) continue;
      const stray = complete(file, at, () => []).find((s) => !isOnOneLine(s) || at < s.start || s.end < at);
      expect(stray).toBeUndefined();
      expect([hover(file, at) ?? whole, ...findDefinition(file, at)].every(isSound)).toBe(true);
      expect(signatureHelp(file, at)?.activeParameter).not.toBe(-1);
    }
  },
);
