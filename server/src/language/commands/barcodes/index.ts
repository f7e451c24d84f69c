import type { Chapter } from "../../grammar/command-spec";

export const barcodeChapters: readonly Chapter[] = [];
