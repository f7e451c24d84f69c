import type { Span } from "../../../base/span";
import type { Characters } from "../syntax/literals";
import type { NodeOf } from "../syntax/nodes";

export type Value = Text | Num | Constant | Unknown | List | Instance | Callable;

/** A string or a run of bytes, each part of which knows where it was written. */
export interface Text {
  readonly kind: "text";
  readonly pieces: readonly Piece[];
  /** The pieces' characters, with `HOLE` for each hole. */
  readonly flat: string;
  readonly isCharacter?: boolean;
  readonly isBytes?: boolean;
  /** It is a sample for the variable of this name, so it may as well be a number or a flag. */
  readonly sampleOf?: string;
  readonly regExpFlags?: string;
  /** It is the name of a member of an enumeration, which is also this number, and may be this object. */
  readonly enumerator?: { readonly number: Value; readonly object?: Instance };
}

export type Piece = Known | Hole;

export const HOLE = "\ufffc";

/** The calls, and the loops that are read only once, that led to a place in the program. */
export interface Trail {
  readonly kind: "call" | "loop" | "long-loop";
  readonly at: Span;
  readonly outer: Trail | undefined;
}

export interface Place extends Span {
  readonly trail: Trail | undefined;
}

interface Placed extends Place {
  /** Where it came into the job. That is its start, unless it is a constant's. */
  readonly site: number;
  /** What the program turns it into bytes with, if we saw that. */
  readonly encoding?: string;
}

export interface Known extends Placed, Characters {
  /** The number whose digits these are. */
  readonly number?: Num;
  /** What is written in its place, and swapped for it later: `<ESC>`. */
  readonly standIn?: string;
  readonly given?: Given;
  /** It has no characters, and marks a replacement that was not carried out. */
  readonly isUnfollowed?: boolean;
}

/** A variable that would be unknown, but for a sample or its default. */
export interface Given {
  readonly name: string;
  readonly by: "sample" | "default";
}

export interface Hole extends Placed {
  readonly kind: "hole";
  readonly value: Unknown;
  /** As a placeholder writes it after its name: `:D5`. */
  readonly format?: string;
  /** It is all that one statement adds. */
  readonly standsAlone?: boolean;
}

export interface Num {
  readonly kind: "number";
  readonly value: number;
  readonly isReal: boolean;
  readonly at: Span;
  /** As the language writes it in a string, if that is not just its digits. */
  readonly spelling?: string;
  /** `at` holds just this number, so an edit there changes it. */
  readonly isWritten?: boolean;
  /** Where the numbers start that it was worked out from. */
  readonly sources: readonly number[];
  readonly countsCharacters?: boolean;
  readonly given?: Given;
}

export interface Constant {
  readonly kind: "constant";
  readonly value: boolean | null;
  readonly spelling?: string;
}

export interface Unknown {
  readonly kind: "unknown";
  readonly name: string;
  /** The variables that a sample can be given for. */
  readonly inputs: readonly string[];
  /** It is an offset plus a constant, and this is its value with the offset at 0. */
  readonly assumed?: number;
  readonly countsCharacters?: boolean;
  /** Where its value is worked out, if by more than a format. */
  readonly computedAt?: Span;
  readonly isCall?: boolean;
  /** It was declared with no value, so text that is added to it starts afresh. */
  readonly isUnset?: boolean;
  /** It may hold whole commands. */
  readonly isGap?: boolean;
  /** What it is if it is two strings joined, rather than two numbers added. */
  readonly asText?: Text;
  readonly test?: Test;
  /** Where it is written, if it waits in a list to be joined somewhere else. */
  readonly at?: Place;
}

/** A condition, in a form that is the same however it is written. */
export interface Test {
  readonly key: string;
  readonly isNegated: boolean;
  /** A name that equals one constant equals no other. */
  readonly equality?: { readonly name: string; readonly constant: string };
  /** The outcome to show first, if one is more usual. */
  readonly usually?: boolean;
}

/** An array, a table or a builder. */
export interface List {
  readonly kind: "list";
  readonly items: Value[];
  keys?: Value[];
  readonly builds?: "text" | "bytes";
  /** What goes before, between and after the items of Java's `StringJoiner`. */
  readonly joiner?: readonly [before: Text, between: Text, after: Text];
  /** It grew in a loop that was read once, so its length is not known. */
  isOpen?: boolean;
  /** Code that we cannot follow has changed it. */
  isDoubted?: boolean;
  /** It is no global, and no other code has had it, so a key that it lacks has no value. */
  isAllSeen?: boolean;
}

export interface Instance {
  readonly kind: "instance";
  readonly type: NodeOf<"class">;
  readonly fields: Map<string, Value>;
  /** It stands for the class itself, and for any object of it that we did not see made. */
  readonly isClass: boolean;
  isConstructed?: boolean;
}

export interface Callable {
  readonly kind: "function";
  readonly overloads: readonly NodeOf<"function">[];
  /** Undefined at the top of the file. */
  readonly scope: Scope | undefined;
  readonly self?: Value;
}

export interface Scope {
  readonly variables: Map<string, Value>;
  readonly outer: Scope | undefined;
  readonly self?: Value;
  /** The names that `global` has given to an outer scope. */
  shared?: readonly string[];
}

export const NOTHING: Constant = { kind: "constant", value: null };

export function flag(value: boolean): Constant {
  return { kind: "constant", value };
}

export function listOf(items: Value[], builds?: List["builds"]): List {
  return { kind: "list", items, builds };
}

export function computed(value: number, at: Span, from: readonly Num[] = [], isReal = !Number.isInteger(value)): Num {
  const sources = [...new Set(from.flatMap((number) => number.sources))];
  const [countsCharacters, given] = [
    from.some((each) => each.countsCharacters),
    from.find((each) => each.given)?.given,
  ];
  return { kind: "number", value, isReal, at, sources, countsCharacters, given };
}

/** Evaluation has used up its steps, or has made something too large. */
export class OverBudget extends Error {}
