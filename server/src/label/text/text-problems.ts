import { inHex, isAscii, type Bytes } from "../../language/bytes";
import { decodeText } from "../../language/source/encoding";
import type { Span } from "../../language/span";
import type { DataProblem, Repair } from "../printer/field";
import { UNDECODED, type CodePage } from "./code-pages";
import type { Font } from "./font";

/** A change that has the printer read a field in `encoding`. Its spans count from the field's data. */
export type Remedy = (encoding: string) => Repair | undefined;

const MOST_QUOTED = 24;

/**
 * The printer reads the bytes as other characters than those that were typed. A raw file does not say what it was
 * typed in, but bytes are all but never valid UTF-8 by chance.
 */
export function codePageProblem(
  data: Bytes,
  printed: string,
  codePage: CodePage,
  sourceEncoding = "UTF-8",
  remedy?: Remedy,
): DataProblem | undefined {
  if (codePage.isUnchecked || isAscii(data)) return undefined;
  const typed = decodeText(data, sourceEncoding);
  // Bytes that are not text in the source's encoding were written as bytes, for the printer's code page.
  if (typed.includes(UNDECODED) || typed.replaceAll("\\", "¥") === printed.replaceAll("\\", "¥")) return undefined;
  return {
    code: "wrong-code-page",
    message:
      `This text is sent in ${sourceEncoding.replace(/^utf-?8$/, "UTF-8")}, ` +
      `and the printer reads it in ${codePage.name}. ${quoted(typed)} will print as ${quoted(printed)}.`,
    repair: remedy?.(sourceEncoding) ?? respelt(data, typed, codePage),
  };
}

function respelt(data: Bytes, typed: string, codePage: CodePage): Repair | undefined {
  const bytes = codePage.encode(typed);
  if (bytes === undefined) return undefined;
  return {
    title: `Write the text as bytes of ${codePage.name}`,
    edits: [{ at: { start: 0, end: data.length }, bytes }],
  };
}

interface Lettering {
  readonly fontName: string;
  readonly font: Font;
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
  const add = (code: string, characters: readonly string[], message: (listed: string) => string): void => {
    if (characters.length === 0) return;
    problems.push({
      code,
      at: locate(data, characters[0]!, codePage),
      message: message(characters.map(named).join(", ")),
    });
  };
  const isCustom = (character: string): boolean =>
    font.holdsCustomCharacters === true && /[\ue000-\ue0ff]/.test(character);
  const known = missing.filter((character) => character !== UNDECODED && !isCustom(character));
  if (missing.includes(UNDECODED)) {
    problems.push({
      code: "missing-character",
      message: `This text has bytes that are no character in ${codePage.name}. They will not print as meant.`,
    });
  }
  add(
    "missing-character",
    control ? [control] : [],
    (listed) => `${listed} is a control character, and does not print.`,
  );
  add(
    "missing-character",
    known.filter((character) => font.printerLacks(character)),
    (listed) => `Font ${fontName} lacks ${listed}. The preview shows a box for what will not print.`,
  );
  add(
    "not-drawn",
    known.filter((character) => !font.printerLacks(character)),
    (listed) => `The preview's fonts lack ${listed}, so it shows a box. The printer's font may have it.`,
  );
  const custom = missing.find(isCustom);
  if (custom) {
    const code = inHex(custom.charCodeAt(0) & 0xff);
    problems.push({
      code: "not-stored",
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

/** The stretch that starts a little before the first character outside ASCII. */
function quoted(text: string): string {
  const start = Math.max(0, text.search(/[^\0-\x7f]/) - MOST_QUOTED / 2);
  const part = text.slice(start, start + MOST_QUOTED).replace(/[\p{Cc}\p{Cs}]/gu, "");
  return `"${start > 0 ? "…" : ""}${part}${start + MOST_QUOTED < text.length ? "…" : ""}"`;
}
