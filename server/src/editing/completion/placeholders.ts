import type { KeptFile } from "../../core/kept-file";
import { commandBefore } from "../cursor";
import type { Suggestion } from "./suggestion";

const CLOSERS: Readonly<Record<string, string>> = { "{{": "}}", "{": "}", "@": "@" };
const LONGEST_NAME = 64;
const MOST_NAMES = 500;

/** After an opening brace or `@`: the data file's columns, and the names that the template already uses. */
export function placeholderSuggestions(file: KeptFile, offset: number, columns: () => readonly string[]): Suggestion[] {
  const passage = file.before(offset);
  const { text } = passage.source;
  const before = text.slice(Math.max(0, offset - LONGEST_NAME), offset);
  const [, opener, typed = ""] = /(\{\{?|@) *([\p{L}\p{N}_.]*)$/u.exec(before) ?? [];
  const cursor = opener ? commandBefore(passage, offset) : undefined;
  if (!opener || !cursor) return [];
  const { command, at } = cursor;
  const own = command.reading.placeholders.find(({ start, end }) => start < at && at <= end);
  if (own?.end === at) return [];

  const details = new Map(columns().map((name) => [name, "in the data file"]));
  for (const other of file.all.flatMap(({ irregular }) => irregular)) {
    for (const placeholder of other.reading.placeholders) {
      const isBeingTyped = other === command && placeholder === own;
      if (!isBeingTyped && !details.has(placeholder.name)) details.set(placeholder.name, "used in this file");
    }
  }
  const end = offset + (own ? /^[\p{L}\p{N}_.]*/u.exec(text.slice(offset, offset + LONGEST_NAME))![0].length : 0);
  const closer = own || text.startsWith(CLOSERS[opener]!, end) ? "" : CLOSERS[opener]!;
  const suggestions = [...details].map(([label, detail]): Suggestion => {
    return { start: offset - typed.length, end, label, kind: "placeholder", detail, insertion: [label + closer] };
  });
  return suggestions.filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase())).slice(0, MOST_NAMES);
}
