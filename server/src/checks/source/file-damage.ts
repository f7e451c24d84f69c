import type { Span } from "../../base/span";
import { damageOf, type Damage } from "../../language/source/damage";
import type { PlacedPassage } from "../../language/templates/placed-passage";

/** Why the file holds no command, if that can be told, and the line of source to report it on. */
export function fileDamage({
  commands,
  source,
  wire,
  isFirst,
}: PlacedPassage): (Damage & { inSource: Span }) | undefined {
  if (!isFirst || commands.length > 0 || wire.bytes === "") return undefined;
  const { start } = wire.map.toSource({ start: 0, end: 1 });
  const damage = damageOf(source.text.slice(start));
  return (
    damage && { ...damage, inSource: { start, end: start + /^.{0,80}/.exec(source.text.slice(start))![0].length } }
  );
}
