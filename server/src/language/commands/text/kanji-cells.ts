export interface KanjiCell {
  /** Its side, in dots. */
  readonly size: number;
  /** The font also has one-byte letters and kana, in half a cell. */
  readonly hasHalfWidth: boolean;
}

const full = (size: number): KanjiCell => ({ size, hasHalfWidth: false });
const mixed = (size: number): KanjiCell => ({ size, hasHalfWidth: true });

/** By the character after `K` or `k`. */
export const KANJI_CELLS: Readonly<Record<string, KanjiCell>> = {
  1: full(16),
  2: full(24),
  3: full(22),
  4: full(32),
  5: full(40),
  8: mixed(16),
  9: mixed(24),
  A: mixed(22),
  B: mixed(32),
  D: mixed(40),
};
