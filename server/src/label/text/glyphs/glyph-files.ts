import { platform } from "../../../base/platform";

/** Glyphs by code point. A bitmap is its cell's rows in hex. An outline is its advance, then a relative SVG path. */
export type GlyphSet = Readonly<Record<number, string>>;

/** One file of dist/fonts. A face's first page lists the others. */
export interface GlyphPage {
  readonly glyphs: GlyphSet;
  readonly pages?: readonly number[];
}

/** The units of an outline, in which y runs up from the baseline. */
export const UNITS_PER_EM = 1000;

/** ASCII has a page to itself, so that most labels load a few kilobytes. */
export function pageOf(codePoint: number): number {
  return codePoint < 0x80 ? 0 : 1 + (codePoint >> 10);
}

/** Reads a file only when one of its glyphs is first wanted. */
export function storedGlyph(face: string, codePoint: number): string | undefined {
  const page = pageOf(codePoint);
  if (page > 0 && !readPage(face, 0).pages?.includes(page)) return undefined;
  return readPage(face, page).glyphs[codePoint];
}

const faces = new Map<string, GlyphPage[]>();

function readPage(face: string, page: number): GlyphPage {
  const pages = faces.get(face) ?? faces.set(face, []).get(face)!;
  return (pages[page] ??= platform().fontPage(`${face}.${page}`) as GlyphPage);
}
