import type { Filling } from "../../language/templates/fill";
import type { Check, Finding } from "../check";

/** A missing column is missing from every record, and need not be told for each. */
const MOST_FOR_ONE_PLACEHOLDER = 20;

export const badData: Check = {
  code: "bad-data",
  severity: "error",
  summary: "The data file cannot fill a placeholder.",
  explanation:
    "The file cannot be read, a record lacks the placeholder's column, or the value does not fit its own parameter " +
    "or its format. Names match in any letter case. Nothing is sent until it is mended.",
  follow() {
    const told = new Map<number, number>();
    function* problemsIn(fillings: readonly Filling[]): Iterable<Finding> {
      for (const { record, problem } of fillings) {
        if (!problem) continue;
        const { inSource, message, isGeneral } = problem;
        const count = isGeneral ? (told.get(inSource.start) ?? 0) + 1 : 0;
        if (isGeneral) told.set(inSource.start, count);
        if (count <= MOST_FOR_ONE_PLACEHOLDER) yield { inSource, record, message: `Record ${record}, ${message}` };
      }
    }
    return { next: ({ fillings }) => (fillings.length > 0 ? problemsIn(fillings) : undefined) };
  },
};
