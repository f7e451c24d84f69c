import { chapter, type Chapter } from "../../grammar/command-spec";
import * as buffers from "./buffers";
import * as card from "./card";
import * as cutter from "./cutter";
import * as interfaces from "./interfaces";
import * as media from "./media";
import * as operation from "./operation";
import * as panel from "./panel";
import * as printQuality from "./print-quality";
import * as rfid from "./rfid";
import * as savedSettings from "./saved-settings";
import * as wireless from "./wireless";

export const settingChapters: readonly Chapter[] = [
  chapter("Memory cards and font downloads", card),
  chapter("Speed and darkness", printQuality),
  chapter("Media and cutter", media, cutter),
  chapter("Printer operation", operation, savedSettings),
  chapter("Buffers, signals and the panel", buffers, panel),
  chapter("RFID", rfid),
  chapter("Interfaces", interfaces, wireless),
];
