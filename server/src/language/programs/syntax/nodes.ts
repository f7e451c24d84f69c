// The one small language that every reader turns its own into. Statements are expressions too.
import type { Span } from "../../../base/span";
import type { Characters } from "./literals";

export type Node = Span &
  (
    | { readonly kind: "text"; readonly parts: readonly (Characters | Node)[]; readonly isCharacter?: boolean }
    | { readonly kind: "number"; readonly value: number; readonly isReal: boolean }
    | { readonly kind: "constant"; readonly value: boolean | null }
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "member"; readonly of: Node; readonly name: string }
    /** With no index, it is the place after a list's last item. */
    | { readonly kind: "index"; readonly of: Node; readonly index: Node | undefined }
    | { readonly kind: "call"; readonly callee: Node; readonly args: readonly Item[]; readonly isNew?: boolean }
    | { readonly kind: "operation"; readonly operator: string; readonly operands: readonly Node[] }
    | { readonly kind: "list"; readonly items: readonly Item[] }
    | { readonly kind: "assign"; readonly target: Node; readonly value: Node; readonly operator?: string }
    | { readonly kind: "declare"; readonly target: Node; readonly value: Node | undefined }
    | { readonly kind: "global"; readonly names: readonly string[] }
    /** Its `locals` hide the variables of those names until it ends. */
    | { readonly kind: "block"; readonly body: readonly Node[]; readonly locals?: readonly string[] }
    | { readonly kind: "if"; readonly test: Node; readonly then: Node; readonly otherwise: Node | undefined }
    | { readonly kind: "switch"; readonly subject: Node | undefined; readonly cases: readonly Case[] }
    | { readonly kind: "while"; readonly test: Node | undefined; readonly step?: Node; readonly body: Node }
    | { readonly kind: "each"; readonly item: Node; readonly key?: Node; readonly of: Node; readonly body: Node }
    /** The body runs between what the value does on entry and on leaving. */
    | { readonly kind: "with"; readonly value: Node; readonly target?: Node; readonly body: Node }
    | { readonly kind: "exit"; readonly how: Exit; readonly value?: Node }
    | FunctionSyntax
    | ClassSyntax
    /** Its value cannot be known, but its parts still run. A broken one did not parse. */
    | { readonly kind: "opaque"; readonly parts: readonly Node[]; readonly isBroken?: boolean }
  );

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

export type Exit = "return" | "break" | "continue" | "throw" | "yield";

/** An argument, or an entry of a list or a table. */
export interface Item {
  readonly value: Node;
  readonly key?: Node;
  readonly isSpread?: boolean;
  /** The callee writes to it, as to C#'s `out`. */
  readonly isOutput?: boolean;
}

export interface Case {
  /** Empty for the default. A function among them is a test of the subject. */
  readonly values: readonly Node[];
  readonly body: Node;
  readonly fallsThrough?: boolean;
}

interface FunctionSyntax {
  readonly kind: "function";
  readonly name?: string;
  readonly parameters: readonly Parameter[];
  /** Read on first use: most functions of a program have nothing to do with labels. */
  body(): Node;
  /** Its body is in another file. */
  readonly isAbstract?: boolean;
  /** The value of its body is its result. */
  readonly isExpression?: boolean;
  /** It is called by naming it, as a property is. */
  readonly isGetter?: boolean;
  /** It yields once, to the body of a `with`. */
  readonly isContext?: boolean;
  /** What it calls the object that it is called on, if that is not `this`. */
  readonly receiver?: string;
}

export interface Parameter {
  readonly target: Node;
  readonly fallback?: Node;
  readonly isRest?: boolean;
  /** A constructor keeps it as a field. */
  readonly isField?: boolean;
  readonly isReference?: boolean;
  /** As written. It converts a number, and tells overloads apart. */
  readonly type?: string;
  /** It takes the named arguments that no other parameter does. */
  readonly isTable?: boolean;
}

interface ClassSyntax {
  readonly kind: "class";
  readonly name: string;
  readonly members: readonly Node[];
  /** What it is declared to inherit from, as written. */
  readonly heritage?: string;
}

/** Every reader gives constructors this name. */
export const CONSTRUCTOR = "constructor";
/** And this to the object, as its base class sees it. */
export const SUPER = "super";

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function nameNode({ start, end }: Span, name: string): Node {
  return { kind: "name", start, end, name };
}

export function blockNode({ start, end }: Span, body: readonly Node[]): Node {
  return { kind: "block", start, end, body };
}

/** A block in which these statements declare names of its own. */
export function scopeNode({ start, end }: Span, body: readonly Node[], declaring: readonly Node[] = body): Node {
  const locals = declaring.flatMap((node) =>
    node.kind === "declare" && node.target.kind === "name" ? [node.target.name] : [],
  );
  return { kind: "block", start, end, body, locals };
}

export function listNode({ start, end }: Span, values: readonly Node[]): Node {
  return { kind: "list", start, end, items: values.map((value) => ({ value })) };
}

export function operationNode({ start, end }: Span, operator: string, ...operands: readonly Node[]): Node {
  return { kind: "operation", start, end, operator, operands };
}

export function opaqueNode({ start, end }: Span, parts: readonly Node[] = [], isBroken = false): Node {
  return { kind: "opaque", start, end, parts, isBroken };
}

export function numberNode({ start, end }: Span, value: number, isReal = false): Node {
  return { kind: "number", start, end, value, isReal };
}

/** Text that the reader makes up, such as a key or a format. It cannot be edited. */
export function wordNode({ start, end }: Span, text: string): Node {
  return { kind: "text", start, end, parts: [{ kind: "characters", start, end, text }] };
}

/** A call of one of the evaluator's own functions. The mark keeps a program's own names from hiding it. */
export function builtInNode(span: Span, name: string, ...values: readonly Node[]): Node {
  return {
    kind: "call",
    ...spanOf(span),
    callee: nameNode(span, `#${name}`),
    args: values.map((value) => ({ value })),
  };
}

export function lambdaNode(span: Span, parameter: Node, body: Node): Node {
  return {
    kind: "function",
    ...spanOf(span),
    parameters: [{ target: parameter }],
    body: () => body,
    isExpression: true,
  };
}

/** `0x1B`, `&H1B`, `0o33`, `1_000L`, `2.5f`. `hasOctals` is for languages in which `033` is 27. */
export function readNumber(span: Span, written: string, hasOctals = false): Node {
  const digits = written
    .replaceAll("_", "")
    .replace(/^(?:&h|\$)/i, "0x")
    .replace(/^&o/i, "0o");
  const whole = /^0(?:x[\da-f]+|o[0-7]+|b[01]+)/i.exec(digits)?.[0];
  if (whole) return numberNode(span, Number(whole));
  if (hasOctals && /^0[0-7]+$/.test(digits)) return numberNode(span, parseInt(digits, 8));
  return numberNode(span, parseFloat(digits), /[.edfm]/i.test(digits));
}

export const WHOLE_TYPE = /^(?:s?byte|u?int(?:eger|16|32|64)?|u?long|u?short)$/i;
export const REAL_TYPE = /^(?:float|double|decimal|single)$/i;

/** A value as a cast or a declared type makes it. `whole` is the built-in that makes a whole number. */
export function asType(type: string, value: Node, span: Span = value, whole = "int"): Node {
  const cast = /^(?:char|character)$/i.test(type)
    ? "char"
    : WHOLE_TYPE.test(type)
      ? whole
      : REAL_TYPE.test(type) && "float";
  return cast ? builtInNode(span, cast, value) : value;
}

/** A new array with no items yet. One of bytes or characters is a buffer. */
export function emptyArray(span: Span, type: string): Node {
  return /^(?:s?byte|char)\b/i.test(type) ? builtInNode(span, "buffer", numberNode(span, 0)) : listNode(span, []);
}

/** A case that tests its subject. */
export function caseTest(span: Span, test: (subject: Node) => Node): Node {
  const subject = nameNode(span, "#subject");
  return lambdaNode(span, subject, test(subject));
}
