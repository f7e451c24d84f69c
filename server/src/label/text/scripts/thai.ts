import { storedOutline, transformed, type Outline } from "../glyphs/outline";

const FIRST_THAI = 0xe00;
/** The variants of a mark are private-use characters from here: 0x100 more if raised, and 0x200 if moved left. */
const FIRST_VARIANT = 0xf0000;
const [RAISED, MOVED_LEFT] = [0x100, 0x200];

/** A consonant, any vowel below it, any vowel above it, and any tone mark. */
const SYLLABLE = /([\u0e01-\u0e2e])([\u0e38-\u0e3a]?)([\u0e31\u0e34-\u0e37\u0e47\u0e4d]?)([\u0e48-\u0e4c]?)/g;
const TALL_CONSONANTS = "ปฝฟฬ";
const SARA_AM = "ำ";

/** Lifts a tone mark clear of the vowel under it, and moves marks off the stem of a tall consonant. */
export function withStackedMarks(text: string): string {
  return text.replace(SYLLABLE, (whole, consonant: string, below: string, above: string, tone: string, at: number) => {
    const moved = TALL_CONSONANTS.includes(consonant) ? MOVED_LEFT : 0;
    const raised = above !== "" || text[at + whole.length] === SARA_AM ? RAISED : 0;
    return consonant + below + variantOf(above, moved) + variantOf(tone, moved + raised);
  });
}

function variantOf(mark: string, variant: number): string {
  if (mark === "" || variant === 0) return mark;
  return String.fromCodePoint(FIRST_VARIANT + variant + mark.charCodeAt(0) - FIRST_THAI);
}

// In font units.
const MARK_BOTTOM = 540;
const RAISED_BOTTOM = 730;
const RAISED_SCALE = 0.85;
const STEM_CLEARANCE = 150;

export function thaiOutline(face: string, codePoint: number): Outline | undefined {
  if (codePoint >> 7 === FIRST_THAI >> 7) return storedOutline(face, codePoint);
  if (codePoint >> 10 !== FIRST_VARIANT >> 10) return undefined;
  const mark = storedOutline(face, FIRST_THAI + (codePoint & 0xff));
  const scale = codePoint & RAISED ? RAISED_SCALE : 1;
  const y = codePoint & RAISED ? RAISED_BOTTOM - MARK_BOTTOM * scale : 0;
  return mark && transformed(mark, scale, codePoint & MOVED_LEFT ? -STEM_CLEARANCE : 0, y);
}
