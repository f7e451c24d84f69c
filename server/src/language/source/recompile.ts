import { changedLines } from "../difference";
import { movedBy } from "../span";
import { compile } from "./compile";
import type { Notation } from "./notation";
import { OffsetMap } from "./offset-map";
import type { Source } from "./source";
import type { Wire } from "./wire";

/** What `compile` gives, worked out from an earlier version and the lines that have changed, where that can be done. */
export function recompile(
  source: Source,
  notation: Notation,
  encoding: string,
  { source: before, wire }: { readonly source: Source; readonly wire: Wire },
): Wire {
  // Only in these notations does a line mean the same whatever lies round it.
  const isByLine = notation === "readable" || notation === "brackets";
  const isAlike = wire.notation === notation && wire.encoding === encoding && wire.unencodable.length === 0;
  if (!isByLine || !isAlike || !(wire.map instanceof OffsetMap)) return compile(source, notation, encoding);

  const lines = changedLines(before.text, source.text);
  const added = compile({ text: lines.text }, notation, encoding);
  const [start, end] = [wire.map.toWire(lines.start), wire.map.toWire(lines.end)];
  return {
    ...wire,
    bytes: wire.bytes.slice(0, start) + added.bytes + wire.bytes.slice(end),
    map: wire.map.spliced(lines, added.map as OffsetMap, lines.text.length),
    unencodable: added.unencodable.map((span) => movedBy(span, lines.start)),
  };
}
