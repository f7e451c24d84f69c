import type { Diagnostic } from "../../checks/diagnose";
import type { Label } from "../../label/printer/labels";
import type { Download, Problem, Shown, View } from "../../messages/browser-preview";

/** What the page shows: a job's file, a program, or a virtual printer's labels. */
export interface Showable {
  picture(view: View): Shown;
  problems(): Promise<readonly Problem[]>;
  labels(download: Download): ChosenLabels;
}

export interface ChosenLabels {
  readonly labels: Iterable<Label>;
  readonly dotsPerMm: number;
}

/** Hints are left out, as they are from VS Code's list. */
export function isListed(diagnostic: Diagnostic): diagnostic is Diagnostic & Pick<Problem, "severity"> {
  return diagnostic.severity !== "hint";
}
