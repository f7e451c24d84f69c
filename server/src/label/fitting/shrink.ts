import type { Bytes } from "../../base/bytes";
import { characterExpansion } from "../../language/commands/text/layout";
import { outlineFont, outlineText } from "../../language/commands/text/scalable-fonts";
import { limitsOf } from "../../language/grammar/limits";
import type { Model } from "../../language/models/model";
import { isTemplate, type Argument, type Command } from "../../language/parser/command";
import type { Field } from "../printer/field";
import type { Site } from "./site";

/** Another body for the command that gives a text its size, and the field that results. */
export interface Shrunk {
  readonly sizer: Command;
  readonly body: Bytes;
  readonly field: Field;
}

/** Draws a site's field as it would be if one of its commands had another body. */
export type Trial = (site: Site, changed: Command, body: Bytes) => Field | undefined;

const ACROSS = ["width", "width in points", "horizontal expansion"];
const DOWN = ["height", "height in points", "vertical expansion"];

/** The largest size that fits, in the text's own proportions, or else the least. Undefined if it has no smaller one. */
export function shrink(site: Site, widthDots: number, model: Model, trial: Trial): Shrunk | undefined {
  const { command, inForce } = site;
  const inherited = inForce.get(command.spec === outlineText ? outlineFont : characterExpansion);
  const sizer = argumentIn(command, ACROSS) ? command : inherited;
  const [across, down] = sizer && !isTemplate(sizer) ? [argumentIn(sizer, ACROSS), argumentIn(sizer, DOWN)] : [];
  if (!sizer || !across || !down) return undefined;
  const leastOf = ({ parameter }: Argument): number =>
    Math.max(1, limitsOf(sizer.spec!, parameter, model).range?.[0] ?? 1);
  const at = (size: number): Shrunk | undefined => {
    const height = Math.min(down.value, Math.max(leastOf(down), Math.round((down.value * size) / across.value)));
    const body = withNumber(withNumber(sizer.reading.body, across, size), down, height);
    const field = trial(site, sizer, body);
    return field && { sizer, body, field };
  };

  let [low, high] = [leastOf(across), across.value - 1];
  if (low > high) return undefined;
  let best: Shrunk | undefined;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    const tried = at(middle);
    if (tried && tried.field.shape.width <= widthDots) [low, best] = [middle, tried];
    else high = middle - 1;
  }
  best ??= at(low);
  return best && best.field.shape.width < site.field!.shape.width ? best : undefined;
}

function argumentIn({ reading }: Command, names: readonly string[]): Argument | undefined {
  return reading.args.find(({ parameter }) => names.includes(parameter.name));
}

/** The number is smaller than the one that it replaces, so no other part of the body moves. */
function withNumber(body: Bytes, { start, end }: Argument, value: number): Bytes {
  return body.slice(0, start - 1) + String(value).padStart(end - start, "0") + body.slice(end - 1);
}
