import type { Check } from "../check";
import { dateLimit } from "./date-limit";
import { journalWithFields } from "./journal-with-fields";
import { lineBeforeText } from "./line-before-text";
import { textRunsOn } from "./text-runs-on";

export const textChecks: readonly Check[] = [textRunsOn, lineBeforeText, dateLimit, journalWithFields];
