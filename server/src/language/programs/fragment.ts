// A piece of a program, as it is selected or pasted.
import { ESC, type Bytes } from "../../base/bytes";
import type { ProgramLanguage } from "../../messages/programs";
import { ESCAPE_AS_TEXT } from "../source/damage";
import { explore } from "./evaluator/explore";
import { Outline } from "./evaluator/outline";
import { join } from "./evaluator/text";
import { findJobs } from "./jobs/find-jobs";
import { bytesOf } from "./jobs/job-bytes";
import { asMeant, shapeOf } from "./jobs/recognise";
import { wholeOutputs, type Sending } from "./jobs/sendings";
import { readLoosely, readUnquoted } from "./readers/loose";

/** The jobs in a piece of code. If it builds none that is whole, all its commands in order are one. */
export function sendingsInFragment(outline: Outline): Sending[] {
  const whole = findJobs(outline).jobs.filter(({ variants: [usual] }) => usual!.shape.starts && usual!.shape.ends);
  if (whole.length > 0) return whole.map(({ variants }) => variants[0]!);
  const ways = [...explore(outline)].filter(({ choices }) => choices.size === 0);
  const way = ways.findLast((each) => wholeOutputs(each).length > 0);
  if (!way) return [];
  const text = join(wholeOutputs(way).map((output) => output.text));
  // Whoever selects some commands wants just those, with no frame added.
  const shape = { ...shapeOf(asMeant(text)), starts: true, ends: true };
  const [literals, codes] = [new Set<number>(), new Set<number>()];
  return [
    {
      key: "",
      anchor: 0,
      lastSite: 0,
      home: undefined,
      text,
      before: [],
      isAlone: true,
      shape,
      how: "sent",
      way,
      literals,
      codes,
    },
  ];
}

/** The bytes of text that spells ESC as a program does. */
export function bytesOfLooseCode(code: string): Bytes {
  return sendingsInFragment(looseOutline(code, ""))
    .map((sending) => bytesOf(sending, { name: "utf-8", isKnown: false }).bytes)
    .join("");
}

/** For a language that has no reader of its own. `languageId` is VS Code's, or empty if it is not known. */
export function looseOutline(code: string, languageId: string): Outline {
  const language =
    languageId ||
    (/\bstring\b|\.Append\(/.test(code)
      ? "csharp"
      : /\b(?:SELECT|DECLARE|CHA?R\(27\))/.test(code)
        ? "sql"
        : /#27|#\$1B/i.test(code)
          ? "pascal"
          : "");
  if (!isUnquoted(code)) return new Outline(code, readLoosely(code, language), { family: "other" });
  // Web pages and logs have spellings of their own. Those with a backslash are the reader's.
  const text = code.replace(new RegExp(ESCAPE_AS_TEXT, "gi"), (written) => (written.startsWith("\\") ? written : ESC));
  return new Outline(text, readUnquoted(text, language), { family: "other" });
}

/** The piece was taken from between the quotes, or has none. */
export function isUnquoted(code: string): boolean {
  const firstQuote = code.search(/["'`]/);
  const firstEscape = code.search(/\\(?:u001b|x1b|0?33|e)|\x1b|<ESC>/i);
  return firstQuote < 0 || (firstEscape >= 0 && firstEscape < firstQuote);
}

const SIGNS: readonly (readonly [ProgramLanguage, RegExp])[] = [
  ["php", /<\?php|\$\w+\s*\.?=[^]*;|\. ?\$\w/],
  ["vb", /\bChr[W$]?\([^]*&|\b(?:vbCr(?:Lf)?|LPRINT|Dim)\b|\bCHR\$/],
  ["kotlin", /^\s*(?:private |const )*(?:val|fun) \w/m],
  ["csharp", /\.Append\w*\(|\bstring \w|[\s(=+,](?:\$@?|@)"|\.ToString\(|\.GetBytes\(/],
  ["java", /\bString \w|\.getBytes\(|\bString\.(?:format|join)\(/],
  ["typescript", /\b(?:const|let|function) \w+ *[=:(]|=>|\bBuffer\.|fromCharCode/],
  ["python", /^\s*def \w|\b[bf]["']|\.encode\(|\bchr\(27\) *\+/m],
];

/** The language that pasted code seems to be in, if it is one that has a reader. */
export function guessLanguage(code: string): ProgramLanguage | undefined {
  return SIGNS.find(([, sign]) => sign.test(code))?.[0];
}
