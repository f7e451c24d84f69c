// The words that hover, completion and signature help share.
import type { Size } from "../label/shape";
import { supportOf, type CommandSpec } from "../language/grammar/command-spec";
import { limitsOf, type Limits } from "../language/grammar/limits";
import { parametersOf, type Parameter } from "../language/grammar/parameters";
import { longestDots, type Model } from "../language/models/model";
import { counted, rangeInWords } from "../messages/wording";
import { formsOn } from "./parameter-at";

/** What a model allows for a parameter, in a few words: "1–832 dots, 1–4 digits". */
export function describeLimits(spec: CommandSpec, parameter: Parameter, model: Model): string {
  const { digits, range, meanings, isUnconfirmed } = limitsOf(spec, parameter, model);
  const doubt = isUnconfirmed ? " (unconfirmed)" : "";
  switch (parameter.kind) {
    case "number": {
      const others = Object.keys(meanings).filter((key) => !range || Number(key) < range[0] || Number(key) > range[1]);
      const span = range && [rangeInWords(range), parameter.unit].filter(Boolean).join(" ");
      const values = [span, abridged(others)].filter(Boolean).join(" or ");
      const width = digits[0] === digits[1] ? counted(digits[0], "digit") : `${rangeInWords(digits)} digits`;
      return values ? `${values}${doubt}, ${width}` : width;
    }
    case "choice":
      return abridged(Object.keys(meaningsInAnyForm(spec, parameter, model))) + doubt;
    case "pattern":
      return parameter.expected;
    case "text":
      return range && Number.isFinite(range[1]) ? `${rangeInWords(range)} bytes${doubt}` : "";
    case "counted":
      return parameter.countedBy.length > 0 ? `counted by ${parameter.countedBy.join(" and ")}` : "";
  }
}

/** A choice may be what tells a command's forms apart, as the H and B of `G` do. Each form then has only its own. */
export function meaningsInAnyForm(spec: CommandSpec, parameter: Parameter, model: Model): Limits["meanings"] {
  const namesakes = formsOn(spec, model)
    .flatMap(({ parts }) => parametersOf(parts))
    .filter(({ kind, name }) => kind === "choice" && name === parameter.name);
  return Object.fromEntries(
    [...namesakes, parameter].flatMap((each) => Object.entries(limitsOf(spec, each, model).meanings)),
  );
}

/** "3 blocks of 8 dots", "1 block of 8 dots". */
export function withUnit(value: number, unit = ""): string {
  return `${value} ${value === 1 ? unit.replace(/^(\w{3,})(?<!che)s\b/, "$1") : unit}`.trim();
}

const MOST_LISTED = 12;

function abridged(values: readonly string[]): string {
  const shown = values.slice(0, MOST_LISTED).filter(Boolean).join(", ");
  return values.length > MOST_LISTED ? `${shown}…` : shown;
}

/** Undefined if the model has the command. */
export function describeLack(spec: CommandSpec, model: Model): string | undefined {
  return { yes: undefined, unknown: `not documented for ${model.id}`, no: `not on ${model.id}` }[
    supportOf(spec, model)
  ];
}

export function describeModel(model: Model): string {
  if (model.isGeneric) return `accepts what any model accepts; ${model.dpi} dpi`;
  const size = describeSize({ width: model.widthDots, height: longestDots(model) }, model);
  return `${model.dpi} dpi, up to ${size}`;
}

export function describeSize({ width, height }: Size, model: Model): string {
  return `${toMm(width, model)} × ${toMm(height, model)} mm`;
}

/** To a tenth of a millimetre, or a hundredth for what is as thin as a bar. */
export function toMm(dots: number, { dotsPerMm }: Model): number {
  const mm = dots / dotsPerMm;
  return Number(mm.toFixed(Math.abs(mm) < 1 ? 2 : 1));
}

export function toInches(dots: number, model: Model): number {
  const inches = dots / model.dotsPerMm / 25.4;
  return Number(inches.toFixed(Math.abs(inches) < 0.1 ? 3 : 2));
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
