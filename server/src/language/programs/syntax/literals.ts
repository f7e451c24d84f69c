import { ESC } from "../../../base/bytes";
import type { Span } from "../../../base/span";

/** How one kind of string literal is read and written. */
export interface Quoting {
  /** For messages: "C#", or "a verbatim string". */
  readonly name: string;
  /** A pattern for what follows a backslash that the language reads. Raw strings have none. */
  readonly escapes?: string;
  /** The letters that stand for control codes after a backslash. */
  readonly letters?: string;
  /** Characters that are written twice. */
  readonly doubled?: string;
  /** Other characters that cannot be written as they are. Where there are escapes, a backslash frees them. */
  readonly reserved?: string;
  /** An escape of a fixed length, which the character after it cannot join. */
  escape?(code: number): string;
  /** Where there are no escapes: code that leaves the literal, gives the character, and enters it again. */
  splice?(code: number): string;
  /** Its `\x` and octal escapes are bytes, whatever is done with the text later. */
  readonly hasBytes?: boolean;
  /** A line break in it is LF, however the file is saved. */
  readonly hasPlainLineBreaks?: boolean;
}

export interface Literal extends Span {
  readonly quoting: Quoting;
}

/** A run of a literal. If it is as long as its span, it maps character for character; else it is one escape. */
export interface Characters extends Span {
  readonly kind: "characters";
  readonly text: string;
  readonly literal?: Literal;
  /** It is written as a number, so it is a byte unless the program names an encoding. */
  readonly isCode?: boolean;
  /** What its author surely meant, if that is ESC and the language reads something else. */
  readonly meant?: string;
}

const LETTERS: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: ESC,
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  v: "\v",
};

const MEANT_ESCAPE = String.raw`\\(?:x0{0,2}1[bB]|u001[bB]|u\{0*1[bB]\}|U0{6}1[bB]|0?33|e)(?=[A-Z#%$&2{\\]|$)`;
const MEANT_HERE = new RegExp(MEANT_ESCAPE, "y");
const patterns = new WeakMap<Quoting, RegExp>();

/** Reads a part of a literal that has no interpolation in it. `indent` blanks are dropped from the start of each line. */
export function readCharacters(source: string, { start, end }: Span, literal: Literal, indent = 0): Characters[] {
  const content = source.slice(start, Math.max(start, end));
  const { quoting } = literal;
  if (!patterns.has(quoting)) patterns.set(quoting, patternOf(quoting, 0, false));
  const pattern = indent > 0 ? patternOf(quoting, indent, source[start - 1] === "\n") : patterns.get(quoting)!;
  const runs: Characters[] = [];
  let at = 0;
  const add = (to: number, text: string, isCode?: boolean, meant?: string): void => {
    if (text !== "")
      runs.push({ kind: "characters", start: start + at, end: start + to, text, literal, isCode, meant });
    at = to;
  };
  for (let match; (pattern.lastIndex = at), (match = pattern.exec(content));) {
    add(match.index, content.slice(at, match.index));
    const [written] = match;
    const text = match[1] === undefined ? meaningOf(written, literal.quoting) : written;
    MEANT_HERE.lastIndex = at;
    const meant = text === ESC ? undefined : MEANT_HERE.exec(content)?.[0];
    if (meant) {
      const length = Math.max(meant.length, written.length);
      add(at + length, text + meant.slice(written.length), false, ESC + written.slice(meant.length));
    } else add(at + written.length, text, /^\\[x0-7]/.test(written));
  }
  add(content.length, content.slice(at));
  return runs.length > 0 ? runs : [{ kind: "characters", start, end: start, text: "", literal }];
}

function patternOf(
  { escapes, doubled = "", hasPlainLineBreaks }: Quoting,
  indent: number,
  startsLine: boolean,
): RegExp {
  const source = [
    escapes && String.raw`\\(?:${escapes})`,
    ...Array.from(doubled, (character) => `[${character}]{2}`),
    hasPlainLineBreaks && String.raw`\r(?=\n)`,
    indent > 0 && String.raw`(?<=\n${startsLine ? "|^" : ""})[ \t]{1,${indent}}`,
    `(${MEANT_ESCAPE})`,
  ]
    .filter(Boolean)
    .join("|");
  return new RegExp(source, "g");
}

function meaningOf(written: string, { letters = "" }: Quoting): string {
  if (!written.startsWith("\\")) return /^\s/.test(written) ? "" : written[0]!;
  const body = written.slice(1);
  const hex = /^[xuU]+\{?([\da-fA-F]+)/.exec(body)?.[1];
  if (hex) return String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff));
  if (/^[0-7]/.test(body)) return String.fromCharCode(parseInt(body, 8));
  if (body.startsWith("N{")) return /^N\{ESC(?:APE)?\}$/i.test(body) ? ESC : "\ufffd";
  if (/^[\r\n]/.test(body)) return "";
  return letters.includes(body) ? LETTERS[body]! : body;
}

/**
 * Writes text for the inside of a literal, or gives undefined if that kind cannot hold it. `codes` matches what else
 * must be written by number.
 */
export function spellInLiteral(text: string, quoting: Quoting, codes = /[\0-\x1f\x7f]/): string | undefined {
  const { doubled = "", reserved = "", escapes, escape, splice } = quoting;
  let spelt = "";
  for (const character of text) {
    const isReserved = reserved.includes(character);
    const byCode = codes.test(character) || (isReserved && !escapes);
    const written = byCode ? (escape ?? splice)?.(character.charCodeAt(0)) : isReserved ? `\\${character}` : character;
    if (written === undefined) return undefined;
    spelt += doubled.includes(character) ? character + character : written;
  }
  return spelt;
}
