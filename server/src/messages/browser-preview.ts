// What the preview page asks of `sbpl preview`. The page holds what it shows, so that each tab has its own.
import type { Picture, Span, Subject } from "./preview";
import type { ProgramChoice } from "./program-requests";

/** With no label, a file shows its first and a virtual printer its newest. */
export type View = Omit<Subject, "uri"> & ProgramChoice;

export interface Download extends View {
  readonly format: "png" | "pdf";
  /** Every label, and not only the one shown. As PNG, they come in a zip file. */
  readonly isAll: boolean;
}

export interface Shown {
  readonly picture: Picture;
  /** It is a virtual printer's newest label, and the next is to replace it. */
  readonly isNewest?: boolean;
}

export interface Problem {
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
  readonly code?: string;
  /** "Line 3, column 7" or "Job 2". */
  readonly place: string;
  /** What shows it, and its source there. */
  readonly view?: View;
  readonly span?: Span;
}

/** The answer to a GET of each name, which has a `View` as JSON in `?q=`. A refusal is an error status, and its reason. */
export interface PageQueries {
  title: string;
  picture: Shown;
  problems: readonly Problem[];
}
