/** An open typeface, fitted to one of the printer's scalable fonts. docs/fonts.md has the measurements. */
export interface StandIn {
  readonly family: "sans" | "serif" | "kanji";
  /** The em's width, as a share of the width that the job asks for. */
  readonly em: number;
  /** The printer's font is bold in every style. */
  readonly isBold?: boolean;
  /** In font units, where the printer's hyphen is much wider than the typeface's. */
  readonly hyphenUnits?: number;
  /** How much of `P` the font's own spacing takes in. */
  readonly includedGapDots?: number;
  /** How far a line's width may be from the printer's, as a share of it. */
  readonly widthError: number;
}

/** For a proportional font that nobody has measured. Before they were fitted, the others were about this far out. */
export const UNMEASURED = 0.2;

/** `$A` is measured only through `$B`, whose glyphs it is taken to share. */
export const OUTLINE: StandIn = { family: "sans", em: 0.76, isBold: true, widthError: 0.1 };
export const OUTLINE_KANJI: StandIn = { family: "kanji", em: 1, widthError: 0 };
/** `$B`'s advance, as a share of its width, and how far that may be out. */
export const FIXED_PITCH = { advance: 0.55, widthError: 0.02 };

/** Drivers centre `RDB` text as if the usual `P02` added nothing. */
export const CG_SANS: StandIn = { family: "sans", em: 0.82, includedGapDots: 2, widthError: 0.08 };
/** CG Times is 1.7% wider than Times New Roman, whose widths Tinos has. */
export const CG_SERIF: StandIn = { ...CG_SANS, family: "serif", em: CG_SANS.em * 1.017, widthError: UNMEASURED };
export const CG_OTHER_SANS: StandIn = { ...CG_SANS, widthError: UNMEASURED };
export const CG_CONDENSED: StandIn = { ...CG_OTHER_SANS, em: CG_SANS.em * 0.82 };

/** SATO0.ttf seems to be a condensed bold face, like ZPL's font 0. */
export const SATO_0: StandIn = { family: "sans", em: 0.82, isBold: true, hyphenUnits: 1000, widthError: 0.06 };
export const UNICODE_SANS: StandIn = { family: "sans", em: 0.9, widthError: UNMEASURED };
export const UNICODE_SERIF: StandIn = { ...UNICODE_SANS, family: "serif" };
