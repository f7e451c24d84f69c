/** A run of offsets; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The index of the last item whose key is at most `value`, or -1. The items are in order of their keys. */
export function lastAtOrBefore(count: number, keyAt: (index: number) => number, value: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyAt(middle) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** How many items have a key below `value`. The items are in order of their keys, which are whole numbers. */
export function countBefore(count: number, keyAt: (index: number) => number, value: number): number {
  return 1 + lastAtOrBefore(count, keyAt, value - 1);
}

/** The span that holds an offset, among spans that are in order and do not overlap. */
export function spanAt<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span = spans[lastAtOrBefore(spans.length, (index) => spans[index]!.start, offset)];
  return span && offset < span.end ? span : undefined;
}

export function movedBy({ start, end }: Span, shift: number): Span {
  return { start: start + shift, end: end + shift };
}
