import { diagnose, type Diagnostic } from "../checks/diagnose";
import type { Analysis } from "../label/analysis";
import { Lines } from "../language/source/lines";
import { counted } from "../messages/wording";
import { visible } from "./terminal";

/** A diagnostic as `check --format json` prints it. Positions count from 1, and the end is exclusive. */
export interface Located {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Diagnostic["severity"];
  readonly code: string;
  readonly message: string;
}

export function locate(file: string, text: string, diagnostics: readonly Diagnostic[]): Located[] {
  return diagnostics.length === 0 ? [] : locateIn(file, new Lines(text), diagnostics);
}

/** Each diagnostic with its source line, and carets under the fault. */
export function reportAsText(file: string, text: string, diagnostics: readonly Diagnostic[]): string {
  if (diagnostics.length === 0) return "";
  const lines = new Lines(text);
  return locateIn(file, lines, diagnostics)
    .map((found) => {
      const heading = `${file}:${found.line}:${found.column}: ${found.severity}: ${found.message} [${found.code}]`;
      return `${visible(heading)}\n${excerpt(lines.textOf(found.line), found)}\n`;
    })
    .join("");
}

/** The errors and the warnings. */
export function problemsIn(analysis: Analysis): Diagnostic[] {
  return diagnose(analysis).filter(({ severity }) => severity === "error" || severity === "warning");
}

/** "1 error and 2 warnings". */
export function tally(found: readonly Pick<Diagnostic, "severity">[]): string {
  return ["error", "warning"]
    .map((kind) => counted(found.filter(({ severity }) => severity === kind).length, kind))
    .join(" and ");
}

function locateIn(file: string, lines: Lines, diagnostics: readonly Diagnostic[]): Located[] {
  return diagnostics.map(({ start, end, severity, code, message }) => {
    const [from, to] = [lines.positionOf(start), lines.positionOf(end)];
    return { file, ...from, endLine: to.line, endColumn: to.column, severity, code, message };
  });
}

const CONTEXT = 40;
const LONGEST_MARK = 60;

function excerpt(line: string, { column, endColumn, line: first, endLine }: Located): string {
  const start = column - 1;
  const end = Math.min(endLine === first ? endColumn - 1 : line.length, start + LONGEST_MARK);
  const before = (start > CONTEXT ? "…" : "") + visible(line.slice(Math.max(0, start - CONTEXT), start));
  const marked = visible(line.slice(start, end));
  const after = visible(line.slice(end, end + CONTEXT)) + (line.length > end + CONTEXT ? "…" : "");
  return `  ${before}${marked}${after}\n  ${" ".repeat(columnsOf(before))}${"^".repeat(Math.max(1, columnsOf(marked)))}`;
}

function columnsOf(text: string): number {
  const wide = /[\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]|\p{Emoji_Presentation}/gu;
  return [...text.replace(/\p{Mn}/gu, "").replace(wide, "  ")].length;
}
