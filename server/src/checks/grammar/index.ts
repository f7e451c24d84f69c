import type { Check } from "../check";
import { badHex } from "./form/bad-hex";
import { badValue } from "./form/bad-value";
import { malformedParameter } from "./form/malformed-parameter";
import { outOfRange } from "./form/out-of-range";
import { strayBlank } from "./form/stray-blank";
import { unknownCommand } from "./form/unknown-command";
import { wrongCount } from "./form/wrong-count";
import { missingEnd } from "./job/missing-end";
import { missingQuantity } from "./job/missing-quantity";
import { missingStart } from "./job/missing-start";
import { nestedStart } from "./job/nested-start";
import { outsideJob } from "./job/outside-job";
import { offLabel } from "./layout/off-label";
import { unsupportedCommand } from "./model/unsupported-command";

export const grammarChecks: readonly Check[] = [
  badHex,
  badValue,
  malformedParameter,
  outOfRange,
  strayBlank,
  unknownCommand,
  wrongCount,
  unsupportedCommand,
  missingEnd,
  missingQuantity,
  missingStart,
  nestedStart,
  outsideJob,
  offLabel,
];
