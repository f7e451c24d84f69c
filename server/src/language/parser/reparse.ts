import type { Bytes } from "../bytes";
import { endJob } from "../commands/job";
import { sharedEnds } from "../difference";
import { LIMITS } from "../limits";
import type { Model } from "../models/model";
import { countBefore, type Span } from "../span";
import type { Command } from "./command";
import type { Gap } from "./gaps";
import { parse, type Parsed } from "./parse";

/** An earlier version of some bytes, parsed for the same model and the same placeholders. */
type EarlierBytes = Parsed & { readonly wire: { readonly bytes: Bytes } };

/** What `parse` gives, reading only the jobs that have changed: after a `Z` the parser holds no state but the codes. */
export function reparse(bytes: Bytes, model: Model, placeholders: RegExp | undefined, earlier: EarlierBytes): Parsed {
  const afresh = (): Parsed => parse(bytes, model, { placeholders });
  if (earlier.changesCodes || earlier.awaitingFrom !== undefined || earlier.stoppedAt !== undefined) return afresh();
  const { head, tail } = sharedEnds(earlier.wire.bytes, bytes);
  const shift = bytes.length - earlier.wire.bytes.length;
  const start = endOfLastJob(earlier.commands, Math.min(head, earlier.settledUntil));
  const endsAt = (offset: number): boolean =>
    offset >= bytes.length - tail && endsJob(earlier.commands, offset - shift);

  const part = parse(bytes, model, { placeholders, part: { start, endsAt } });
  const end = Math.max(start, part.commands.at(-1)?.end ?? 0, part.gaps.at(-1)?.end ?? 0);
  const replaced = { start, end: end - shift };
  const commands = spliced(earlier.commands, replaced, part.commands, (command) => movedCommand(command, shift));
  const gaps = spliced(earlier.gaps, replaced, part.gaps, (gap) => movedGap(gap, shift));
  if (part.codes !== earlier.codes || commands.length + gaps.length >= LIMITS.commands) return afresh();
  const settledUntil = Math.min(part.settledUntil, Math.max(end, earlier.settledUntil + shift));
  return { ...part, commands, gaps, settledUntil };
}

function endsJob(commands: readonly Command[], offset: number): boolean {
  const last = commands[countEndingBy(commands, offset) - 1];
  return last?.spec === endJob && last.end === offset;
}

/** Where the last `Z` ends that ends by an offset, or 0. */
function endOfLastJob(commands: readonly Command[], offset: number): number {
  let count = countEndingBy(commands, offset);
  while (count > 0 && commands[count - 1]!.spec !== endJob) count--;
  return commands[count - 1]?.end ?? 0;
}

/** It makes one list and no other, since taking fresh memory is most of what an edit of a large file costs. */
function spliced<T extends Span>(items: readonly T[], replaced: Span, added: readonly T[], move: (item: T) => T): T[] {
  const [first, end] = [countEndingBy(items, replaced.start), countEndingBy(items, replaced.end)];
  const result = new Array<T>(first + added.length + items.length - end);
  let count = 0;
  for (; count < first; count++) result[count] = items[count]!;
  for (const item of added) result[count++] = item;
  for (let index = end; index < items.length; index++) result[count++] = move(items[index]!);
  return result;
}

function movedCommand(command: Command, shift: number): Command {
  const { start, end, spec, reading } = command;
  return shift === 0 ? command : { start: start + shift, end: end + shift, spec, reading };
}

function movedGap({ kind, start, end }: Gap, shift: number): Gap {
  return { kind, start: start + shift, end: end + shift };
}

function countEndingBy(spans: readonly Span[], offset: number): number {
  return countBefore(spans.length, (index) => spans[index]!.end, offset + 1);
}
