import type { Span } from "../base/span";
import type { Analysis } from "../label/analysis";
import type { Repair } from "../label/printer/field";
import type { Rule, Severity } from "../label/printer/rule";
import type { Stretch } from "../language/parser/command";
import type { SbplDocument } from "../language/source/document";

export type { Severity };

/** A diagnostic that is found once the printer has run. It has whichever of the three ways of looking it needs. */
export interface Check extends Rule {
  /** Looks at one passage, and at nothing outside it, so that what it finds holds until that passage changes. */
  find?(analysis: Analysis): Iterable<Finding>;
  /** Each of its messages is given only for the first place in a file. */
  readonly isToldOnce?: boolean;
  /** Looks at the source as a whole, once. */
  findInSource?(document: SbplDocument): Iterable<SourceFinding>;
  /** Follows the passages in turn, for a rule that reaches from one job into another. Each edit runs it over them all. */
  follow?(): Follower;
}

export interface Follower {
  next(analysis: Analysis): Iterable<Finding> | undefined;
  end?(): Iterable<Finding> | undefined;
}

export type SourceFinding = Verdict & { readonly inSource: Span; readonly fixes?: readonly SourceFix[] };

export type Finding = ({ readonly at: Stretch } | { readonly inSource: Span }) & {
  /** Gives the value, the limit, the model, and what the printer will do. */
  readonly message: string;
  readonly severity?: Severity;
  /** It is about the job as a whole, so a placeholder in the command that it points at has no bearing on it. */
  readonly isAboutJob?: boolean;
  /** The record that it is about, where its place does not show that. */
  readonly record?: number;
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

/** The finding, with fixes that are worked out only if it is shown. */
export function withLazyFixes(finding: Finding, mend: () => Finding["fixes"]): Finding {
  return Object.defineProperty(finding, "fixes", { get: mend });
}
