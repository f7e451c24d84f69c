import type { ByModel, Model } from "../models/model";

/** One piece of a command's form. A plain string stands for itself, such as a comma or the `V` of `A1`. */
export type Part = string | Parameter | Group;

export type Parameter = NumberParameter | ChoiceParameter | PatternParameter | TextParameter | CountedParameter;

export type Range = readonly [min: number, max: number];

/**
 * What the printer does with a value that is not allowed, if it does not drop the command. It makes the fault a
 * warning. A function says so for some values or models, and gives undefined for the rest.
 */
export type Otherwise = string | ((text: string, model: Model) => string | undefined);

interface Named<Name extends string> {
  /** Lower-case words, as a message would say them: "narrow bar". Unique within a form. */
  readonly name: Name;
  readonly help?: string;
  /** No source gives the limit on this model, so passing it is a warning and the command still acts. */
  readonly unconfirmed?: ByModel<boolean>;
  readonly otherwise?: Otherwise;
}

/** A number under which the printer stores something: where it is stored, and where it is recalled or cleared. */
export interface MemoryUse {
  /** What is stored, as a message would say it: "graphic", "format", "overlay". */
  readonly area: string;
  readonly action: "store" | "recall";
}

export interface NumberParameter<Name extends string = string> extends Named<Name> {
  readonly kind: "number";
  /** An exact count of digits, or the fewest and the most. */
  readonly digits: ByModel<number | Range>;
  /** Without a range, the values in `meanings` are the only ones allowed. */
  readonly range?: ByModel<Range>;
  /** Values with a meaning of their own, allowed even outside the range: `{ 0: "automatic" }`. */
  readonly meanings?: ByModel<Readonly<Record<number, string>>>;
  readonly sign?: "optional" | "required";
  /** "dots" are also shown in mm, and are scaled when a job moves to another resolution. */
  readonly unit?: string;
  /** What the limit is called in a message: "print width". */
  readonly limitName?: string;
  readonly memory?: MemoryUse;
}

export interface ChoiceParameter<Name extends string = string> extends Named<Name> {
  readonly kind: "choice";
  /** Each spelling with its meaning. */
  readonly choices: ByModel<Readonly<Record<string, string>>>;
}

export interface PatternParameter<Name extends string = string> extends Named<Name> {
  readonly kind: "pattern";
  /** Matched where the parameter starts; needs no anchor. */
  readonly pattern: RegExp;
  /** Finishes "needs …": "12 digits, three for each part of the address". */
  readonly expected: string;
  /** Says what is wrong with a value of the right shape, as a clause: "there is no month 13". */
  readonly objection?: (text: string) => string | undefined;
  readonly describe?: (text: string) => string;
  readonly memory?: MemoryUse;
}

/** Runs to the end of the command, or up to `until`. It may be empty unless `length` says otherwise. */
export interface TextParameter<Name extends string = string> extends Named<Name> {
  readonly kind: "text";
  readonly until?: string;
  /** The fewest and the most bytes. */
  readonly length?: ByModel<Range>;
}

/** Data whose length earlier parameters give. It may hold ESC unless it is hex. */
export interface CountedParameter<Name extends string = string> extends Named<Name> {
  readonly kind: "counted";
  /** "binary" data holds no placeholders. "hex" has two digits a byte. */
  readonly content: "text" | "hex" | "binary";
  /** The parameters whose product, times `times`, is the length in bytes. With none, the length is `times`. */
  readonly countedBy: readonly string[];
  readonly times?: ByModel<number>;
}

export interface Group<Parts extends readonly Part[] = readonly Part[]> {
  readonly kind: "optional" | "repeated";
  readonly parts: Parts;
}

type Details<P extends Parameter> = Omit<P, "kind" | "name">;

export function number<Name extends string>(name: Name, details: Details<NumberParameter>): NumberParameter<Name> {
  return { kind: "number", name, ...details };
}

export function dots<Name extends string>(name: Name, details: Details<NumberParameter>): NumberParameter<Name> {
  return number(name, { unit: "dots", ...details });
}

export function choice<Name extends string>(
  name: Name,
  choices: ChoiceParameter["choices"],
  details: Omit<Details<ChoiceParameter>, "choices"> = {},
): ChoiceParameter<Name> {
  return { kind: "choice", name, choices, ...details };
}

export function pattern<Name extends string>(name: Name, details: Details<PatternParameter>): PatternParameter<Name> {
  return { kind: "pattern", name, ...details };
}

export function text<Name extends string>(name: Name, details: Details<TextParameter> = {}): TextParameter<Name> {
  return { kind: "text", name, ...details };
}

export function counted<Name extends string>(name: Name, details: Details<CountedParameter>): CountedParameter<Name> {
  return { kind: "counted", name, ...details };
}

export function optional<const Parts extends readonly Part[]>(...parts: Parts): Group<Parts> {
  return { kind: "optional", parts };
}

/** Zero or more times. */
export function repeated<const Parts extends readonly Part[]>(...parts: Parts): Group<Parts> {
  return { kind: "repeated", parts };
}

/** The parameters of a form, in order, without its punctuation. */
export function parametersOf(parts: readonly Part[]): Parameter[] {
  return parts.flatMap((part) => (typeof part === "string" ? [] : "parts" in part ? parametersOf(part.parts) : [part]));
}
