// SBPL inside programs. The client reads this before it starts anything, so it stays small.

/** The languages that are read as whole files, by VS Code's ids, with their files' endings. */
export const PROGRAM_LANGUAGES = {
  csharp: ["cs", "csx"],
  python: ["py", "pyw"],
  php: ["php"],
  javascript: ["js", "mjs", "cjs"],
  javascriptreact: ["jsx"],
  typescript: ["ts", "mts", "cts"],
  typescriptreact: ["tsx"],
  java: ["java"],
  kotlin: ["kt", "kts"],
  vb: ["vb"],
  vba: ["bas", "cls", "frm", "vba", "vbs"],
} as const;

export type ProgramLanguage = keyof typeof PROGRAM_LANGUAGES;

/** An editor knows no id for Kotlin or VBA unless another extension gives one, so the ending counts first. */
export function programLanguageOf(path: string, languageId = ""): ProgramLanguage | undefined {
  if (languageId === "sbpl") return undefined;
  const ending = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase();
  const languages = Object.keys(PROGRAM_LANGUAGES) as ProgramLanguage[];
  return (
    languages.find((language) => PROGRAM_LANGUAGES[language].some((each) => each === ending)) ??
    languages.find((language) => language === languageId)
  );
}

/** ESC inside a literal: itself, an escape, or a stand-in that is swapped later. */
const IN_LITERAL = String.raw`\x1b|[\\%](?:x0*1[bB]|u\{?0*1[bB]\}?|U0+1[bB]|0?33|e(?![a-z])|N\{ESC\w*\})|[<[{(]\$?(?:ESC|[Ee]sc)[>\]})]`;

/** Whatever may stand for ESC in code. */
export const ESCAPE_IN_CODE = new RegExp(
  String.raw`${IN_LITERAL}|(?:0[xX]|&[hH])0*1[bB]\b|(?:[(){[=,]\s*|#)0?27\b(?!\.\d)|(?:\b|_)(?:ESC|Esc|esc|ESCAPE)\b|["' ]1[bB] ?41`,
);

const BEFORE = String.raw`(?:["'\x60}<]|%[sc]|\$\w+|${IN_LITERAL})`;
const JOINED = String.raw`["'\x60]\s*(?:[+.;%)\n]|&(?!&))`;
const asArgument = (code: string): string => String.raw`(?:\(|\w,)\s*b?["']${code}["'],\s*(?:[^\s"']|["']\d)`;
const withNumber = (code: string): string => String.raw`${BEFORE}${code}(?:>?[\d{%$@#[]|${JOINED})|${asArgument(code)}`;
const alone = (code: string): string => String.raw`${BEFORE}${code}(?:[\x03\x1b\r\n"'\x60\\<>[{$]|%[sc])`;
const afterEscape = (code: string): string =>
  String.raw`(?:${IN_LITERAL}|(?:ESC|[Ee]sc|27|1[bB])[^\w[]{1,8})${code}(?!\w)`;
const ESCAPE_BYTE = String.raw`(?:(?:0x|&H)1[bB]|\b27)\W+(?:byte\W+)?`;

/** A text is worth parsing if it has the two signs of one row within so many characters of each other. */
const SIGNS = (
  [
    [withNumber("H"), withNumber("V"), 400],
    [withNumber("(?:Q|CS|#[EF]|A1)"), alone("Z"), 600],
    [afterEscape("A"), afterEscape("Z"), 2000],
    [
      String.raw`${ESCAPE_BYTE}(?:0x41|&H41|65)\W+(?:byte\W+)?${ESCAPE_BYTE}|1[bB] ?41 ?1[bB]`,
      String.raw`${ESCAPE_BYTE}(?:(?:0x|&H)5[aA]|90)|1[bB] ?5[aA]`,
      20_000,
    ],
  ] as const
).map(([one, other, most]) => ({ one: new RegExp(one, "g"), other: new RegExp(other), most }));

/** The quick scan. With one row of signs it lets a few other files through, and reading them then finds nothing. */
export function mayHoldSbpl(text: string, rows = 1): boolean {
  if (!ESCAPE_IN_CODE.test(text)) return false;
  let lacking = rows;
  return SIGNS.some(({ one, other, most }) => {
    let scanned = 0;
    for (const { index } of text.matchAll(one)) {
      const from = Math.max(scanned - 40, index - most, 0);
      if (other.test(text.slice(from, (scanned = index + most)))) return --lacking === 0;
    }
    return false;
  });
}
