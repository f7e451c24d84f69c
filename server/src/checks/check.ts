import type { Analysis } from "../label/analysis";
import type { Repair } from "../label/printer/field";
import type { Span } from "../language/span";

/** An error: the printer drops the command, prints nothing or hangs. A warning: it prints, but probably amiss. */
export type Severity = "error" | "warning" | "info" | "hint";

/** One diagnostic. Its file is named as its code, and the code never changes once released. */
export interface Check {
  readonly code: string;
  /** The usual severity; a finding may give another. */
  readonly severity: Severity;
  /** One line, for lists. */
  readonly summary: string;
  /** Markdown: what the printer does, and how to mend it. */
  readonly explanation: string;
  find(analysis: Analysis): Iterable<Finding>;
}

export type Finding = ({ readonly at: Span } | { readonly inSource: Span }) & {
  /** Gives the value, the limit, the model, and what the printer will do. */
  readonly message: string;
  readonly severity?: Severity;
  /** It is about the job as a whole, so a placeholder in the command that it points at has no bearing on it. */
  readonly isAboutJob?: boolean;
  readonly fixes?: readonly (Repair | SourceFix)[];
};

/** What is wrong, apart from where. */
export type Verdict = Pick<Finding, "message" | "severity">;

/** A fix to the source text. A `Repair` is one to the wire bytes, which is then spelt in the file's notation. */
export interface SourceFix {
  readonly title: string;
  readonly sourceEdits: readonly SourceEdit[];
  readonly isSafe?: boolean;
}

export interface SourceEdit extends Span {
  readonly text: string;
}

/** A check whose findings the virtual printer makes as it runs. */
export function reportedByPrinter(check: Omit<Check, "find">): Check {
  return {
    ...check,
    *find({ printout }) {
      for (const { at, message, severity, repair } of printout.notes.get(check.code) ?? []) {
        yield { at, message, severity, fixes: repair && [repair] };
      }
    },
  };
}
