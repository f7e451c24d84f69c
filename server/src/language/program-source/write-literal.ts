import type { CodeLanguage } from "../../messages/files";
import type { Bytes } from "../bytes";

interface Style {
  /** Each escape has a fixed length, so that a digit after it cannot join it. */
  escape(code: number): string;
  wrap(lines: readonly string[]): string;
}

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, "0");

const STYLES: Readonly<Record<CodeLanguage, Style>> = {
  // C#'s \x takes up to four digits, so "\x1BA" would be one character.
  csharp: {
    escape: (code) => `\\u${hex(code, 4).toUpperCase()}`,
    wrap: (lines) => `System.Text.Encoding.GetEncoding("ISO-8859-1").GetBytes(\n    ${lines.join(" +\n    ")})`,
  },
  // Java reads \u000a as a line break in the source, and limits the length of a constant.
  java: {
    escape: (code) => `\\${code.toString(8).padStart(3, "0")}`,
    wrap: (lines) =>
      `String.join("",\n    ${lines.join(",\n    ")}\n).getBytes(java.nio.charset.StandardCharsets.ISO_8859_1)`,
  },
  python: {
    escape: (code) => `\\x${hex(code, 2)}`,
    wrap: (lines) => `(\n    b${lines.join("\n    b")}\n)`,
  },
  javascript: {
    escape: (code) => `\\x${hex(code, 2)}`,
    wrap: (lines) => `Buffer.from(\n  ${lines.join(" +\n  ")},\n  "latin1",\n)`,
  },
};

/** A line starts at a field's position or at a job's frame, and is never very long. */
const LINE = /[^](?:(?!\x1b[AHQ]\d*[\x1b\r\n])[^]){0,119}/g;

/** An expression whose value is exactly these bytes. */
export function writeLiteral(bytes: Bytes, language: CodeLanguage): string {
  const { escape, wrap } = STYLES[language];
  const quote = (line: Bytes): string => `"${line.replace(/[^ !#-[\]-~]/g, (byte) => escape(byte.charCodeAt(0)))}"`;
  return wrap((bytes.match(LINE) ?? [""]).map(quote));
}
