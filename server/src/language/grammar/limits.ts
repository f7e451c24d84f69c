import { forModel, hasSourcedCommands, type Model } from "../models/model";
import { GENERIC, MODELS } from "../models/models";
import { supportOf, type CommandSpec } from "./command-spec";
import { parametersOf, type Parameter, type Range } from "./parameters";

/** What one model allows for one parameter. */
export interface Limits {
  readonly digits: Range;
  /** Of a number's value, or of a text's length. */
  readonly range: Range | undefined;
  /** A choice's spellings, or a number's special values, each with its meaning. */
  readonly meanings: Readonly<Record<string, string>>;
  readonly isUnconfirmed: boolean;
}

const known = new Map<Model, Map<CommandSpec, Map<Parameter, Limits>>>();

/** On `generic`, and on a model that lacks the command, these are the widest limits of any model that has it. */
export function limitsOf(spec: CommandSpec, parameter: Parameter, model: Model): Limits {
  const limits = entryOf(entryOf(known, model), spec);
  let found = limits.get(parameter);
  if (!found) {
    const models = modelsWith(spec, parameter);
    found = models.includes(model) ? ownLimits(parameter, model) : widestLimits(parameter, models, model);
    limits.set(parameter, found);
  }
  return found;
}

const knownSpellings = new WeakMap<Limits, readonly string[]>();

/** A choice's values on any model. */
export function spellingsOf(spec: CommandSpec, parameter: Parameter, model: Model): readonly string[] {
  const limits = limitsOf(spec, parameter, model);
  let spellings = knownSpellings.get(limits);
  if (!spellings) {
    spellings = Object.keys({ ...limitsOf(spec, parameter, GENERIC).meanings, ...limits.meanings });
    knownSpellings.set(limits, spellings);
  }
  return spellings;
}

/** What the printer does with a value past the limits, if it does not drop the command. */
export function outcomeOf({ otherwise }: Parameter, text: string, model: Model): string | undefined {
  return typeof otherwise === "function" ? otherwise(text, model) : otherwise;
}

export function allows({ range, meanings }: Limits, value: number): boolean {
  return (range !== undefined && value >= range[0] && value <= range[1]) || value in meanings;
}

/** The real models that a source gives this command, or one parameter of it. */
export function modelsWith(spec: CommandSpec, parameter?: Parameter): Model[] {
  const forms = spec.forms.filter((form) => !parameter || parametersOf(form.parts).includes(parameter));
  return MODELS.filter((model) => !model.isGeneric && forms.some((form) => supportOf(spec, model, form) === "yes"));
}

const NO_MEANINGS: Limits["meanings"] = {};
const NO_DIGITS: Range = [0, 0];

function ownLimits(parameter: Parameter, model: Model): Limits {
  // The print area is the model's own, whichever series it takes its commands from.
  const isBorrowed = !hasSourcedCommands(model) && !("limitName" in parameter && parameter.limitName);
  const isUnconfirmed = isBorrowed || forModel(parameter.unconfirmed ?? false, model);
  if (parameter.kind !== "number") {
    const range = parameter.kind === "text" ? forModel(parameter.length, model) : undefined;
    const meanings = parameter.kind === "choice" ? forModel(parameter.choices, model) : NO_MEANINGS;
    return { digits: NO_DIGITS, range, meanings, isUnconfirmed };
  }
  const digits = forModel(parameter.digits, model);
  return {
    digits: typeof digits === "number" ? [digits, digits] : digits,
    range: forModel(parameter.range, model),
    meanings: forModel(parameter.meanings ?? NO_MEANINGS, model),
    isUnconfirmed,
  };
}

function widestLimits(parameter: Parameter, models: readonly Model[], chosen: Model): Limits {
  // The chosen model's series comes last, so that its meanings win.
  const ordered = [
    ...models.filter(({ series }) => series !== chosen.series),
    ...models.filter(({ series }) => series === chosen.series),
  ];
  const meanings: Record<string, string> = {};
  let [digits, range, last]: [Range?, Range?, Limits["meanings"]?] = [];
  let [isUnlimited, isUnconfirmed] = [false, true];
  // Each start of the command does this for each parameter that it meets, so it is one plain loop.
  for (const model of ordered.length > 0 ? ordered : [GENERIC]) {
    const own = ownLimits(parameter, model);
    digits = hull(digits, own.digits);
    if (own.range) range = hull(range, own.range);
    else isUnlimited ||= parameter.kind === "text";
    if (own.meanings !== last) Object.assign(meanings, (last = own.meanings));
    isUnconfirmed &&= own.isUnconfirmed;
  }
  return { digits: digits!, range: isUnlimited ? undefined : range, meanings, isUnconfirmed };
}

function hull(a: Range | undefined, b: Range): Range {
  return !a || a === b ? b : [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

function entryOf<Key, InnerKey, Value>(maps: Map<Key, Map<InnerKey, Value>>, key: Key): Map<InnerKey, Value> {
  return maps.get(key) ?? maps.set(key, new Map()).get(key)!;
}
