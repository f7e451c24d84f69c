import type { Check } from "../check";
import { approximateBox } from "./approximate-box";
import { boxOverflow } from "./box-overflow";
import { cutValue } from "./cut-value";
import { unusedBox } from "./unused-box";

export const fittingChecks: readonly Check[] = [boxOverflow, cutValue, approximateBox, unusedBox];
