/** An error: the printer drops the command, prints nothing or hangs. A warning: it prints, but probably amiss. */
export type Severity = "error" | "warning" | "info" | "hint";

/** One diagnostic. Its file is named as its code, and the code never changes once released. */
export interface Rule {
  readonly code: string;
  /** The usual severity; a finding may give another. */
  readonly severity: Severity;
  /** One line, for lists. */
  readonly summary: string;
  /** Markdown: what the printer does, and how to mend it. */
  readonly explanation: string;
}

/** Every rule that `rule` has declared. It is whole once the handlers are loaded. */
export const PRINTER_RULES: Rule[] = [];

/** Declares a diagnostic that a handler finds as the printer runs, and reports in a note. */
export function rule(declared: Rule): Rule {
  PRINTER_RULES.push(declared);
  return declared;
}
