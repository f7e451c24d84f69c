import { usesNonStandardCodes } from "../parser/control-codes";

export const COMPILED_NOTATIONS = ["readable", "brackets", "tags"] as const;
export type CompiledNotation = (typeof COMPILED_NOTATIONS)[number];
/** Raw and non-standard files are sent as they are. */
export type Notation = CompiledNotation | "raw" | "non-standard";

export function isCompiled(notation: string): notation is CompiledNotation {
  return (COMPILED_NOTATIONS as readonly string[]).includes(notation);
}

/** How each notation starts a command. In a tie the earlier one wins. */
const COMMAND_STARTS: readonly (readonly [Notation, RegExp])[] = [
  ["raw", /\x1b/g],
  ["readable", /<(?:esc|0x1b)>/gi],
  ["brackets", /\[(?:esc|0x1b)\]/gi],
  ["tags", /<(?:[AZ]>|[HVQ]>[\d{$@%])/gi],
];

const SAMPLE_LENGTH = 20_000;

/** The notation that starts the most commands. A file with none is readable, unless it is binary. */
export function detectNotation(text: string): Notation {
  const uncommented = (part: string): string => part.replace(/^[ \t]*\/\/[^\r\n\x1b]*/gm, "");
  const found = commonest(uncommented(text.slice(0, SAMPLE_LENGTH))) ?? commonest(uncommented(text));
  if (found) return found;
  if (usesNonStandardCodes(text)) return "non-standard";
  return /[\0-\x08\x0e-\x19]/.test(text) ? "raw" : "readable";
}

function commonest(text: string): Notation | undefined {
  const counts = COMMAND_STARTS.map(([, pattern]) => text.match(pattern)?.length ?? 0);
  const most = Math.max(...counts);
  return most > 0 ? COMMAND_STARTS[counts.indexOf(most)]![0] : undefined;
}

/** What goes round a byte's name. */
export function bracketsOf(notation: Notation): readonly [open: string, close: string] {
  return notation === "brackets" ? ["[", "]"] : ["<", ">"];
}
