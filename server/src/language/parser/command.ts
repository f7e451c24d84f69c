import type { Bytes } from "../../base/bytes";
import type { Span } from "../../base/span";
import type { CommandSpec, Form, Support } from "../grammar/command-spec";
import type { CountedParameter, Parameter } from "../grammar/parameters";

/**
 * A span of a passage's bytes. One that names its passage can be told to the user from any other, as a field of a
 * stored format must be. One that does not is taken to be in the passage at hand.
 */
export interface Stretch extends Span {
  readonly passage?: object;
}

/** A command in the wire bytes. Its span starts at its ESC, and leaves out line breaks and framing after it. */
export interface Command<Values = object> extends Stretch {
  /** Missing for an unknown command. */
  readonly spec: CommandSpec | undefined;
  readonly reading: Reading;
  /** Its parameters by name. They can be read once the compiler knows which command this is. */
  readonly values: Values;
}

/** A use of an entry, or of any of several, that the printer takes. */
export type CommandOf<Spec extends CommandSpec> = Command<NonNullable<Spec["valuesType"]>>;

/** The name of one of a command's parameters. */
export type NameIn<Values> = keyof Values & string;

/** What a command's bytes say. Equal commands share one reading, so its offsets count from the command's ESC. */
export interface Reading {
  /** The bytes after the ESC. */
  readonly body: Bytes;
  readonly spec: CommandSpec | undefined;
  readonly form: Form | undefined;
  readonly support: Support;
  /** The parameters that could be read, in order. */
  readonly args: readonly Argument[];
  /** If a placeholder stands for several parameters: all of them as the preview takes them, with samples for those. */
  readonly samples?: readonly Argument[];
  readonly values: object;
  readonly faults: readonly Fault[];
  readonly placeholders: readonly Placeholder[];
  /** The printer ignores it. */
  readonly isDropped: boolean;
  /** See `Memo`. */
  readonly memos: unknown[];
}

export interface Argument extends Span {
  readonly parameter: Parameter;
  /** As written; for a choice that a placeholder stands for, a sample. */
  readonly text: Bytes;
  /** The text as a number, or NaN; for a placeholder, a sample. */
  readonly value: number;
  readonly hasPlaceholder: boolean;
}

export interface Placeholder extends Span {
  readonly name: string;
}

export interface Consequence {
  readonly drops: boolean;
  /** No source says that this model drops it, but no model is known to take it, so the preview does. */
  readonly isUndrawable?: boolean;
  /** What the printer does instead of dropping the command, where the table says. */
  readonly outcome?: string;
}

export type Fault = Span &
  Consequence &
  (
    | { readonly kind: "malformed"; readonly wanted: Parameter | string | undefined }
    | { readonly kind: "digit-count" | "out-of-range" | "bad-choice" | "bad-length"; readonly argument: Argument }
    | { readonly kind: "bad-value"; readonly argument: Argument; readonly objection: string }
    | { readonly kind: "blank" | "line-break" }
    | { readonly kind: "bad-hex"; readonly argument: Argument }
    | { readonly kind: "wrong-count"; readonly argument: Argument; readonly declared: number; readonly actual: number }
  );

/** Whether it is one of these, and the printer takes it. */
export function isTaken<Specs extends readonly CommandSpec[]>(
  command: Command | undefined,
  ...specs: Specs
): command is CommandOf<Specs[number]> {
  return isUseOf(command, ...specs) && !command.reading.isDropped;
}

/** Whether it is one of these, dropped or not. A dropped command may lack any of its values. */
export function isUseOf<Specs extends readonly CommandSpec[]>(
  command: Command | undefined,
  ...specs: Specs
): command is Command<Partial<NonNullable<Specs[number]["valuesType"]>>> {
  return specs.includes(command?.spec as CommandSpec);
}

/** A repeated parameter gives its first value. A number with no digits gives 0. */
export function valuesOf(args: readonly Argument[]): object {
  const values: Record<string, number | Bytes> = {};
  for (const { parameter, text, value } of args)
    values[parameter.name] ??= parameter.kind === "number" ? value || 0 : text;
  return values;
}

/** A parameter as it is written, with its place. */
export function argumentOf<Values>({ reading }: Command<Values>, name: NoInfer<NameIn<Values>>): Argument | undefined {
  for (const argument of reading.samples ?? reading.args) if (argument.parameter.name === name) return argument;
  return undefined;
}

/** The wire span of a part of a command, such as an argument or a fault. */
export function spanIn(command: Command, part: Span): Stretch {
  return { start: command.start + part.start, end: command.start + part.end, passage: command.passage };
}

/** The wire span of a named parameter, or of the whole command if it is not there. */
export function spanOf<Values extends object>(command: Command<Values>, name: NoInfer<NameIn<Values>>): Stretch {
  const argument = argumentOf(command, name);
  return argument ? spanIn(command, argument) : command;
}

export function isTemplate(command: Command): boolean {
  return command.reading.placeholders.length > 0;
}

/** What the counted data that ends a command holds, if it ends in any. */
export function countedContentOf({ args }: Reading): CountedParameter["content"] | undefined {
  const last = args.at(-1)?.parameter;
  return last?.kind === "counted" ? last.content : undefined;
}
