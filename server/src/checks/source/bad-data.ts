import type { Check } from "../check";

/** A missing column is missing from every record, and need not be told for each. */
const MOST_FOR_ONE_PLACEHOLDER = 20;

export const badData: Check = {
  code: "bad-data",
  severity: "error",
  summary: "The data file cannot fill a placeholder.",
  explanation:
    "The file cannot be read, a record lacks the placeholder's column, or the value is not one that the field can " +
    "hold. Names match in any letter case. Nothing is sent until it is mended.",
  *find({ fillings }) {
    const told = new Map<number, number>();
    for (const { record, problem } of fillings) {
      if (!problem) continue;
      const count = (told.get(problem.inSource.start) ?? 0) + 1;
      told.set(problem.inSource.start, count);
      if (count <= MOST_FOR_ONE_PLACEHOLDER)
        yield { inSource: problem.inSource, message: `Record ${record}, ${problem.message}` };
    }
  },
};
