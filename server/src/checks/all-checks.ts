import "../label/handlers";
import { PRINTER_RULES } from "../label/printer/rule";
import { barcodeChecks } from "./barcodes";
import type { Check } from "./check";
import { dataChecks } from "./data";
import { fittingChecks } from "./fitting";
import { grammarChecks } from "./grammar";
import { programRules } from "./programs";
import { sourceChecks } from "./source";
import { badDirective } from "./source/bad-directive";
import { textChecks } from "./text";

export const CHECKS: readonly Check[] = [
  ...sourceChecks,
  ...dataChecks,
  ...grammarChecks,
  ...textChecks,
  ...fittingChecks,
  ...barcodeChecks,
  ...PRINTER_RULES,
  ...programRules,
  badDirective(() => CHECKS.map(({ code }) => code)),
];
