import type { Check } from "../check";

export const barcodeChecks: readonly Check[] = [];
