import type { Analysis } from "../../label/analysis";
import type { Doubt } from "../../language/templates/value";
import type { Finding } from "../check";

/** The doubts of one kind that came up as a passage was filled. */
export function doubtsIn({ fillings }: Analysis, wanted: Doubt["kind"]): Finding[] {
  const found: Finding[] = [];
  for (const { record, doubts } of fillings) {
    for (const { kind, message, inSource } of doubts) {
      if (kind === wanted) found.push({ inSource, record, message: `Record ${record}, ${message}` });
    }
  }
  return found;
}
