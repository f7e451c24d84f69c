import type { Bytes } from "../../base/bytes";
import { changedLines, sharedEnds } from "../../base/difference";
import { movedBy } from "../../base/span";
import { compile } from "./compile";
import type { Notation } from "./notation";
import type { Source } from "./source";
import { SplicedMap } from "./spliced-map";
import type { Wire } from "./wire";

/** Each place that is edited adds two, and each part keeps a map alive. */
const MOST_PARTS = 64;

/** In the new bytes: up to where, and from where on, both they and their source are those of the earlier version. */
export interface UnchangedEnds {
  readonly head: number;
  readonly tailStart: number;
}

interface Version {
  readonly source: Source;
  readonly wire: Wire;
}

/** What `compile` gives, worked out from an earlier version and the lines that have changed, where that can be done. */
export function recompile(
  source: Source,
  notation: Notation,
  encoding: string,
  earlier: Version,
): { wire: Wire; unchanged: UnchangedEnds } {
  const { wire } = earlier;
  // Only in these notations does a line mean the same whatever lies round it.
  const isByLine = notation === "readable" || notation === "brackets";
  const isAlike = wire.notation === notation && wire.encoding === encoding && wire.unencodable.length === 0;
  const before = SplicedMap.of(wire);
  if (!isByLine || !isAlike || before.parts.length > MOST_PARTS) {
    const whole = compile(source, notation, encoding);
    return { wire: whole, unchanged: unchangedEnds(earlier.source.text, wire.bytes, source.text, whole) };
  }

  const lines = changedLines(earlier.source.text, source.text);
  const added = compile({ text: lines.text }, notation, encoding);
  const [start, end] = [before.toWire(lines.start), before.toWire(lines.end)];
  const map = before.spliced(lines, added, lines.text.length);
  const oldLines = earlier.source.text.slice(lines.start, lines.end);
  const { head, tailStart } = unchangedEnds(oldLines, before.bytes(start, end), lines.text, added);
  return {
    wire: {
      ...wire,
      bytes: map.bytes(),
      map,
      unencodable: added.unencodable.map((span) => movedBy(span, lines.start)),
    },
    unchanged: { head: start + head, tailStart: start + tailStart },
  };
}

/** Some checks look at how a command is spelt, so the source must be unchanged too. */
function unchangedEnds(oldText: string, oldBytes: Bytes, text: string, { bytes, map }: Wire): UnchangedEnds {
  const [ofText, ofBytes] = [sharedEnds(oldText, text), sharedEnds(oldBytes, bytes)];
  return {
    head: Math.min(ofBytes.head, map.toWire(ofText.head)),
    tailStart: Math.max(bytes.length - ofBytes.tail, map.toWire(text.length - ofText.tail)),
  };
}
