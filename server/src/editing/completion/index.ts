import type { KeptFile } from "../../core/kept-file";
import { isInComment } from "../cursor";
import { commandSuggestions } from "./commands";
import { directiveSuggestions } from "./directives";
import { placeholderSuggestions } from "./placeholders";
import type { Suggestion } from "./suggestion";
import { valueSuggestions } from "./values";

/**
 * What can be written at a source offset, already narrowed to what is typed there, with the best first.
 * `columns` are the names that the template's data file has.
 */
export function complete(file: KeptFile, offset: number, columns: () => readonly string[]): Suggestion[] {
  const { document } = file;
  if (isInComment(document, offset)) return directiveSuggestions(document, offset);
  const names = placeholderSuggestions(file, offset, columns);
  const passage = file.before(offset);
  return names.length > 0 ? names : [...commandSuggestions(passage, offset), ...valueSuggestions(file, offset)];
}
