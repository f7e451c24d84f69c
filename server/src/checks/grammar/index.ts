import type { Check } from "../check";

export const grammarChecks: readonly Check[] = [];
