// Each language's kinds of string literal, with exactly the escapes that it reads.
import { inHex } from "../../../base/bytes";
import { Cache } from "../../../base/cache";
import type { Quoting } from "./literals";

const HEX = String.raw`[\da-fA-F]`;
const LINE_BREAK = String.raw`\r?\n`;

const byHex = (code: number): string => `\\x${inHex(code).toLowerCase()}`;
const byOctal = (code: number): string => `\\${code.toString(8).padStart(3, "0")}`;
const byUnicode = (code: number): string => `\\u${inHex(code, 4)}`;

/** `opening` is all that comes before the text: `$@"`. A program has thousands of literals, of a few kinds. */
function byOpening(make: (opening: string) => Quoting): (opening: string) => Quoting {
  const made = new Cache<string, Quoting>(50);
  return (opening) => made.obtain(opening, () => make(opening));
}

export const csharpQuoting = byOpening((opening) => {
  const dollars = opening.replace(/[^$]/g, "").length;
  const hole = (code: number): string => `${"{".repeat(dollars)}(char)${code}${"}".repeat(dollars)}`;
  if (opening.includes('"""')) {
    return { name: "a raw string", reserved: dollars ? '"{}' : '"', splice: dollars ? hole : undefined };
  }
  const braces = dollars ? "{}" : "";
  if (opening.includes("@")) {
    const splice = dollars ? hole : (code: number): string => `" + (char)${code} + @"`;
    return { name: "a verbatim string", doubled: `"${braces}`, splice };
  }
  return {
    name: "C#",
    escapes: String.raw`x${HEX}{1,4}|u${HEX}{4}|U${HEX}{8}|[0abefnrtv"'\\]`,
    letters: "abefnrtv",
    doubled: braces,
    reserved: `\\${opening.at(-1)}`,
    escape: byUnicode,
  };
});

export const pythonQuoting = byOpening((opening) => {
  const quote = opening.replace(/^[a-z]*/i, "");
  const hasBytes = /b/i.test(opening);
  const shared = { doubled: /f/i.test(opening) ? "{}" : "", hasBytes, hasPlainLineBreaks: true };
  if (/r/i.test(opening)) {
    const splice = (code: number): string => `${quote} ${hasBytes ? "b" : ""}"${byHex(code)}" ${opening}`;
    return { ...shared, name: "a raw string", reserved: quote[0], splice };
  }
  const unicode = hasBytes ? "" : String.raw`|u${HEX}{4}|U${HEX}{8}|N\{[\w -]+\}`;
  return {
    ...shared,
    name: hasBytes ? "a bytes literal" : "Python",
    escapes: String.raw`x${HEX}{2}|[0-7]{1,3}|[abfnrtv"'\\]|${LINE_BREAK}${unicode}`,
    letters: "abfnrtv",
    reserved: `\\${quote[0]}`,
    escape: byHex,
  };
});

export const javascriptQuoting = byOpening((quote) => {
  return {
    name: "JavaScript",
    escapes: String.raw`x${HEX}{2}|u${HEX}{4}|u\{${HEX}+\}|[0-3][0-7]{0,2}|[4-7][0-7]?|${LINE_BREAK}|[^]`,
    letters: "bfnrtv",
    reserved: quote === "`" ? "\\`$" : `\\${quote}`,
    escape: byHex,
    hasPlainLineBreaks: true,
  };
});

export const JAVASCRIPT_RAW: Quoting = {
  name: "String.raw",
  reserved: "`$",
  splice: (code) => `\${"${byHex(code)}"}`,
  hasPlainLineBreaks: true,
};

export const JAVA: Quoting = {
  name: "Java",
  escapes: String.raw`u+${HEX}{4}|[0-3][0-7]{0,2}|[4-7][0-7]?|[bfnrst"'\\]|${LINE_BREAK}`,
  letters: "bfnrst",
  reserved: '\\"',
  // The compiler would read the Unicode escape of a line break as one in the source.
  escape: byOctal,
  hasPlainLineBreaks: true,
};

export const KOTLIN: Quoting = {
  name: "Kotlin",
  escapes: String.raw`u${HEX}{4}|[bnrt"'$\\]`,
  letters: "bnrt",
  reserved: '\\"$',
  escape: byUnicode,
};

export const KOTLIN_RAW: Quoting = {
  name: "a raw string",
  reserved: '"$',
  splice: (code) => `\${'${byUnicode(code)}'}`,
  hasPlainLineBreaks: true,
};

const PHP_ESCAPES = String.raw`x${HEX}{1,2}|u\{${HEX}+\}|[0-7]{1,3}|[efnrtv$\\]`;

export const PHP_HEREDOC: Quoting = {
  name: "PHP",
  escapes: PHP_ESCAPES,
  letters: "efnrtv",
  reserved: "\\$",
  escape: byHex,
  hasBytes: true,
};

export const PHP: Quoting = { ...PHP_HEREDOC, escapes: `${PHP_ESCAPES}|"`, reserved: '\\"$' };

export const PHP_SINGLE: Quoting = {
  name: "single quotes",
  escapes: String.raw`['\\]`,
  reserved: "\\'",
  splice: (code) => `' . chr(${code}) . '`,
};

export const PHP_NOWDOC: Quoting = { name: "a nowdoc" };

export const BASIC: Quoting = { name: "Visual Basic", doubled: '"', splice: (code) => `" & ChrW(${code}) & "` };

export const BASIC_INTERPOLATED: Quoting = { ...BASIC, doubled: '"{}', splice: (code) => `{ChrW(${code})}` };

/** For a piece of a program in a language that we have no reader for. `hexDigits` is the most that `\x` takes. */
export function commonQuoting(name: string, hexDigits: number): Quoting {
  return {
    name,
    escapes: String.raw`x${HEX}{1,${hexDigits}}|u${HEX}{4}|u\{${HEX}+\}|U${HEX}{8}|[0-7]{1,3}|[abefnrtv"'\x60$/\\]|${LINE_BREAK}`,
    letters: "abefnrtv",
    escape: name === "C#" ? byUnicode : byOctal,
  };
}
