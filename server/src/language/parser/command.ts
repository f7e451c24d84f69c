import type { Bytes } from "../bytes";
import type { CommandSpec, Form, Support } from "../grammar/command-spec";
import type { CountedParameter, Parameter } from "../grammar/parameters";
import { movedBy, type Span } from "../span";

/** A command in the wire bytes. Its span starts at its ESC, and leaves out line breaks and framing after it. */
export interface Command extends Span {
  /** Missing for an unknown command. */
  readonly spec: CommandSpec | undefined;
  readonly reading: Reading;
}

/** What a command's bytes say. Equal commands share one reading, so its offsets count from the command's ESC. */
export interface Reading {
  /** The bytes after the ESC. */
  readonly body: Bytes;
  readonly spec: CommandSpec | undefined;
  readonly form: Form | undefined;
  readonly support: Support;
  /** The parameters that could be read, in order. */
  readonly args: readonly Argument[];
  readonly faults: readonly Fault[];
  readonly placeholders: readonly Placeholder[];
  /** The printer ignores it. */
  readonly isDropped: boolean;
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

export type Fault = Span & { readonly drops: boolean } & (
    | { readonly kind: "malformed"; readonly wanted: Parameter | string | undefined }
    | { readonly kind: "digit-count" | "out-of-range" | "bad-choice" | "bad-length"; readonly argument: Argument }
    | { readonly kind: "bad-value"; readonly argument: Argument; readonly objection: string }
    | { readonly kind: "blank" }
    | { readonly kind: "bad-hex"; readonly argument: Argument }
    | { readonly kind: "wrong-count"; readonly argument: Argument; readonly declared: number; readonly actual: number }
  );

export function argumentOf({ reading }: Command, name: string): Argument | undefined {
  for (const argument of reading.args) if (argument.parameter.name === name) return argument;
  return undefined;
}

export function numberOf(command: Command, name: string, fallback = 0): number {
  const value = argumentOf(command, name)?.value;
  return value === undefined || Number.isNaN(value) ? fallback : value;
}

export function textOf(command: Command, name: string, fallback = ""): Bytes {
  return argumentOf(command, name)?.text ?? fallback;
}

/** The wire span of a part of a command, such as an argument or a fault. */
export function spanIn(command: Command, part: Span): Span {
  return movedBy(part, command.start);
}

/** The wire span of a named parameter, or of the whole command if it is not there. */
export function spanOf(command: Command, name: string): Span {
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
