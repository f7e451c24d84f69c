import type { Handler } from "../printer/printer";
import { bitmapTextHandlers } from "./bitmap-text";
import { calendarHandlers } from "./calendar";
import { downloadedTextHandlers } from "./downloaded-text";
import { kanjiTextHandlers } from "./kanji-text";
import { outlineTextHandlers } from "./outline-text";
import { scalableTextHandlers } from "./scalable-text";
import { textStateHandlers } from "./text-state";

export const textHandlers: readonly Handler[] = [
  ...textStateHandlers,
  ...bitmapTextHandlers,
  ...scalableTextHandlers,
  ...outlineTextHandlers,
  ...kanjiTextHandlers,
  ...calendarHandlers,
  ...downloadedTextHandlers,
];
