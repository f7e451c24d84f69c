import { isUtf8 } from "node:buffer";
import { toBuffer, type Bytes } from "../bytes";
import type { Placeholder } from "../parser/command";

const NAME = String.raw`[\w\x80-\xff][\w.\- \x80-\xff]{0,63}`;
const WORD = String.raw`[A-Za-z_][\w.]{0,63}`;

/** Each form has one group, which holds the name. */
const BUILT_IN = [
  String.raw`\{\{ *(${NAME}) *\}\}`,
  String.raw`\$\{([^{}\x00-\x1f]{1,200})\}`,
  String.raw`\{(${NAME})(?::[\w.#,/ -]{1,20})?\}`,
  String.raw`@(${WORD})@`,
  String.raw`%(\d{1,3})\$\d{0,2}[sd]`,
  String.raw`\^(\d{1,3})\$`,
];

/** `extraForms` come from the settings: a form with NAME in it (`@NAME`), or a bare word where `*` is a wildcard. */
export function placeholderPattern(extraForms: readonly string[] = []): RegExp {
  const extra = extraForms.filter((form) => /[^*\s]/.test(form) && form !== "NAME").map(patternOfForm);
  return new RegExp([...BUILT_IN, ...extra].join("|"), "g");
}

function patternOfForm(form: string): string {
  const literal = (text: string): string => text.replace(/[^\w]/g, "\\$&");
  const around = /^(.*[^\w]|)NAME([^\w].*|)$/.exec(form);
  if (around) return `${literal(around[1]!)}([A-Za-z_]\\w{0,63})${literal(around[2]!)}`;
  return `(${form.split(/\*+/).map(literal).join("\\w{0,63}")})`;
}

/** The placeholders in a command's body, with offsets that count from its ESC. */
export function findPlaceholders(body: Bytes, pattern: RegExp): Placeholder[] {
  const found: Placeholder[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(body));) {
    const name = toBuffer(match.slice(1).join(""));
    // The second bytes of Shift_JIS kanji include the braces.
    if (isUtf8(name)) found.push({ name: name.toString().trim(), start: match.index + 1, end: pattern.lastIndex + 1 });
  }
  return found;
}
