import { chapter, type Chapter } from "../../grammar/command-spec";
import * as printQuality from "./print-quality";

export const settingChapters: readonly Chapter[] = [chapter("Speed and darkness", printQuality)];
