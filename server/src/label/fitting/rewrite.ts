import type { Bytes } from "../../base/bytes";
import type { Span } from "../../base/span";
import { alignment, horizontalPosition, verticalPosition } from "../../language/commands/position";
import { characterPitch } from "../../language/commands/text/layout";
import { outlineFont, outlineText } from "../../language/commands/text/scalable-fonts";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { Model } from "../../language/models/model";
import type { Command } from "../../language/parser/command";
import type { Plan } from "./plan";
import { pinned } from "./position";
import { INHERITED, type Settings, type Site } from "./site";

/** Bytes in place of a span of the passage. An empty span adds commands before the one that starts there. */
export interface Rewrite extends Span {
  readonly bytes: Bytes;
}

const AS_WRITTEN: Settings = new Map();

/** Carries out the plans for some of a job's fields, and keeps every other field as it was. They are in order. */
export function rewritesFor(
  sites: readonly Site[],
  plans: ReadonlyMap<Site, Plan>,
  bytes: Bytes,
  model: Model,
): Rewrite[] {
  const rewrites: Rewrite[] = [];
  /** What the printer now holds that is not what the job wrote. */
  const changed = new Set<CommandSpec>();
  let isRunBroken = false;
  for (const site of sites) {
    const { field, command, opening, lead, inForce } = site;
    const escape = bytes[command.start]!;
    const ownCommand = (spec: CommandSpec): Command | undefined => lead.find((each) => each === inForce.get(spec));
    const [first, ...rest] = plans.get(site)?.lines ?? [];
    const settings = first?.settings ?? (isRunBroken && field?.runOn ? pinned(field, model) : AS_WRITTEN);
    const before = rewrites.length;

    for (const [spec, initial] of INHERITED) {
      const own = ownCommand(spec);
      if (spec === outlineFont && command.spec !== outlineText && !own) continue;
      // Text that would have run off the label is better off running on from the fitted text.
      if (!settings && (spec === horizontalPosition || spec === verticalPosition) && !own) continue;
      const wasChanged = changed.delete(spec) && !own;
      const body = settings?.get(spec) ?? (wasChanged ? (inForce.get(spec)?.reading.body ?? initial) : undefined);
      if (body === undefined) continue;
      if (settings?.has(spec)) changed.add(spec);
      const { start } = opening;
      rewrites.push(own ? bodyRewrite(own, body) : { start, end: start, bytes: escape + body });
    }

    if (first && rest.length > 0) {
      const pitch = inForce.get(characterPitch)?.reading.body;
      // A line that the printer cannot align must not inherit the `AL` of one that it can.
      const isAligned = [first, ...rest].some((line) => line.settings.has(alignment));
      const usual = isAligned ? [[alignment, `AL${field!.placement.alignment}`] as const] : [];
      const bodies = rest.flatMap((line) => [
        ...new Map([...usual, ...line.settings]).values(),
        ...(pitch ? [pitch] : []),
        line.body,
      ]);
      rewrites.push({ start: command.start, end: command.end, bytes: escape + [first.body, ...bodies].join(escape) });
      for (const line of rest) for (const spec of line.settings.keys()) changed.add(spec);
    } else if (first && first.body !== command.reading.body) rewrites.push(bodyRewrite(command, first.body));

    if (field?.content.kind === "text" && !field.runOn && !first) isRunBroken = false;
    else if (rewrites.length > before) isRunBroken = true;
  }
  return rewrites.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Only what differs, so that the rest of the command still maps to its source. */
function bodyRewrite({ start, end, reading }: Command, body: Bytes): Rewrite {
  const old = reading.body;
  let [head, tail] = [0, 0];
  while (head < body.length && old[head] === body[head]) head++;
  if (old.length === body.length) while (head + tail < old.length && old.at(-1 - tail) === body.at(-1 - tail)) tail++;
  if (old.length < body.length) head = Math.min(head, old.length - 1);
  return { start: start + 1 + head, end: end - tail, bytes: body.slice(head, body.length - tail) };
}
