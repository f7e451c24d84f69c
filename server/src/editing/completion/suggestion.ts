import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Span } from "../../base/span";

/** Its span is the source that it replaces. */
export interface Suggestion extends Span {
  readonly label: string;
  readonly kind: "snippet" | "command" | "value" | "key" | "placeholder";
  /** What it is or means, in a few words. */
  readonly detail: string;
  readonly insertion: readonly Piece[];
  /** For a snippet: a sentence about it. */
  readonly help?: string;
  /** For a command. */
  readonly spec?: CommandSpec;
  /** For a command that the model may lack: "not on CX208". */
  readonly lack?: string;
}

/** Text to insert, or a tab stop with its default. A twin is edited together with the stop before it. */
export type Piece = string | { readonly stop: string; readonly isTwin?: boolean };

export function withDefaults(pieces: readonly Piece[]): string {
  return pieces.map((piece) => (typeof piece === "string" ? piece : piece.stop)).join("");
}

/** Keeps the suggestions whose label, or a word of whose detail, starts with what was typed. Labels come first. */
export function matching(suggestions: readonly Suggestion[], typed: string): Suggestion[] {
  const starts = (text: string): boolean => text.toLowerCase().startsWith(typed.toLowerCase());
  const byLabel = suggestions.filter(({ label }) => starts(label));
  const byWord = suggestions.filter(
    ({ label, detail }) => !starts(label) && wordsOf(`${label} ${detail}`).some(starts),
  );
  return [...byLabel, ...byWord];
}

export function wordsOf(text: string): string[] {
  return text.split(/[\s,;:()/-]+/);
}
