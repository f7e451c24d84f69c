// A value must fit its own parameter. Most have no separator, so one that is too long would run into the next.
import type { Bytes } from "../../base/bytes";
import { counted, listed } from "../../messages/wording";
import { limitsOf, outcomeOf, spellingsOf } from "../grammar/limits";
import type { Model } from "../models/model";
import type { Argument } from "../parser/command";
import { quotedValue } from "./formats/types";
import type { Slot, Template } from "./slots";

type Fit = Bytes | { readonly problem: string };

/** The bytes as their parameter takes them. `text` is the value, for a message. */
export function fitted(bytes: Bytes, text: string, slot: Slot, template: Template, model: Model): Fit {
  const { argument } = slot;
  if (!argument) return bytes;
  const { parameter } = argument;
  const needs = (what: string): Fit => ({ problem: `The ${parameter.name} needs ${what}, not ${quotedValue(text)}.` });
  const spec = template.command.spec!;

  switch (parameter.kind) {
    case "number": {
      const [, sign, digits] = /^([+-]?)(\d+)(?:\.0{1,2})?$/.exec(bytes) ?? [];
      if (digits === undefined) return needs("a whole number");
      const before = argument.text.slice(0, slot.start - argument.start);
      const maySign = parameter.sign !== undefined && before === "";
      if (sign === "-" && !maySign) return needs("a number with no sign");
      const [fewest, most] = limitsOf(spec, parameter, model).digits;
      const taken = before.replace(/^[+-]/, "").length;
      const significant = digits.replace(/^0+(?=\d)/, "");
      if (taken + significant.length > most) return needs(`at most ${counted(most - taken, "digit")}`);
      const width = runsIntoNext(argument, template) ? most : Math.min(Math.max(fewest, taken + digits.length), most);
      const written = maySign ? sign || (parameter.sign === "required" ? "+" : "") : "";
      return written + significant.padStart(width - taken, "0");
    }
    case "choice": {
      // Whether this model has the choice is for the checks to say.
      const spellings = spellingsOf(spec, parameter, model);
      const isPadded = (each: string): boolean => /^\d+$/.test(bytes) && each === bytes.padStart(each.length, "0");
      const isTolerated =
        outcomeOf(parameter, bytes, model) !== undefined && spellings.every(({ length }) => length === bytes.length);
      if (spellings.includes(bytes) || isTolerated) return bytes;
      return spellings.find(isPadded) ?? needs(listed(spellings.filter(Boolean), "or"));
    }
    case "pattern": {
      const whole = new RegExp(`^(?:${parameter.pattern.source})$`, parameter.pattern.flags.replace(/[gy]/g, ""));
      return whole.test(bytes) ? bytes : needs(parameter.expected);
    }
    case "text":
      return parameter.until && bytes.includes(parameter.until) ? needs(`a text with no "${parameter.until}"`) : bytes;
    case "counted":
      return bytes;
  }
}

/** The next parameter follows with no separator, so a short number would take its digits. */
function runsIntoNext(argument: Argument, { command: { reading } }: Template): boolean {
  const next = reading.args.find(({ start }) => start === argument.end);
  return next !== undefined && next !== argument && (next.hasPlaceholder || /^\d/.test(next.text));
}
