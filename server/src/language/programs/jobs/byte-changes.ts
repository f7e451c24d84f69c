import type { Bytes } from "../../../base/bytes";
import { sharedEnds } from "../../../base/difference";
import type { Span } from "../../../base/span";

/** New bytes for a span of the old ones. */
export interface ByteChange extends Span {
  readonly bytes: Bytes;
}

/** How far ahead a command is sought that the two versions share. */
const LOOK_AHEAD = 40;

/** The changes, in order, that turn one job into another: whole commands that come or go, and parts of others. */
export function changesBetween(before: Bytes, after: Bytes): ByteChange[] {
  const [old, fresh] = [before.split(/(?=\x1b)/), after.split(/(?=\x1b)/)];
  while (old.length > 0 && old.at(-1) === fresh.at(-1)) [old, fresh].forEach((commands) => commands.pop());
  const changes: ByteChange[] = [];
  let [at, i, j] = [0, 0, 0];
  while (i < old.length || j < fresh.length) {
    const [a, b] = [old[i], fresh[j]];
    const surplus = fresh.length - j - (old.length - i);
    const comesLater = (command: Bytes | undefined, list: readonly Bytes[], from: number, most: number): boolean =>
      command !== undefined && list.slice(from + 1, from + 1 + Math.min(most, LOOK_AHEAD)).includes(command);
    if (a !== b && (a === undefined || (surplus > 0 && (a[1] !== b![1] || comesLater(a, fresh, j, surplus))))) {
      const last = changes.at(-1);
      if (last?.start === at && last.end === at) changes[changes.length - 1] = { ...last, bytes: last.bytes + b! };
      else changes.push({ start: at, end: at, bytes: b! });
      j++;
    } else if (a !== b && (b === undefined || (surplus < 0 && (a![1] !== b[1] || comesLater(b, old, i, -surplus))))) {
      changes.push({ start: at, end: (at += a!.length), bytes: "" });
      i++;
    } else {
      if (a !== b) changes.push(...changesWithin(a!, b!, at));
      [at, i, j] = [at + a!.length, i + 1, j + 1];
    }
  }
  return changes;
}

/** Each run of digits is a change of its own, since each may be written in another place. */
function changesWithin(before: Bytes, after: Bytes, start: number): ByteChange[] {
  const [old, fresh] = [before.split(/(\d+)/), after.split(/(\d+)/)];
  const pairs = old.length === fresh.length ? old.map((part, index) => [part, fresh[index]!]) : [[before, after]];
  let at = start;
  return pairs.flatMap(([a = "", b = ""]) => {
    const { head, tail } = sharedEnds(a, b);
    const change = { start: at + head, end: (at += a.length) - tail, bytes: b.slice(head, b.length - tail) };
    return a === b ? [] : [change];
  });
}
