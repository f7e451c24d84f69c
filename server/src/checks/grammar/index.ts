import type { Check } from "../check";
import { badHex } from "./form/bad-hex";
import { badValue } from "./form/bad-value";
import { lineBreakInData } from "./form/line-break-in-data";
import { malformedParameter } from "./form/malformed-parameter";
import { outOfRange } from "./form/out-of-range";
import { strayBlank } from "./form/stray-blank";
import { unknownCommand } from "./form/unknown-command";
import { wrongCount } from "./form/wrong-count";
import { counterQuantity } from "./job/counter-quantity";
import { misplacedCommand } from "./job/misplaced-command";
import { missingEnd } from "./job/missing-end";
import { missingQuantity } from "./job/missing-quantity";
import { missingStart } from "./job/missing-start";
import { nestedStart } from "./job/nested-start";
import { outsideJob } from "./job/outside-job";
import { ownLabel } from "./job/own-label";
import { repeatedQuantity } from "./job/repeated-quantity";
import { tooManyLabels } from "./job/too-many-labels";
import { unbalancedFraming } from "./job/unbalanced-framing";
import { heavyReverse } from "./layout/heavy-reverse";
import { largerThanStock } from "./layout/larger-than-stock";
import { offLabel } from "./layout/off-label";
import { unsupportedCommand } from "./model/unsupported-command";
import { forbiddenCombination } from "./order/forbidden-combination";
import { idleCounter } from "./order/idle-counter";
import { missingSize } from "./order/missing-size";
import { needsPause } from "./order/needs-pause";
import { proportionalEdit } from "./order/proportional-edit";
import { tooManyCounters } from "./order/too-many-counters";

export const grammarChecks: readonly Check[] = [
  badHex,
  badValue,
  lineBreakInData,
  malformedParameter,
  outOfRange,
  strayBlank,
  unknownCommand,
  wrongCount,
  unsupportedCommand,
  counterQuantity,
  misplacedCommand,
  missingEnd,
  missingQuantity,
  missingStart,
  nestedStart,
  outsideJob,
  ownLabel,
  repeatedQuantity,
  tooManyLabels,
  unbalancedFraming,
  forbiddenCombination,
  idleCounter,
  missingSize,
  needsPause,
  proportionalEdit,
  tooManyCounters,
  heavyReverse,
  largerThanStock,
  offLabel,
];
