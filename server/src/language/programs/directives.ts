import { movedBy } from "../../base/span";
import type { ProgramLanguage } from "../../messages/programs";
import { lineEndingOf, readDirectives, type Directive } from "../source/header";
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
export function programHeaderEdit(source: string, language: ProgramLanguage, key: string, value: string): ProgramEdit {
  const written = /[\s,]/.test(value) ? `"${value}"` : value;
  const headers = programDirectives(source).filter(({ kind }) => kind === "header");
  const entry = headers.flatMap(({ entries }) => entries).find((each) => each.key === key);
  if (entry) return { start: entry.keySpan.end, end: entry.valueSpan.end, text: `=${written}` };
  if (headers[0]) return { start: headers[0].end, end: headers[0].end, text: ` ${key}=${written}` };
  return newDirective(source, language, `sbpl: ${key}=${written}`);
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
