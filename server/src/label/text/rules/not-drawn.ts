import type { DataProblem } from "../../printer/field";
import { notDrawn } from "../../printer/rules/not-drawn";

export function fontIsInPrinter(font: number): DataProblem {
  const message = `Font ${font} is in the printer's memory, so the preview shows a hatched box of a guessed size.`;
  return { rule: notDrawn, message };
}
