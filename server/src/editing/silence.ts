import type { SourceEdit, SourceFix } from "../checks/check";
import type { Diagnostic } from "../checks/diagnose";
import type { SbplDocument } from "../language/source/document";
import { lineEndingOf } from "../language/source/header";
import { isCompiled } from "../language/source/notation";
import { isInComment, lineAround } from "./cursor";

/** The comments that silence a diagnostic. A raw file can hold none. */
export function silencingFixes(document: SbplDocument, { code, start }: Diagnostic): SourceFix[] {
  const { source, wire, directives } = document;
  if (!isCompiled(wire.notation)) return [];
  const newLine = lineEndingOf(source.text);
  const insert = (at: number, text: string): SourceEdit[] => [{ start: at, end: at, text }];

  const listed = directives.find(({ kind }) => kind === "file");
  const header = directives.find(({ kind }) => kind === "header");
  const inFile: SourceFix = {
    title: `Silence ${code} in this file`,
    sourceEdits: listed
      ? insert(listed.end, ` ${code}`)
      : header
        ? insert(header.end, `${newLine}// sbpl-file: ${code}`)
        : insert(0, `// sbpl-file: ${code}${newLine}`),
  };
  const line = lineAround(source.text, start);
  if (isInComment(document, start) || source.text.slice(line.start, line.end).trim() === "") return [inFile];
  const sourceEdits = insert(line.start, `// sbpl-next-line: ${code}${newLine}`);
  return [{ title: `Silence ${code} on this line`, sourceEdits }, inFile];
}
