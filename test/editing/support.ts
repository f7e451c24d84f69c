import { complete } from "../../server/src/editing/completion";
import { withDefaults } from "../../server/src/editing/completion/suggestion";
import { fileOf, spelt } from "../support/jobs";

/** Takes the cursor mark, ¦, out of a job. */
export function atCursor(marked) {
  const text = spelt(marked);
  return { text: text.replace("¦", ""), offset: text.indexOf("¦") };
}

export function suggestionsAt(marked, model?, columns = []) {
  const { text, offset } = atCursor(marked);
  return complete(fileOf(text, model), offset, () => columns);
}

/** The text after taking a suggestion with its defaults. */
export function taking(suggestion, marked) {
  const { text } = atCursor(marked);
  return text.slice(0, suggestion.start) + withDefaults(suggestion.insertion) + text.slice(suggestion.end);
}
