import { ESC, isAscii, type Bytes } from "../../../base/bytes";
import { UNDECODED, type CodePage } from "../../../language/code-pages/code-pages";
import { likelyEncoding, looksGarbled, type Typed } from "../../../language/code-pages/likely-encoding";
import { kanjiCodeCommand } from "../../../language/code-pages/selecting";
import { hasKanji } from "../../../language/commands/text/behaviour";
import { kanji2, kanji9, kanjiSet } from "../../../language/commands/text/kanji";
import { KANJI_CELLS } from "../../../language/commands/text/kanji-cells";
import { supportOf } from "../../../language/grammar/command-spec";
import type { Model } from "../../../language/models/model";
import { decodeText, encodeText } from "../../../language/source/encoding";
import type { DataProblem, Repair } from "../../printer/field";
import { rule } from "../../printer/rule";

const wrongCodePage = rule({
  code: "wrong-code-page",
  severity: "warning",
  summary: "Text that the printer reads in another encoding than it is sent in.",
  explanation:
    "Text is sent as UTF-8 unless the header comment or a setting names another encoding. The printer reads it in code page 858 until `CE` selects another, and reads kanji in the code that `KC` selects. The preview shows what will print. Add `CEUTF-8` on a model that has it, or put the encoding that the printer expects in the header comment: `// sbpl: encoding=cp858`. Bytes that are not UTF-8 are judged by how they read: Latin-1 needs `CE1252`, and Shift_JIS or CP949 needs a `K` font and the `KC` for it.",
});

/** A field, apart from its data. */
export interface TextField {
  readonly model: Model;
  /** Undefined for a raw file. */
  readonly sourceEncoding: string | undefined;
  readonly fontName: string;
  readonly codePage: CodePage;
  /** The height of its font before `L`, in dots. */
  readonly fontDots: number;
  /** How far into its command the data lies, if a fix may change that command. */
  readonly textStart: number | undefined;
  /** The command, without its ESC, that has the printer read this font in `encoding`, if the model has one. */
  readonly commandFor?: (encoding: string, model: Model) => string | undefined;
  fontLacks(character: string): boolean;
}

/**
 * The printer reads the bytes as other characters than those that were typed. A raw file does not say what it was
 * typed in, but bytes are all but never valid UTF-8 by chance. Others may well be meant for the printer's code page,
 * so they are faulted only if they read badly in it.
 */
export function codePageProblem(data: Bytes, printed: string, field: TextField): DataProblem | undefined {
  const { codePage, sourceEncoding = "UTF-8" } = field;
  if (codePage.isUnchecked || isAscii(data)) return undefined;
  const text = decodeText(data, sourceEncoding);
  const isKnown = !text.includes(UNDECODED);
  const typed = isKnown
    ? { text, encoding: sourceEncoding, name: sourceEncoding.replace(/^utf-?8$/, "UTF-8") }
    : likelyEncoding(data, printed);
  const reading = `the printer reads it in ${codePage.name}`;
  if (!typed) {
    const message = `This text seems to be in another encoding, and ${reading}. It will print as ${quoted(printed)}.`;
    return looksGarbled(printed) ? { rule: wrongCodePage, message } : undefined;
  }
  if (typed.text.replaceAll("\\", "¥") === printed.replaceAll("\\", "¥")) return undefined;
  const { advice, repair } = remedyFor(data, typed, field);
  const cause = `This text ${isKnown ? "is sent in" : "looks like"} ${typed.name}, and ${reading}.`;
  const message = `${cause} ${quoted(typed.text)} will print as ${quoted(printed)}. ${advice ?? ""}`.trimEnd();
  return { rule: wrongCodePage, message, repair };
}

interface Remedy {
  readonly advice?: string;
  readonly repair?: Repair;
}

const EAST_ASIAN = /[\u3040-\u9fff\uac00-\ud7a3！-～]/;
const HANGUL = /[\uac00-\ud7a3]/;
const HALF_WIDTH_KANA = /^[\0-\x7f｡-ﾟ]*$/;

function remedyFor(data: Bytes, typed: Typed, field: TextField): Remedy {
  const { model, codePage, textStart, commandFor } = field;
  const lacking = [...new Set(typed.text)].filter((character) => character > "\x7f" && field.fontLacks(character));
  if (lacking.some((character) => EAST_ASIAN.test(character))) return inKanjiFont(data, typed, field);
  if (lacking.length > 0) return { advice: `Font ${field.fontName} also lacks "${lacking[0]}", in any code page.` };

  const isKana = HALF_WIDTH_KANA.test(typed.text) && encodeText(typed.text, "shift_jis") === data;
  const body = commandFor?.(typed.encoding, model) ?? (isKana ? commandFor?.("201", model) : undefined);
  const bytes = codePage.encode(typed.text);
  if (body && (textStart !== undefined || bytes === undefined)) {
    const edits = textStart === undefined ? [] : [{ at: { start: -textStart, end: -textStart }, bytes: ESC + body }];
    return {
      advice: `Send ${body} before it.`,
      repair: edits.length > 0 ? { title: `Add ${body}`, edits } : undefined,
    };
  }
  if (bytes === undefined) return {};
  const edits = [{ at: { start: 0, end: data.length }, bytes }];
  return {
    advice: `Send it in ${codePage.name}.`,
    repair: { title: `Write the text as bytes of ${codePage.name}`, edits },
  };
}

/** No code page helps here: the field needs another font. */
function inKanjiFont(data: Bytes, typed: Typed, { model, fontName, fontDots, textStart }: TextField): Remedy {
  const isKorean = HANGUL.test(typed.text);
  const lack = `Font ${fontName} has no ${isKorean ? "Hangul" : "kanji"}`;
  const ownCode = kanjiCodeCommand(typed.encoding, model);
  const bytes = ownCode ? data : encodeText(typed.text, "shift_jis");
  if (bytes === undefined || !hasKanji(model) || supportOf(kanji2, model) !== "yes") {
    return { advice: `${lack}, and no source gives the ${model.id} a font that does. Print it as a graphic.` };
  }
  const hasAllFonts = supportOf(kanji9, model) === "yes";
  const distance = (font: string): number => Math.abs(KANJI_CELLS[font]!.size - fontDots);
  const [nearest] = [...(hasAllFonts ? "9A8BD" : "21")].sort((a, b) => distance(a) - distance(b));
  const font = `K${nearest}B`;
  const code = ownCode ?? kanjiCodeCommand("shift_jis", model);
  if (!code) return { advice: `${lack}. Print it with ${font}, in the kanji code that the printer is set to.` };

  const setUp = isKorean && supportOf(kanjiSet, model) === "yes" ? ["KS6", code] : [code];
  const advice = `${lack}. Print it with ${font}, after ${setUp.join(" and ")}${ownCode ? "" : " and in Shift_JIS"}.`;
  // K1 and K2 have no one-byte characters.
  if (textStart === undefined || (!hasAllFonts && /[ -~｡-ﾟ]/.test(typed.text))) return { advice };
  const commands = { at: { start: -textStart, end: 0 }, bytes: [...setUp, font].map((body) => ESC + body).join("") };
  const respelt = ownCode ? [] : [{ at: { start: 0, end: data.length }, bytes }];
  return { advice, repair: { title: `Print it with ${font}`, edits: [commands, ...respelt] } };
}

const MOST_QUOTED = 24;

/** The stretch that starts a little before the first character outside ASCII. */
function quoted(text: string): string {
  const start = Math.max(0, text.search(/[^\0-\x7f]/) - MOST_QUOTED / 2);
  const part = text.slice(start, start + MOST_QUOTED).replace(/[\p{Cc}\p{Cs}]/gu, "");
  return `"${start > 0 ? "…" : ""}${part}${start + MOST_QUOTED < text.length ? "…" : ""}"`;
}
