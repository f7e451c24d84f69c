import { ESC, type Bytes } from "../bytes";
import { ESCAPE_AS_TEXT } from "../source/damage";
import { byteNamed } from "../source/names";
import { textBytes, unescaped, type EscapeRules } from "./escapes";

export interface Literals {
  readonly bytes: Bytes;
  /** Something about the program that its author should know. */
  readonly warning?: string;
}

/**
 * Reads the job that a piece of program builds: its string literals, character codes and the names joined to them,
 * in order. A name that is not a control code becomes a placeholder. `languageId` is VS Code's.
 */
export function readLiterals(code: string, languageId = ""): Literals {
  const hexDigits = { csharp: 4, c: 4, cpp: 4 }[languageId] ?? 2;
  const rules = { hexDigits, isLatin1: /latin_?1|8859[-_]1\b/i.test(code) };
  const isBasic = /^(?:vb|vba|vbscript)$/.test(languageId) || /\b(?:Chr[W$]?\(|vbCr|LPRINT\b)/.test(code);
  const bytes = isInsideLiteral(code) ? bareBytes(code, rules) : joinedBytes(code, rules, isBasic);
  const merged = /\\x1b[\da-f]/i.exec(code)?.[0];
  if (!merged || (hexDigits === 2 && !(languageId === "" && /\bstring\b|\.Append\(/.test(code)))) return { bytes };
  const reader = languageId === "c" || languageId === "cpp" ? "C" : "C#";
  const remedy = `${reader === "C" ? "\\033" : "\\u001B"}${merged.at(-1)}`;
  return {
    bytes,
    warning: `${reader} reads "${merged}" as one character, so the printer gets no ESC there. Write "${remedy}".`,
  };
}

/** The piece was taken from between the quotes, or has none. */
function isInsideLiteral(code: string): boolean {
  const firstQuote = code.search(/["'`]/);
  const firstEscape = code.search(/\\(?:u001b|x1b|0?33|e)|\x1b|<ESC>/i);
  return firstQuote < 0 || (firstEscape >= 0 && firstEscape < firstQuote);
}

function bareBytes(code: string, rules: EscapeRules): Bytes {
  const withoutLayout = code.replace(/[\r\n]\s*/g, "").replace(/\\{2,}(?=u001b|x1b)/gi, "\\");
  return unescaped(withoutLayout, rules).replace(new RegExp(ESCAPE_AS_TEXT, "gi"), ESC);
}

const NUMBER = String.raw`(?:0x|&H)[\da-fA-F]+|\d+`;
const C_COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)|#(?!\d).*`;
const C_STRING = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\\n])*'|\x60(?:\\[^]|[^\x60\\])*\x60`;
const VERBATIM_STRING = String.raw`"(?:""|[^"])*"`;

function tokens(isBasic: boolean): RegExp {
  const comment = isBasic ? String.raw`'.*|\bREM\b.*` : C_COMMENT;
  const verbatim = isBasic ? VERBATIM_STRING : String.raw`(?:\$?@\$?${VERBATIM_STRING}|\b[rR](?:"[^"]*"|'[^']*'))`;
  const character = String.raw`(?:\b(?:[Cc][Hh][Rr][Ww$]?|(?:\w+\.)?(?:ToChar|fromCharCode))\s*\(|\(char\)\s*|#)(?<code>${NUMBER})\)?`;
  const name = String.raw`\$?[A-Za-z_][\w.]*\$?(?:\(\)|\[[^\]\n]*\])?`;
  return new RegExp(
    `(?<comment>${comment})|(?<verbatim>${verbatim})|(?:\\$|\\b[bfuBF]{1,2})?(?<string>${C_STRING})|${character}|(?<name>${name})`,
    "g",
  );
}

function joinedBytes(code: string, rules: EscapeRules, isBasic: boolean): Bytes {
  const constants = new Map<string, Bytes>();
  const pieces: Bytes[] = [];
  for (const { 0: token, index, groups = {} } of code.matchAll(tokens(isBasic))) {
    if (groups.comment) continue;
    const before = code.slice(Math.max(0, index - 80), index);
    const after = code.slice(index + token.length, index + token.length + 40);
    const literal = literalBytes(groups, rules);
    // `ESC = "\x1b"` names a byte and is not itself part of the job.
    const defined =
      literal?.length === 1 && /^[;\s]*(?:[\r\n;]|$)/.test(after) && /([\w$]+)(?: As \w+)?\s*=\s*$/.exec(before)?.[1];
    if (defined && literal) constants.set(defined, literal);
    else if (literal !== undefined)
      pieces.push(/^(?:latin-?1|utf-?8|ascii|binary|iso-8859-1)$/i.test(literal) ? "" : literal);
    else if (isOperand(token, before, after)) pieces.push(constants.get(token) ?? bytesOfName(token));
  }
  // `{ESC}` and `${ESC}` in an interpolated string.
  return pieces
    .join("")
    .replace(/\$?\{(\w+)\}/g, (whole, name: string) => constants.get(name) ?? controlNamed(name) ?? whole);
}

function literalBytes(
  { verbatim, string, code }: Record<string, string | undefined>,
  rules: EscapeRules,
): Bytes | undefined {
  if (code) return textBytes(String.fromCharCode(Number(code.replace("&H", "0x"))), true);
  if (verbatim) return textBytes(verbatim.replace(/^[^"']*.|.$/gs, "").replaceAll('""', '"'), rules.isLatin1);
  return string && unescaped(/^(?:"""|''')/.test(string) ? string.slice(3, -3) : string.slice(1, -1), rules);
}

/** Joined to its neighbours by `+`, `&`, `;` or PHP's dot, or passed to `Append`; not assigned to, nor called. */
function isOperand(name: string, before: string, after: string): boolean {
  // In `job = job + "…"`, the name only stands for what the job already holds.
  if (/^\s*(?:[+&.]?=|\()/.test(after) || /([\w$.]+)\s*=\s*$/.exec(before)?.[1] === name) return false;
  return /^\s*(?:[+&]|\. |;\s?")/.test(after) || /(?:[+&]| \.|\.(?:[Aa]ppend|[Ww]rite)\()\s*$/.test(before);
}

function bytesOfName(name: string): Bytes {
  return controlNamed(name) ?? (name === "_" ? "" : `{${name.replace(/\(\)|[$"']|\]/g, "").replace("[", ".")}}`);
}

const OTHER_NAMES: Readonly<Record<string, Bytes>> = {
  e$: ESC,
  escape: ESC,
  vbcrlf: "\r\n",
  crlf: "\r\n",
  newline: "\r\n",
  vbcr: "\r",
  vblf: "\n",
};

function controlNamed(name: string): Bytes | undefined {
  const last = name.slice(name.lastIndexOf(".") + 1).toLowerCase();
  const plain = last.replace(/^[$_]+|\$$/g, "");
  const isControl = /^(?:esc|stx|etx|cr|lf|gs|rs|eot|enq)$/.test(plain);
  return isControl ? byteNamed(plain) : Object.hasOwn(OTHER_NAMES, last) ? OTHER_NAMES[last] : undefined;
}
