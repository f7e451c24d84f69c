import type { Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { limitsOf } from "../../language/grammar/limits";
import { forModel, type Model } from "../../language/models/model";
import type { Choice, Control, Property, PropertyValue } from "../../messages/controls";
import { rangeInWords } from "../../messages/wording";
import { capitalised } from "../describe";
import type { Found } from "./draft";

/** A property, and what setting it gives. */
export interface Knob<Result> {
  readonly property: Property;
  set(value: PropertyValue): Result;
}

/** A knob for one parameter, with the choices or the range that the command table gives it on this model. */
export function parameterKnob<Result>(
  found: Found,
  model: Model,
  write: (value: Bytes | number) => Result,
  name?: string,
): Knob<Result> | undefined {
  const control = controlOf(found, model);
  const { parameter, of, hasPlaceholder } = found;
  return (
    control && {
      property: {
        ...control,
        key: parameter.name,
        name: name ?? capitalised(parameter.name),
        help: withoutMarkup(parameter.help ?? of.spec.help),
        locked: hasPlaceholder ? "A placeholder gives this." : undefined,
      },
      set: (value) => write(typeof value === "number" ? value : String(value)),
    }
  );
}

/** Refuses a value that the panel does not offer. */
export function turn<Result>(knobs: readonly Knob<Result>[], key: string, value: PropertyValue): Result {
  const knob = knobs.find(({ property }) => property.key === key);
  if (!knob) throw new Refusal(`There is no "${key}" to set here.`);
  const { property } = knob;
  if (property.locked) throw new Refusal(`${property.name} cannot be changed. ${property.locked}`);
  if (
    typeof value !== typeof property.value ||
    (property.kind === "choice" && !property.choices.some((each) => each.value === value))
  ) {
    throw new Refusal(`${property.name} cannot be ${JSON.stringify(value)}.`);
  }
  if (
    property.kind === "number" &&
    !(Number.isInteger(value) && Number(value) >= property.least && Number(value) <= property.most)
  ) {
    throw new Refusal(`${property.name} can be ${rangeInWords([property.least, property.most])}, not ${value}.`);
  }
  return knob.set(value);
}

export function withoutMarkup(help: string): string {
  return help.replaceAll("`", "");
}

function controlOf({ of, parameter, text, value }: Found, model: Model): Control | undefined {
  const { range, meanings } = limitsOf(of.spec, parameter, model);
  if (parameter.kind === "number" && range) {
    // A value such as 0 for "automatic" lies outside the range.
    const ends = [...range, ...Object.keys(meanings).map(Number)];
    return {
      kind: "number",
      value: value || 0,
      least: Math.min(...ends),
      most: Math.max(...ends),
      unit: parameter.unit,
    };
  }
  if (parameter.kind !== "number" && parameter.kind !== "choice") return undefined;
  // `generic` accepts what any model does, but is offered only what its own series has.
  const all = parameter.kind === "choice" ? forModel(parameter.choices, model) : meanings;
  const current = parameter.kind === "choice" ? text : String(value);
  const choices: Choice[] = Object.entries({ [current]: meanings[current] ?? current, ...all }).map(
    ([key, meaning]) => ({
      value: key,
      text: parameter.name === "error correction" && /^[A-Z]$/.test(key) ? `${key}, ${meaning}` : capitalised(meaning),
    }),
  );
  const order = Object.keys(all);
  choices.sort((a, b) => order.indexOf(a.value) - order.indexOf(b.value));
  return choices.length > 1 ? { kind: "choice", value: current, choices } : undefined;
}
