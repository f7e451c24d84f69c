import { inHex } from "../../../base/bytes";
import { counted, pattern, type PatternParameter } from "../../grammar/parameters";

/** One raw byte, whose values from `least` up have these meanings. */
function byte<Name extends string>(name: Name, meanings: readonly string[], least = 0): PatternParameter<Name> {
  const meaningOf = (text: string): string | undefined => meanings[text.charCodeAt(0) - least];
  const range = `0x${inHex(least)} to 0x${inHex(least + meanings.length - 1)}`;
  return pattern(name, {
    pattern: /[^]/,
    expected: `a byte from ${range}`,
    help: `In order: ${meanings.join(", ")}.`,
    objection: (text) => (meaningOf(text) ? undefined : `it must be from ${range}`),
    describe: (text) => meaningOf(text) ?? "",
  });
}

const unused = (name: string, bytes: number): PatternParameter =>
  pattern(name, { pattern: new RegExp(`[^]{${bytes}}`), expected: bytes === 1 ? "a NUL" : `${bytes} NULs` });

const OFF_OR_ON = ["off", "on"];

/** The 30 bytes of `PG`. Any of the last 15 can be an ESC, so they are counted data. */
export const E_SERIES_SETTINGS = [
  unused("reserved", 2),
  byte(
    "speed",
    [2, 3, 4, 5, 6, 7, 8, 9, 10].map((speed) => `${speed} in/s`),
  ),
  unused("spare", 1),
  byte("cutter mode", ["wait at the head", "wait at the cutter", "no backfeed"]),
  byte("dispenser mode", ["wait at the head", "wait at the dispenser"]),
  byte("linerless mode", ["wait at the cutter", "backfeed"]),
  byte("heat range", [..."ABCDEF"], 0x41),
  byte("darkness", [..."12345"], 1),
  byte("sensor", ["black mark", "gap", "none"]),
  byte("slashed zero", OFF_OR_ON),
  byte("kanji code", ["JIS", "Shift JIS"]),
  byte("media", ["labels", "tags"]),
  byte("feed at power-on", OFF_OR_ON),
  byte("proportional pitch", OFF_OR_ON),
  counted("sizes and offsets", {
    content: "binary",
    countedBy: [],
    times: 15,
    help: "Two bytes each for the label's height and width and the vertical and horizontal offsets; then one each for the pitch, tear-off, cutter and dispenser offsets, the control codes (1 is non-standard), the gap, and the buzzer (1 is off).",
  }),
] as const;
