import { inHex } from "../../../base/bytes";
import type { storeCharacter } from "../../../language/commands/text/kanji";
import { spanOf, type CommandOf } from "../../../language/parser/command";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";

const characterSlot = rule({
  code: "character-slot",
  severity: "warning",
  summary: "A custom character stored under a code that the kanji code in force lacks.",
  explanation:
    "`T` takes the last byte of the code by which `K1` or `K2` will print the character. That is 21 to 7F in JIS (`KC0`), 40 to 9E in Shift_JIS (`KC1`), and 00 to 5E in UTF-16.",
});

/** By the value of `KC`. */
const SLOTS: Readonly<Record<string, readonly [name: string, first: number, last: number]>> = {
  0: ["JIS", 0x21, 0x7f],
  1: ["Shift_JIS", 0x40, 0x9e],
  2: ["UTF-16", 0x00, 0x5e],
};

export function slotProblem(command: CommandOf<typeof storeCharacter>, code: number, kanjiCode = ""): Note | undefined {
  const [name, first = 0, last = Infinity] = SLOTS[kanjiCode] ?? [];
  if (code >= first && code <= last) return undefined;
  const limit = `In ${name}, custom characters run from ${inHex(first)} to ${inHex(last)}`;
  const message = `${limit}, and this one is ${inHex(code)}. The printer may not store it.`;
  return { rule: characterSlot, at: spanOf(command, "code"), message };
}
