import type { Diagnostic, Tally } from "../checks/diagnose";
import { locate, type Located } from "../core/located";
import type { OpenedFile } from "../core/opened-file";
import { Lines } from "../language/source/lines";
import { counted } from "../messages/wording";
import { visible } from "./terminal";

export type LocatedInFile = Located & { readonly file: string };

/** Each diagnostic with its source line, and carets under the fault. */
export function reportAsText(file: string, text: string, diagnostics: readonly Diagnostic[]): string {
  if (diagnostics.length === 0) return "";
  const lines = new Lines(text);
  return locate(text, diagnostics)
    .map((found) => {
      const heading = `${file}:${found.line}:${found.column}: ${found.severity}: ${found.message} [${found.code}]`;
      return `${visible(heading)}\n${excerpt(lines.textOf(found.line), found)}\n`;
    })
    .join("");
}

/** The errors and the warnings. */
export function problemsIn(file: OpenedFile): Diagnostic[] {
  return file.check().diagnostics.filter(({ severity }) => severity === "error" || severity === "warning");
}

/** "1 error and 2 warnings". */
export function describeTally({ error, warning }: Pick<Tally, "error" | "warning">): string {
  return `${counted(error, "error")} and ${counted(warning, "warning")}`;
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
