import { chapter, type Chapter, type CommandSpec } from "../grammar/command-spec";
import { barcodeChapters } from "./barcodes";
import * as graphics from "./graphics";
import * as job from "./job";
import * as memory from "./memory";
import * as position from "./position";
import * as protocol from "./protocol";
import { settingChapters } from "./settings";
import * as shapes from "./shapes";
import * as smallLabels from "./small-labels";
import { textChapters } from "./text";

export const CHAPTERS: readonly Chapter[] = [
  chapter("Jobs", job),
  chapter("Position and size", position),
  ...textChapters,
  ...barcodeChapters,
  chapter("Lines, shapes and areas", shapes),
  chapter("Graphics", graphics),
  chapter("Overlays, formats and memory", memory),
  chapter("Small labels on a sheet", smallLabels),
  ...settingChapters,
  chapter("Control codes", protocol),
];

export const COMMANDS: readonly CommandSpec[] = CHAPTERS.flatMap(({ commands }) => commands);
