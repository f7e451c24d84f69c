import { ESC, type Bytes } from "../../base/bytes";
import { sharedEnds } from "../../base/difference";
import type { Span } from "../../base/span";
import type { Repair } from "../../label/printer/field";
import type { Model } from "../../language/models/model";
import { spanIn, type Command, type Reading, type Stretch } from "../../language/parser/command";
import { readCommand } from "../../language/parser/read-command";
import { quoted } from "../../language/source/spell";

/** New bytes for part of a command. The span counts from the command's ESC. */
export type Change = readonly [part: Span, bytes: Bytes];

/**
 * A fix that changes parts of one command, given in order. There is none unless the command stays the same one, and
 * comes out with fewer faults.
 */
export function rewrite(
  command: Command,
  model: Model,
  { title, isSafe }: Omit<Repair, "edits">,
  ...changes: readonly Change[]
): Repair[] {
  const before = command.reading;
  const body = changes.reduceRight(
    (bytes, [{ start, end }, text]) => bytes.slice(0, start - 1) + text + bytes.slice(end - 1),
    before.body,
  );
  const after = readCommand(body, model);
  if (after.spec !== before.spec || after.support === "no" || !isImprovement(after, before)) return [];
  const edits = changes.map(([part, bytes]) => ({ at: spanIn(command, part), bytes }));
  return [{ title, isSafe, edits }];
}

/** The same, given the command's new body. The edit takes only the bytes that differ. */
export function respelt(command: Command, model: Model, body: Bytes): Repair[] {
  const before = command.reading.body;
  const { head, tail } = sharedEnds(before, body);
  const change: Change = [{ start: 1 + head, end: 1 + before.length - tail }, body.slice(head, body.length - tail)];
  return rewrite(command, model, { title: `Change to ${quoted(body, 24)}` }, change);
}

/** A fault of shape hides all others, so mending one must leave none. */
function isImprovement(after: Reading, before: Reading): boolean {
  const isOld = ({ kind }: Reading["faults"][number]): boolean => before.faults.some((old) => old.kind === kind);
  return after.faults.length === 0 || (after.faults.length < before.faults.length && after.faults.every(isOld));
}

/** A number with as many digits as the text that it replaces. */
export function writtenLike(text: Bytes, value: number): Bytes {
  const digits = String(Math.abs(value)).padStart(text.replace(/^[+-]/, "").length, "0");
  return `${value < 0 ? "-" : /^[+-]/.test(text) ? "+" : ""}${digits}`;
}

/** A fix that puts new commands, given without their ESC, at an offset in the wire bytes. */
export function insertion(offset: number, details: Omit<Repair, "edits">, ...bodies: readonly Bytes[]): Repair {
  const bytes = bodies.map((body) => ESC + body).join("");
  return { ...details, edits: [{ at: { start: offset, end: offset }, bytes }] };
}

/** A fix that takes a command, or any other bytes, out. */
export function removal({ start, end, passage }: Stretch, details: Omit<Repair, "edits">): Repair {
  return { ...details, edits: [{ at: { start, end, passage }, bytes: "" }] };
}
