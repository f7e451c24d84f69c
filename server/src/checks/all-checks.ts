import { barcodeChecks } from "./barcodes";
import type { Check } from "./check";
import { drawingChecks } from "./drawing";
import { grammarChecks } from "./grammar";
import { sourceChecks } from "./source";
import { badDirective } from "./source/bad-directive";
import { textChecks } from "./text";

export const CHECKS: readonly Check[] = [
  ...sourceChecks,
  ...grammarChecks,
  ...textChecks,
  ...barcodeChecks,
  ...drawingChecks,
  badDirective(() => CHECKS.map(({ code }) => code)),
];
