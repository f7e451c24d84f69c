import { chapter, type Chapter } from "../../grammar/command-spec";
import * as bitmapFonts from "./bitmap-fonts";
import * as calendar from "./calendar";
import * as downloadedFonts from "./downloaded-fonts";
import * as kanji from "./kanji";
import * as layout from "./layout";
import * as scalableFonts from "./scalable-fonts";

export const textChapters: readonly Chapter[] = [
  chapter("Text spacing and code pages", layout),
  chapter("Bitmap fonts", bitmapFonts),
  chapter("Scalable and downloaded fonts", scalableFonts, downloadedFonts),
  chapter("Kanji and custom characters", kanji),
  chapter("Calendar", calendar),
];
