import type { Dialect } from "../syntax/dialect";
import type { Run } from "./run";
import { toText } from "./text";
import { type Place, type Text, type Value } from "./values";

/**
 * A function of a language's library. A method gets its object as the first argument. It gives undefined for
 * arguments that it does not know what to do with.
 */
export type BuiltIn = (args: readonly [Value, ...(Value | undefined)[]], call: BuiltInCall) => Value | undefined;

export interface BuiltInCall {
  readonly run: Run;
  /** In lower case. */
  readonly name: string;
  readonly here: Place;
  readonly family: Dialect["family"];
  readonly isMethod: boolean;
  readonly named: ReadonlyMap<string, Value>;
  /** Where each argument is written. */
  readonly places: readonly Place[];
  /** Sets the call's `out` argument, if it has one. */
  output?(value: Value): void;
}

/** The keys are lists of names, in lower case. */
export type BuiltIns = Readonly<Record<string, BuiltIn>>;

export function given(values: readonly (Value | undefined)[]): Value[] {
  return values.filter((value) => value !== undefined);
}

/** Something unknown stays itself, under its own name. */
export function onText(
  change: (text: Text, args: readonly (Value | undefined)[], call: BuiltInCall) => Value | undefined,
): BuiltIn {
  return ([subject, ...args], call) => {
    if (subject.kind === "unknown" && !subject.asText) return subject;
    const isText = subject.kind !== "list" || subject.builds !== undefined || subject.joiner !== undefined;
    return isText && subject.kind !== "instance" ? change(toText(subject, call.places[0]!), args, call) : undefined;
  };
}
