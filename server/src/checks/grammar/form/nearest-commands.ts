import { distance } from "fastest-levenshtein";
import type { Repair } from "../../../label/printer/field";
import { ESC, type Bytes } from "../../../base/bytes";
import { COMMANDS } from "../../../language/commands/table";
import type { CommandSpec } from "../../../language/grammar/command-spec";
import { parametersOf } from "../../../language/grammar/parameters";
import type { Model } from "../../../language/models/model";
import type { Command } from "../../../language/parser/command";
import { readCommand } from "../../../language/parser/read-command";
import { codeOf } from "../wording";

/** A real command, and how many of the typed bytes its code replaces. */
interface Guess {
  readonly spec: CommandSpec;
  readonly typed: Bytes;
}

const MOST_GUESSES = 3;

/** Fixes that turn a mistyped code into a real one whose parameters fit, the likeliest first. */
export function nearestCommands(command: Command, model: Model): Repair[] {
  const miscased = miscasedCommands(command, model);
  return miscased.length > 0 ? miscased : guessesAmong(COMMANDS, Infinity, command, model);
}

/** The fix for two exchanged keys that happen to spell another model's command: `WF` for `FW`. */
export function transposedCommands(command: Command, model: Model): Repair[] {
  return guessesAmong(
    COMMANDS.filter((spec) => !takesAnything(spec)),
    1,
    command,
    model,
  );
}

function guessesAmong(specs: readonly CommandSpec[], mostCost: number, command: Command, model: Model): Repair[] {
  const { body } = command.reading;
  const guesses = specs
    .flatMap((spec) => [0, 1, -1].map((more) => ({ spec, typed: body.slice(0, spec.code.length + more) })))
    .map((guess) => ({ ...guess, cost: costOf(guess) }))
    .filter((guess) => guess.cost < mostCost && fits(guess, body, model))
    .sort((a, b) => a.cost - b.cost);
  const distinct = guesses.filter(({ spec }, index) => guesses.findIndex((each) => each.spec === spec) === index);
  return distinct.slice(0, MOST_GUESSES).map((guess) => fixFor(command, guess, false));
}

/** The fix for a code in lower case, or with `l` for `I`, as scanned manuals have it. */
export function miscasedCommands(command: Command, model: Model): Repair[] {
  const { body } = command.reading;
  const [best] = COMMANDS.map((spec) => ({ spec, typed: body.slice(0, spec.code.length) }))
    .filter(({ spec: { code }, typed }) => typed !== code && spellingsOf(typed).includes(code))
    .filter((guess) => fits(guess, body, model))
    .sort((a, b) => b.typed.length - a.typed.length);
  return best ? [fixFor(command, best, true)] : [];
}

function spellingsOf(typed: Bytes): Bytes[] {
  return [typed.toUpperCase(), typed.replaceAll("l", "I").toUpperCase()];
}

/** How unlikely a slip is: two keys exchanged, a neighbouring key, any other key, or one too many or too few. */
function costOf({ spec, typed }: Guess): number {
  const [{ code }, capitals] = [spec, typed.toUpperCase()];
  const takesNothing = spec.forms.every(({ parts }) => parametersOf(parts).length === 0);
  // Any one key is one slip away from these, so their fitting is no evidence.
  if (typed === "" || (code.length === 1 && (takesAnything(spec) || takesNothing))) return Infinity;
  const rarity = spec.role === "setting" || spec.role === "memory" ? 0.5 : 0;
  if (capitals.length === code.length && [...capitals].sort().join() === [...code].sort().join()) return rarity;
  if (distance(capitals, code) !== 1) return Infinity;
  if (capitals.length !== code.length) return 3 + rarity;
  const at = [...code].findIndex((key, index) => key !== capitals[index]);
  return (areAlike(code[at]!, capitals[at]!) ? 1 : 2) + rarity;
}

function takesAnything({ forms }: CommandSpec): boolean {
  return forms.some(({ parts: [first] }) => typeof first === "object" && first.kind === "text");
}

/** The keyboard's rows, and a letter that looks like a digit. */
const NEIGHBOURS = "1234567890 QWERTYUIOP ASDFGHJKL ZXCVBNM O0";

function areAlike(key: string, other: string): boolean {
  return NEIGHBOURS.includes(key + other) || NEIGHBOURS.includes(other + key);
}

function fits({ spec, typed }: Guess, body: Bytes, model: Model): boolean {
  const reading = readCommand(spec.code + body.slice(typed.length), model);
  return reading.spec === spec && reading.support === "yes" && reading.faults.length === 0;
}

/** The ESC is replaced too, because the manuals' tags write it and the code as one. */
function fixFor({ start }: Command, { spec, typed }: Guess, isSafe: boolean): Repair {
  return {
    title: `Change to ${codeOf(spec)} (${spec.title})`,
    isSafe,
    edits: [{ at: { start, end: start + 1 + typed.length }, bytes: ESC + spec.code }],
  };
}
