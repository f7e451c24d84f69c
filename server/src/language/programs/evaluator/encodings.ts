import { isKnownEncoding } from "../../source/encoding";
import { wholeNumber } from "./numbers";
import { known } from "./text";
import type { Value } from "./values";

const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:utf8(?:sig)?|65001)$/, "utf-8"],
  [/^(?:(?:us)?ascii|20127)$/, "ascii"],
  [/^(?:latin1|iso88591|binary|28591)$/, "latin1"],
  [/^(?:shiftjis|sjis(?:win)?|(?:cp|ms)?932|windows31j)$/, "shift_jis"],
];

/** The encoding that a value names, such as "Shift_JIS" or 932, if jobs can be sent in it. */
export function encodingOf(value: Value | undefined): string | undefined {
  return encodingNamed(known(value) ?? String(wholeNumber(value) ?? ""));
}

export function encodingNamed(name: string): string | undefined {
  const plain = name.replace(/\/\/.*|[\W_]/g, "").toLowerCase();
  const alias = ALIASES.find(([pattern]) => pattern.test(plain))?.[1];
  const page = /^\d+$/.test(plain) ? `cp${plain}` : plain;
  return alias ?? (page !== "" && isKnownEncoding(page) ? page : undefined);
}

const NAMED =
  /(?:Encoding|Charsets)\.(UTF_?8|(?:US_)?ASCII|ISO_8859_1|Latin1)\b|(?:encode|GetEncoding|getBytes|forName|charset)\(\s*["']?([\w-]+)["']?\s*[,)]/gi;

/** The encoding that a program names, if it names only one. It counts for a job that we do not see encoded. */
export function onlyEncodingIn(source: string): string | undefined {
  const names = new Set(
    Array.from(source.matchAll(NAMED), ([whole, constant, name]) => constant ?? (/["']|\(\d/.test(whole) ? name! : "")),
  );
  const encodings = new Set([...names].flatMap((name) => encodingNamed(name) ?? []));
  return encodings.size === 1 ? [...encodings][0] : undefined;
}
