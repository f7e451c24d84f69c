import type { Check } from "../check";
import { badData } from "./bad-data";
import { controlCodeInText } from "./control-code-in-text";
import { dataRows } from "./data-rows";
import { lineBreakInValue } from "./line-break-in-value";
import { spreadsheetDamage } from "./spreadsheet-damage";
import { unfilledPlaceholder } from "./unfilled-placeholder";
import { unknownFormat } from "./unknown-format";

export const dataChecks: readonly Check[] = [
  unfilledPlaceholder,
  unknownFormat,
  badData,
  dataRows,
  spreadsheetDamage,
  lineBreakInValue,
  controlCodeInText,
];
