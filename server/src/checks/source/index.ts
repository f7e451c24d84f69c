import type { Check } from "../check";
import { damagedBytes } from "./damaged-bytes";
import { escapesAsText } from "./escapes-as-text";
import { guessedEncoding } from "./guessed-encoding";
import { limitReached } from "./limit-reached";
import { lostEscapes } from "./lost-escapes";
import { mixedNotation } from "./mixed-notation";
import { otherLanguage } from "./other-language";
import { strayBytes } from "./stray-bytes";
import { unencodableText } from "./unencodable-text";

export const sourceChecks: readonly Check[] = [
  otherLanguage,
  escapesAsText,
  lostEscapes,
  mixedNotation,
  damagedBytes,
  strayBytes,
  unencodableText,
  guessedEncoding,
  limitReached,
];
