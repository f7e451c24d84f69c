import { lastAtOrBefore, type Span } from "../base/span";
import type { SbplDocument } from "../language/source/document";
import type { Entry } from "../language/source/header";
import type { Severity } from "./check";

export const SEVERITIES: readonly Severity[] = ["error", "warning", "info", "hint"];

export type SeverityChoice = Severity | "off";

export function isSeverityChoice(value: unknown): value is SeverityChoice {
  return value === "off" || SEVERITIES.includes(value as Severity);
}

/**
 * The severity that the user chose for a code at a source offset, if any: `// sbpl-next-line: code=hint` overrides
 * `// sbpl-file: code=hint`, which overrides the settings. A code with no value is switched off.
 */
export function chosenSeverities(
  { directives, source }: SbplDocument,
  settings: Readonly<Record<string, unknown>>,
): (code: string, offset: number) => SeverityChoice | undefined {
  const inFile = directives.flatMap(({ kind, entries }) => (kind === "file" ? entries : []));
  const lines: (Span & { entries: Entry[] })[] = [];
  for (const { kind, end, entries } of directives) {
    if (kind !== "next-line") continue;
    const last = lines.at(-1);
    if (last && last.start > end) last.entries.push(...entries);
    else lines.push({ ...nextLineOfCode(source.text, end), entries: [...entries] });
  }
  return (code, offset) => {
    const line = lines[lastAtOrBefore(lines.length, (index) => lines[index]!.start, offset)];
    const named = ({ key }: Entry): boolean => key === code;
    const entry = (line && offset <= line.end ? line.entries.find(named) : undefined) ?? inFile.find(named);
    const choice = entry ? entry.value.toLowerCase() || "off" : settings[code];
    return isSeverityChoice(choice) ? choice : undefined;
  };
}

function nextLineOfCode(text: string, from: number): Span {
  const code = /^(?![ \t]*\/\/)[ \t]*\S.*/gm;
  code.lastIndex = from;
  const match = code.exec(text);
  return match ? { start: match.index, end: code.lastIndex } : { start: text.length, end: text.length };
}
