import type { Bytes } from "../../base/bytes";
import { fromUtf8, isUtf8 } from "../../base/unicode";
import type { Placeholder } from "../parser/command";

const NAME = String.raw`[\w\x80-\xff][\w.\- \x80-\xff]{0,63}`;
const WORD = String.raw`[A-Za-z_][\w.]{0,63}`;

/** A colon parts only hours from minutes, so that `{a:1,b:2}` is text. The escapes are € £ ¥ 年 月 日 in UTF-8. */
const IN_FORMAT = String.raw`[\w.#,/ <>^*+%$'=()-]|(?<=[HhIMm]):(?=[%ms])|\xe2\x82\xac|\xc2[\xa3\xa5]|\xe5\xb9\xb4|\xe6\x9c\x88|\xe6\x97\xa5`;
const FORMAT = String.raw`(?:, ?-?\d{1,3})?(?::(?:${IN_FORMAT}){1,30})?`;

/** Each form has one group, which holds the name. */
const BUILT_IN = [
  String.raw`\{\{ *(${NAME})${FORMAT} *\}\}`,
  String.raw`\$\{([^{}\x00-\x1f]{1,200})\}`,
  String.raw`\{(${NAME})${FORMAT}\}`,
  String.raw`@(${WORD})@`,
  String.raw`%(\d{1,3})\$[-+0,]{0,3}\d{0,3}(?:\.\d{1,2})?[sdiufxXeg]`,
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
    const name = match.slice(1).join("");
    // The second bytes of Shift_JIS kanji include the braces.
    if (isUtf8(name)) found.push({ name: fromUtf8(name).trim(), start: match.index + 1, end: pattern.lastIndex + 1 });
  }
  return found;
}
