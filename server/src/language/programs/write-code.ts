import type { Bytes } from "../../base/bytes";
import type { CodeLanguage } from "../../messages/program-requests";
import { spellInLiteral, type Quoting } from "./syntax/literals";
import { BASIC, csharpQuoting, JAVA, javascriptQuoting, PHP, pythonQuoting } from "./syntax/quotings";

interface Style {
  readonly quoting: Quoting;
  wrap(lines: readonly string[]): string;
}

const LATIN_1 = 'System.Text.Encoding.GetEncoding("ISO-8859-1").GetBytes';

const STYLES: Readonly<Record<CodeLanguage, Style>> = {
  csharp: { quoting: csharpQuoting('"'), wrap: (lines) => `${LATIN_1}(\n    ${lines.join(" +\n    ")})` },
  // Java limits the length of a constant, and a sum of literals is one.
  java: {
    quoting: JAVA,
    wrap: (lines) =>
      `String.join("",\n    ${lines.join(",\n    ")}\n).getBytes(java.nio.charset.StandardCharsets.ISO_8859_1)`,
  },
  python: { quoting: pythonQuoting('b"'), wrap: (lines) => `(\n    b${lines.join("\n    b")}\n)` },
  javascript: {
    quoting: javascriptQuoting('"'),
    wrap: (lines) => `Buffer.from(\n  ${lines.join(" +\n  ")},\n  "latin1",\n)`,
  },
  php: { quoting: PHP, wrap: (lines) => `(\n    ${lines.join(" .\n    ")}\n)` },
  vb: {
    quoting: BASIC,
    wrap: (lines) =>
      `${LATIN_1}( _\n    ${lines.map((line) => line.replace(/^"" & | & ""$|(?<=\)) & ""(?= & )/g, "")).join(" & _\n    ")})`,
  },
};

/** A line starts at a field's position or at a job's frame, and is never very long. */
const LINE = /[^](?:(?!\x1b[AHQ]\d*[\x1b\r\n])[^]){0,119}/g;

/** An expression whose value is exactly these bytes. */
export function writeCode(bytes: Bytes, language: CodeLanguage): string {
  const { quoting, wrap } = STYLES[language];
  return wrap((bytes.match(LINE) ?? [""]).map((line) => `"${spellInLiteral(line, quoting, /[^ -~]/)}"`));
}
