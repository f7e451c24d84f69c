import { inHex, type Bytes } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import { UNDECODED, type CodePage } from "../../../language/code-pages/code-pages";
import type { DataProblem } from "../../printer/field";
import { rule, type Rule } from "../../printer/rule";
import { notDrawn } from "../../printer/rules/not-drawn";
import { notStored } from "../../printer/rules/not-stored";

const missingCharacter = rule({
  code: "missing-character",
  severity: "warning",
  summary: "A character that the font or the code page lacks.",
  explanation:
    "The bitmap fonts, `$=` and `RD` hold Latin, Greek and Cyrillic letters at most, and OCR-A and OCR-B only ASCII. Print other scripts with `RH` or `RG`, and kanji with a `K` command. On the CX and GT models, `K` prints only the characters that `T` stored. A control character such as a tab does not print: place each column with `H`.",
});

interface Lettering {
  readonly fontName: string;
  readonly font: { readonly customCharacters?: "also" | "only"; printerLacks(character: string): boolean };
  readonly codePage: CodePage;
}

/** At most one problem of each kind, at the first character that has it. */
export function characterProblems(
  data: Bytes,
  decoded: string,
  missing: readonly string[],
  { fontName, font, codePage }: Lettering,
): DataProblem[] {
  const control = /[\0-\t\v\f\x0e-\x1f\x7f-\x9f]/.exec(decoded)?.[0];
  if (missing.length === 0 && !control) return [];
  const problems: DataProblem[] = [];
  const add = (rule: Rule, characters: readonly string[], message: (listed: string) => string): void => {
    if (characters.length === 0) return;
    problems.push({
      rule,
      at: locate(data, characters[0]!, codePage),
      message: message(characters.map(named).join(", ")),
    });
  };
  const isCustom = (character: string): boolean =>
    font.customCharacters !== undefined && /[\ue000-\ue0ff]/.test(character);
  const known = missing.filter((character) => character !== UNDECODED && !isCustom(character));
  if (missing.includes(UNDECODED)) {
    problems.push({
      rule: missingCharacter,
      message: `This text has bytes that are no character in ${codePage.name}. They will not print as meant.`,
    });
  }
  add(missingCharacter, control ? [control] : [], (listed) => `${listed} is a control character, and does not print.`);
  add(
    missingCharacter,
    known.filter((character) => font.printerLacks(character)),
    (listed) =>
      font.customCharacters === "only"
        ? `This model has no kanji, so ${fontName} cannot print ${listed}. It takes 90 and the code of a character that T stored.`
        : `Font ${fontName} lacks ${listed}. The preview shows a box for what will not print.`,
  );
  add(
    notDrawn,
    known.filter((character) => !font.printerLacks(character)),
    (listed) => `The preview's fonts lack ${listed}, so it shows a box. The printer's font may have it.`,
  );
  const custom = missing.find(isCustom);
  if (custom) {
    const code = inHex(custom.charCodeAt(0) & 0xff);
    problems.push({
      rule: notStored,
      message:
        `No T in this file stores custom character ${code} at this size. ` + "It prints only if the printer holds it.",
    });
  }
  return problems;
}

function locate(data: Bytes, character: string, codePage: CodePage): Span | undefined {
  const bytes = codePage.encode(character);
  const start = bytes ? data.indexOf(bytes) : -1;
  return start < 0 ? undefined : { start, end: start + bytes!.length };
}

function named(character: string): string {
  const number = `U+${inHex(character.codePointAt(0)!, 4)}`;
  return /[\p{C}\p{Z}\p{M}]/u.test(character) ? number : `"${character}"`;
}
