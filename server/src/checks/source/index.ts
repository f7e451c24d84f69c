import type { Check } from "../check";

export const sourceChecks: readonly Check[] = [];
