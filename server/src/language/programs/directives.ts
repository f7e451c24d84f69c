import { movedBy } from "../../base/span";
import type { ProgramLanguage } from "../../messages/programs";
import { entryEdit, lineEndingOf, readDirectives, type Directive, type HeaderKey } from "../source/header";
import type { ProgramEdit } from "./jobs/respell";

const COMMENT =
  /^([ \t]*(?:<\?php[ \t]+)?)((?:\/\/+|#|'|\/\*+|\*|REM\b)[ \t]*)(sbpl(?:-file|-next-line)?[ \t]*:[^\r\n]*?)[ \t]*(?:\*\/|\?>)?[ \t]*$/gim;

/** The comments that speak to us, in any language's form: `# sbpl: model=CL4NX-305`. */
export function programDirectives(source: string): Directive[] {
  if (!/sbpl[-\w \t]*:/i.test(source)) return [];
  return Array.from(source.matchAll(COMMENT)).flatMap(({ 1: indent = "", 2: mark = "", 3: content, index }) => {
    const start = index + indent.length;
    const shift = start + mark.length - "//".length;
    return readDirectives(`//${content}`).map(({ kind, end, entries }) => ({
      kind,
      start,
      end: end + shift,
      entries: entries.map((entry) => ({
        ...entry,
        keySpan: movedBy(entry.keySpan, shift),
        valueSpan: movedBy(entry.valueSpan, shift),
      })),
    }));
  });
}

function commentMarkOf(language: ProgramLanguage): string {
  return language === "python" ? "#" : language === "vb" || language === "vba" ? "'" : "//";
}

/** The edit that gives a key of the header comment this value. */
export function programHeaderEdit(
  source: string,
  language: ProgramLanguage,
  key: HeaderKey,
  value: string,
): ProgramEdit {
  return entryEdit(programDirectives(source), key, value, (content) => newDirective(source, language, content));
}

/** The edit that switches a diagnostic off in the whole program. */
export function silencingEdit(source: string, language: ProgramLanguage, code: string): ProgramEdit {
  const listed = programDirectives(source).find(({ kind }) => kind === "file");
  return listed
    ? { start: listed.end, end: listed.end, text: ` ${code}` }
    : newDirective(source, language, `sbpl-file: ${code}`);
}

/** The lines that must stay first. */
const FIRST_LINES: Partial<Record<ProgramLanguage, RegExp>> = {
  php: /^[^]*?<\?php(?:[ \t]*\r?\n|[ \t])/,
  vba: /^(?:[^]*?^Attribute VB_Name.*\r?\n(?:Attribute .*\r?\n)*)?/m,
};

function newDirective(source: string, language: ProgramLanguage, content: string): ProgramEdit {
  const at = (FIRST_LINES[language] ?? /^(?:#!.*\r?\n)?(?:#.*coding[:=].*\r?\n)?/).exec(source)?.[0].length ?? 0;
  return { start: at, end: at, text: `${commentMarkOf(language)} ${content}${lineEndingOf(source)}` };
}
