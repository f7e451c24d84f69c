import type { Repair } from "../../../label/printer/field";
import { limitsOf } from "../../../language/grammar/limits";
import { parametersOf } from "../../../language/grammar/parameters";
import type { Model } from "../../../language/models/model";
import type { Argument, Command } from "../../../language/parser/command";
import { quoted } from "../../../language/source/spell";
import { rewrite, type Change } from "../rewrite";

/**
 * Ways to give a command's numbers the digits that they need. Numbers run together, so the one that comes up short
 * may not be the one that lacks a zero: `L202` is `L0202`. A fix is safe if it is the only one that works.
 */
export function digitFixes(command: Command, model: Model): Repair[] {
  const { body, args, spec } = command.reading;
  const numbers = args.filter(({ parameter }) => parameter.kind === "number");
  const changes = numbers.flatMap((argument): Change[] => {
    const [fewest, most] = limitsOf(spec!, argument.parameter, model).digits;
    const { length } = digitsOf(argument);
    if (length > most) return [[argument, argument.text.replace(new RegExp(`(?<!\\d)0{${length - most}}`), "")]];
    return length < fewest ? runEndingWith(argument, numbers).map((each) => padded(each, fewest - length)) : [];
  });
  const fixes = new Map<string, Repair>();
  for (const [part, bytes] of [...changes, ...oneDigitEach(command)]) {
    const title = `Change to ${quoted(body.slice(0, part.start - 1) + bytes + body.slice(part.end - 1), 24)}`;
    for (const fix of rewrite(command, model, { title }, [part, bytes])) fixes.set(title, fix);
  }
  return [...fixes.values()].map((fix) => ({ ...fix, isSafe: fixes.size === 1 }));
}

function digitsOf({ text }: Argument): string {
  return text.replace(/^[+-]/, "");
}

/** The number, and those before it that no comma or letter parts from it, nearest first. */
function runEndingWith(last: Argument, numbers: readonly Argument[]): Argument[] {
  const before = numbers.find(({ end }) => end === last.start && end < last.end);
  return before ? [last, ...runEndingWith(before, numbers)] : [last];
}

function padded(argument: Argument, zeros: number): Change {
  return [argument, argument.text.replace(/^[+-]?/, (sign) => sign + "0".repeat(zeros))];
}

/** `L22`, for `L0202`. */
function oneDigitEach({ reading: { body, spec, form } }: Command): Change[] {
  const digits = body.slice(spec!.code.length);
  if (!/^\d{2,}$/.test(digits) || digits.length !== parametersOf(form!.parts).length) return [];
  return [[{ start: 1 + spec!.code.length, end: 1 + body.length }, digits.replace(/\d/g, "0$&")]];
}
