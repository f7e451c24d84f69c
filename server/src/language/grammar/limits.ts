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

function ownLimits(parameter: Parameter, model: Model): Limits {
  // The print area is the model's own, whichever series it takes its commands from.
  const isBorrowed = !hasSourcedCommands(model) && !("limitName" in parameter && parameter.limitName);
  const isUnconfirmed = isBorrowed || forModel(parameter.unconfirmed ?? false, model);
  const none: Limits = { digits: [0, 0], range: undefined, meanings: NO_MEANINGS, isUnconfirmed };
  if (parameter.kind === "choice") return { ...none, meanings: forModel(parameter.choices, model) };
  if (parameter.kind === "text") return { ...none, range: forModel(parameter.length, model) };
  if (parameter.kind !== "number") return none;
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
  const ordered = models.toSorted((a, b) => Number(a.series === chosen.series) - Number(b.series === chosen.series));
  const all = (ordered.length > 0 ? ordered : [GENERIC]).map((model) => ownLimits(parameter, model));
  const ranges = all.flatMap(({ range }) => (range ? [range] : []));
  const meanings = all.map((each) => each.meanings).filter((each, index, list) => each !== list[index - 1]);
  const isUnlimited = ranges.length === 0 || (parameter.kind === "text" && ranges.length < all.length);
  return {
    digits: hull(all.map(({ digits }) => digits)),
    range: isUnlimited ? undefined : hull(ranges),
    meanings: Object.assign({}, ...meanings) as Limits["meanings"],
    isUnconfirmed: all.every(({ isUnconfirmed }) => isUnconfirmed),
  };
}

function hull(ranges: readonly Range[]): Range {
  return [Math.min(...ranges.map(([min]) => min)), Math.max(...ranges.map(([, max]) => max))];
}

function entryOf<Key, InnerKey, Value>(maps: Map<Key, Map<InnerKey, Value>>, key: Key): Map<InnerKey, Value> {
  return maps.get(key) ?? maps.set(key, new Map()).get(key)!;
}
