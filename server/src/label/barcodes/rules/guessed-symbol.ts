import type { DataProblem } from "../../printer/field";
import { rule } from "../../printer/rule";
import { NOT_PRINTED } from "./problem";

export const guessedSymbol = rule({
  code: "guessed-symbol",
  severity: "info",
  summary: "The preview guesses how the printer reads this barcode command.",
  explanation:
    "SATO names GS1 QR Code (`2D34`) and Japan Post (`BZ`), but no manual at hand gives their parameters. The preview " +
    "draws a valid symbol from the likeliest reading, and no fault in one is an error. Make a test print, and scan it.",
});

export function guessedGs1Qr(): DataProblem {
  const message =
    "No manual at hand describes 2D34. The preview takes its parameters as those of 2D30, and ESC 1 or GS as FNC1.";
  return { rule: guessedSymbol, message };
}

export function guessedJapanPost(): DataProblem {
  const message =
    "No manual at hand describes BZ. The preview takes 7 digits, a comma and an address number, and draws them at " +
    "Japan Post's nominal size.";
  return { rule: guessedSymbol, message };
}

/** What is only guessed at is never an error. */
export function inDoubt<Problem extends DataProblem>(problem: Problem): Problem {
  if ((problem.severity ?? problem.rule?.severity) !== "error") return problem;
  const message = problem.message.replace(NOT_PRINTED, "The barcode may not print.");
  return { ...problem, severity: "warning", message };
}
