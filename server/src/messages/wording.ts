/** "1 label", "3 labels". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "1–832", "-99 to 99", or "4". */
export function rangeInWords([min, max]: readonly [number, number]): string {
  return min === max ? `${min}` : `${min}${min < 0 ? " to " : "–"}${max}`;
}

/** "A, B or C". Past `most`, the rest are only counted. */
export function listed(items: readonly (string | number)[], conjunction: "and" | "or", most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** "record 4", "records 5–7, 12 and 19–20". */
export function nameNumbers(runs: readonly (readonly [number, number])[], noun: string): string {
  const isOne = runs.length === 1 && runs[0]![0] === runs[0]![1];
  return `${noun}${isOne ? "" : "s"} ${listed(runs.map(rangeInWords), "and")}`;
}
