import type { Chapter } from "../../grammar/command-spec";

export const textChapters: readonly Chapter[] = [];
