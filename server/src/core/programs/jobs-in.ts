import type { Diagnostic } from "../../checks/diagnose";
import { Outline } from "../../language/programs/evaluator/outline";
import { findJobs, type ProgramJob } from "../../language/programs/jobs/find-jobs";
import type { Reader } from "../../language/programs/readers";
import { dialectOf } from "../../language/programs/syntax/dialect";
import { mayHoldSbpl } from "../../messages/programs";

/** A longer program was not written by a person. */
const MOST_MIB = 2;

/** The jobs that a program builds, and a note on each part of it that could not be worked out. */
export function jobsIn(text: string, reader: Reader): { jobs: readonly ProgramJob[]; notes: Diagnostic[] } {
  const note = (start: number, message: string): Diagnostic => {
    const end = start + /^.{0,80}/.exec(text.slice(start, start + 80))![0].length;
    return { start, end, code: "limit-reached", severity: "info", message, fixes: [] };
  };
  // Nothing else will show that the quick scan was wrong, so more signs are needed.
  const unread = (why: string): ReturnType<typeof jobsIn> => ({
    jobs: [],
    notes: mayHoldSbpl(text, 2)
      ? [note(0, `This program ${why}, so any SBPL in it is neither checked nor drawn.`)]
      : [],
  });
  if (text.length > MOST_MIB << 20) return unread(`is over ${MOST_MIB} MiB`);
  try {
    const { jobs, stoppedAt } = findJobs(new Outline(text, reader.read(text), dialectOf(text, reader.dialect)));
    const message = "This code takes too many steps to work out, so its job is checked and drawn only in part.";
    return { jobs, notes: stoppedAt.map(({ start }) => note(start, message)) };
  } catch (error) {
    // The stack has overflowed.
    if (error instanceof RangeError) return unread("is nested too deeply");
    throw error;
  }
}
