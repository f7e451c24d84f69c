import type { Chapter } from "../../grammar/command-spec";

export const settingChapters: readonly Chapter[] = [];
