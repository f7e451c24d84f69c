import { decode } from "iconv-lite";

const CODE_PAGES = [737, 850, 852, 855, 857, 858, 866, 869, 1250, 1251, 1252, 1253, 1254, 1257];

/** Latin, Greek and Cyrillic letters, common signs, and all of each code page that `CE` selects. */
export const ALPHABETS: ReadonlySet<number> = new Set([
  ...span(0x20, 0x17f).filter(isPrintable),
  ...[0x1a0, 0x1a1, 0x1af, 0x1b0, ...span(0x1ea0, 0x1ef9), ...span(0x218, 0x21b)],
  ...[...span(0x384, 0x3ce), ...span(0x400, 0x45f), ...span(0x490, 0x4ff)],
  ...[...span(0x2010, 0x2027), ...span(0x2030, 0x2044), ...span(0x20a0, 0x20bf), ...span(0x2100, 0x215f)],
  ...[...span(0x2190, 0x2195), ...span(0x2200, 0x2265), ...span(0x25a0, 0x25cf)],
  ...CODE_PAGES.flatMap((page) => charactersOf(`cp${page}`, [])),
]);

/** With its vowel points, but not the marks for chanting. */
export const HEBREW: readonly number[] = span(0x5b0, 0x5f4);

/** The letters of Arabic, Persian and Urdu, and their joined shapes. */
export const ARABIC: readonly number[] = [...span(0x60c, 0x6d5), ...span(0x6f0, 0x6f9), ...span(0xfb50, 0xfbff), ...span(0xfe70, 0xfefc)];

/** What an encoding spells with one byte, or with two of which the first is in `leadBytes`. */
export function charactersOf(encoding: string, leadBytes: readonly number[], firstTrailByte = 0x40): number[] {
  const pairs = leadBytes.flatMap((lead) => span(firstTrailByte, 0xfe).map((trail) => [lead, trail]));
  return [...span(0x20, 0xff).map((byte) => [byte]), ...pairs]
    .map((bytes) => decode(Buffer.from(bytes), encoding).charCodeAt(0))
    .filter(isPrintable);
}

export function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function japanese(): number[] {
  return [0xa5, 0x203e, 0x301c, 0x2212, ...charactersOf("shift_jis", [...span(0x81, 0x9f), ...span(0xe0, 0xfc)])];
}

function isPrintable(codePoint: number): boolean {
  return !/[\p{Cc}\p{Co}\p{Cs}\ufffd]/u.test(String.fromCodePoint(codePoint));
}
