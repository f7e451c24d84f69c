import type { SourceEdit } from "../checks/check";
import type { Diagnostic } from "../checks/diagnose";
import { applyEdits } from "../checks/source-fix";

/** One fix can uncover another, as padding a number does when its count is wrong too. */
const MOST_PASSES = 5;

/** The text with every safe fix applied. `check` gives the diagnostics of a changed text. */
export function fixAll(
  text: string,
  diagnostics: readonly Diagnostic[],
  check: (text: string) => readonly Diagnostic[],
): string {
  let fixed = text;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const edits = separateSafeEdits(pass === 0 ? diagnostics : check(fixed));
    if (edits.length === 0) break;
    fixed = applyEdits(fixed, edits);
  }
  return fixed;
}

export function hasSafeFix({ fixes }: Diagnostic): boolean {
  return fixes.some(({ isSafe }) => isSafe);
}

/** A fix that touches one already taken waits for the next pass, since their order may matter. */
function separateSafeEdits(diagnostics: readonly Diagnostic[]): SourceEdit[] {
  const taken: SourceEdit[] = [];
  for (const { fixes } of diagnostics) {
    const edits = fixes.find(({ isSafe }) => isSafe)?.sourceEdits ?? [];
    const touches = edits.some((edit) => taken.some(({ start, end }) => edit.start <= end && start <= edit.end));
    if (!touches) for (const edit of edits) taken.push(edit);
  }
  return taken;
}
