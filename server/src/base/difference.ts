import type { Span } from "./span";

/** How many characters two texts share at the start, and how many of the rest at the end. */
export function sharedEnds(before: string, after: string): { head: number; tail: number } {
  const shorter = Math.min(before.length, after.length);
  const head = longestRun(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const tail = longestRun(shorter - head, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  return { head, tail };
}

/** One edit that turns a text into another. It takes whole lines of both, so it splits no CRLF and no surrogate pair. */
export function changedLines(before: string, after: string): Span & { readonly text: string } {
  let { head, tail } = sharedEnds(before, after);
  while (head > 0 && before[head - 1] !== "\n") head--;
  while (tail > 0 && !(before.at(-1 - tail) === "\n" && after.at(-1 - tail) === "\n")) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** Comparing slices is many times as fast as comparing characters. */
function longestRun(most: number, isAlike: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = 1 << 14; step >= 1; step >>= 1) {
    while (length + step <= most && isAlike(length, length + step)) length += step;
  }
  return length;
}
