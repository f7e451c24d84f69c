import { kanjiCodes } from "../commands/text/behaviour";
import { CODE_PAGES } from "../commands/text/code-pages";
import { kanjiCode } from "../commands/text/kanji";
import { codePage } from "../commands/text/layout";
import { supportOf } from "../grammar/command-spec";
import type { Model } from "../models/model";
import { isUtf8Name } from "../source/encoding";

/** The `CE` that selects an encoding, if the model has one. */
export function codePageCommand(encoding: string, model: Model): string | undefined {
  const name = isUtf8Name(encoding) ? "UTF-8" : encoding.replace(/^latin-?1$/i, "88591").replace(/\D/g, "");
  return name in CODE_PAGES && supportOf(codePage, model) === "yes" ? `CE${name}` : undefined;
}

/** The `KC` that selects an encoding, if the model has one. */
export function kanjiCodeCommand(encoding: string, model: Model): string | undefined {
  const value = ENCODINGS.find(([names]) => names.test(encoding))?.[1];
  return value && supportOf(kanjiCode, model) === "yes" && value in kanjiCodes(model) ? `KC${value}` : undefined;
}

const ENCODINGS: readonly (readonly [names: RegExp, code: string])[] = [
  [/jis|932|31j/i, "1"],
  [/^gb|936/i, "3"],
  [/big-?5|950/i, "4"],
  [/euc-?kr|949/i, "5"],
  [/^utf-?8$/i, "6"],
];
