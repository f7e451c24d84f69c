// The numbers of records, held as runs.
import type { Selection } from "../../language/data/selection";

/** One that repeats the last is counted once. */
export function addNumber(runs: [number, number][], number: number): void {
  const last = runs.at(-1);
  if (last?.[1] === number - 1) last[1] = number;
  else if (last?.[1] !== number) runs.push([number, number]);
}

export function countOf(selection: Selection): number {
  return selection.reduce((sum, [first, last]) => sum + last - first + 1, 0);
}

/** As `Array.slice`, on the numbers that a selection stands for. */
export function sliceOf(selection: Selection, start: number, end = Infinity): Selection {
  let before = 0;
  return selection.flatMap(([first, last]) => {
    const run = [Math.max(first, first + start - before), Math.min(last, first + end - before - 1)] as const;
    before += last - first + 1;
    return run[0] <= run[1] ? [run] : [];
  });
}
