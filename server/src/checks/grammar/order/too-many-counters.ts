import { counter } from "../../../language/commands/position";
import type { Check } from "../../check";
import { usesByJob } from "../jobs";
import { removal } from "../rewrite";

const MOST_COUNTERS = 8;

export const tooManyCounters: Check = {
  code: "too-many-counters",
  severity: "warning",
  summary: "More than eight counters on a label.",
  explanation:
    "A label can have eight `F` counters. No manual says what a printer does with more; the preview lets them all count. Send the further values as data, with a job for each label.",
  *find(analysis) {
    for (const [, counters] of usesByJob(analysis, counter)) {
      for (let index = MOST_COUNTERS; index < counters.length; index++) {
        yield {
          at: counters[index]!,
          isAboutJob: true,
          message: `This is counter ${index + 1} on a label that can have ${MOST_COUNTERS}. Its field may not count.`,
          fixes: [removal(counters[index]!, { title: "Remove this counter" })],
        };
      }
    }
  },
};
