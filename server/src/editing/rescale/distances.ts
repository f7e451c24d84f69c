import { allows, limitsOf } from "../../language/grammar/limits";
import type { Model } from "../../language/models/model";
import { spanIn, type Argument, type Command } from "../../language/parser/command";
import { decimal, scaled, type Scaling } from "./scaling";

/** A size that rounding changes by less than this share is not listed. */
const TOLERANCE = 0.03;

/** Scales each parameter of a command that is in dots. `model` is the one that it was written for. */
export function scaleDistances(command: Command, model: Model, scaling: Scaling): void {
  for (const argument of command.reading.args) {
    const { parameter, hasPlaceholder, value } = argument;
    if (parameter.kind !== "number" || parameter.unit !== "dots") continue;
    const name = `${command.spec!.code}'s ${parameter.name}`;
    if (hasPlaceholder) scaling.note(command, `${name} is a placeholder, so scale its values yourself.`);
    else if (value) scaleDistance(command, argument, name, model, scaling);
  }
}

function scaleDistance(command: Command, argument: Argument, name: string, model: Model, scaling: Scaling): void {
  const { parameter, text, value } = argument;
  const { factor, target } = scaling;
  // Positions count from 1, so it is the distance from the first dot that scales.
  const isPosition = /^(?:position|source [HV])$/.test(parameter.name);
  const wanted = isPosition ? scaled(value - 1, factor) + 1 : scaled(value, factor) || Math.sign(value);

  const limits = limitsOf(command.spec!, parameter, target);
  const mostWritable = 10 ** limits.digits[1] - 1;
  const isBound = !limits.isUnconfirmed && allows(limitsOf(command.spec!, parameter, model), value);
  const [least, most] = (isBound && limits.range) || [-Infinity, Infinity];
  const result = Math.min(Math.max(wanted, least, -mostWritable), most, mostWritable);

  const exact = value * factor;
  if (result !== wanted) {
    scaling.note(command, `${name} should be ${wanted} dots, but its limit is ${result}.`);
  } else if (!isPosition && Math.abs(result / exact - 1) > TOLERANCE) {
    scaling.note(command, `${name} should be ${decimal(exact)} dots, and becomes ${result}.`);
  }
  const bytes = text.replace(/\d+/, (digits) => String(Math.abs(result)).padStart(digits.length, "0"));
  if (bytes !== text) scaling.change({ at: spanIn(command, argument), bytes });
}
