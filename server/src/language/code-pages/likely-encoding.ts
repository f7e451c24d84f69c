import type { Bytes } from "../../base/bytes";
import { decodeText, encodeText } from "../source/encoding";
import { UNDECODED } from "./code-pages";

/** What some bytes say, in the encoding that they were probably written in. */
export interface Typed {
  readonly text: string;
  /** As iconv-lite knows it. */
  readonly encoding: string;
  /** As a message would say it. */
  readonly name: string;
}

/** The encoding in which the bytes read clearly better than they do as `printed`, if there is one. */
export function likelyEncoding(data: Bytes, printed: string): Typed | undefined {
  let bar = Math.min(oddityOf(printed) - CLEAR_LEAD, MOST_ODDITY) + 1;
  let best: Typed | undefined;
  for (const { encoding, name, doubt } of CANDIDATES) {
    if (bar <= 0) break;
    const text = decodeText(data, encoding);
    const oddity = oddityOf(text) + doubt(text);
    if (oddity < bar) [best, bar] = [{ text, encoding, name }, oddity];
  }
  return best;
}

/** Text in almost any other encoding comes out of a DOS code page like this. */
export function looksGarbled(printed: string): boolean {
  return oddityOf(printed) >= (BOX_PIECE.test(printed) ? 6 : 9) && !printed.includes(UNDECODED);
}

const CLEAR_LEAD = 2;
const MOST_ODDITY = 3;
const MOST_JUDGED = 200;
const BOX_PIECE = /[─-▓]/;

/** What people seldom write, each with its weight. */
const ODDITIES: readonly (readonly [pattern: RegExp, weight: number])[] = [
  [/[\ufffd\x80-\x9f\xad‗¯¸¨¬¦¤ƒ¶‚†‡ˆ˜‰‹›]|[─-▓](?=\S)|(?<=\S)[─-▓]|•(?=\S)/g, 3],
  [/[ðÐþÞÿ]|õ(?!e)|Õ(?!E)/g, 2],
  // A capital in the middle of a word, and a sharp s after no vowel.
  [/[a-z][^\P{Lu}A-ZΩ]|[^\P{Ll}a-zßµμ]\p{Lu}|\p{Lu}[^\P{Lu}A-Z][a-z]|(?<![aeiouäöüAEIOUÄÖÜ])ß/gu, 3],
  // An accented letter that is no word by itself.
  [/(?<!\p{L})(?![àéèóåøÀÉÈÓÅØ×÷])[À-ÿ](?!\p{L})/gu, 2],
  // A sign in a word.
  [/(?<=\p{L})[¡-©«®±-³¹»-¿÷](?=\p{L})|(?<=\p{L}{3})[¹²³¼-¾÷±§]|[¹²³¼-¾÷§](?=\p{Ll}{2})|(?<=[^\P{L}Nn])°\p{Ll}/gu, 3],
  // Accented letters in a row, with signs or without. German has such rows, if only in tests.
  [/(?=[¡-ÿ]{0,2}[¡-¿×÷])(?=[¡-ÿ]{0,2}[À-ÖØ-öø-ÿ])[¡-ÿ]{3}|(?![äöüåÄÖÜÅß]{3})[À-ÿ]{3}|(?:â.){2}/g, 2],
  [/(?![äöüåÄÖÜÅß]{3})[À-ÿ]{4}/g, 2],
  // Another script in a Latin word.
  [/[a-z][А-я]|[А-я\u3040-\u9fff\uac00-\ud7a3ｦ-ﾟ][a-z]/g, 2],
  // Half-width kana that cannot stand where they do.
  [/(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾃﾆﾋﾌﾐﾘﾞﾟ])[ｬｭｮ]|(?<![ｳｸｼﾁ-ﾄﾌﾞ])[ｧ-ｫ]|[｡｢｣､ｦ]|[ｦ-ﾟ](?=[一-鿿])/g, 2],
];

function oddityOf(text: string): number {
  // A ruled line shows that the pieces of boxes are meant.
  const isRuled = /([─═░▒▓█▄▀])\1\1/.test(text);
  const judged = (isRuled ? text.replace(/[─-▓]/g, " ") : text).slice(0, MOST_JUDGED);
  return ODDITIES.reduce((sum, [pattern, weight]) => sum + weight * (judged.match(pattern)?.length ?? 0), 0);
}

/** Most Korean is written in these few of its 11,172 syllables, which tells it from other two-byte text. */
const COMMON_HANGUL =
  "가각간감강같개거건것게격결경계고공과관광교구국군규그글금급기길김나날남내냉너넘네년녕노농누는능니다단담당대더도동되된드들등디라란람랑래량러" +
  "레력로록료류르른를름리린마만말매면명모목무문물미민바박반받발방배백버번법변별보복본부분불비사산상색생서선설성세소속송수순술스습시식신실심" +
  "아안않알야약양어업없에여역연영예오온와요용우운울원월위유으은을음의이인일임입있자작장재저적전점정제조종좋주중즈증지직진질차창처천청체초총" +
  "최추출취치카코크타택터테토통트특파판팔페편평포표품프플피필하학한할함합항해했행험현형호화확환활회효후";

function doubtOfKorean(text: string): number {
  const syllables = text.match(/[가-힣]/g) ?? [];
  const common = syllables.filter((syllable) => COMMON_HANGUL.includes(syllable)).length;
  if (common === 0 || /[^\0-\x7f가-힣·\u2010-\u33ff！-～￦]/.test(text)) return Infinity;
  return 2 * common >= syllables.length ? 0 : 2;
}

const FIRST_RARE_KANJI = "\x98\x9f";

function doubtOfJapanese(text: string): number {
  if (!/[\u3041-\u9fffｱ-ﾝ０-９Ａ-Ｚａ-ｚ]/.test(text) || /[\ufffd\p{Co}]/u.test(text)) return Infinity;
  const kanji = text.slice(0, MOST_JUDGED).match(/[\u4e00-\ufaff]/g) ?? [];
  const rare = kanji.filter((each) => (encodeText(each, "shift_jis") ?? FIRST_RARE_KANJI) >= FIRST_RARE_KANJI);
  return 4 * rare.length > kanji.length ? 2 * rare.length : 0;
}

/** Of two that read equally well, the first is taken. Windows-1252 is what most people mean by Latin-1. */
const CANDIDATES = [
  { encoding: "windows-1252", name: "Latin-1", doubt: () => 0 },
  { encoding: "cp949", name: "Korean in CP949", doubt: doubtOfKorean },
  { encoding: "shift_jis", name: "Japanese in Shift_JIS", doubt: doubtOfJapanese },
];
