// What the readers make of constructors that call each other, and of enumerations.
import type { Span } from "../../../base/span";
import {
  blockNode,
  builtInNode,
  CONSTRUCTOR,
  nameNode,
  numberNode,
  operationNode,
  spanOf,
  wordNode,
  type Item,
  type Node,
  type NodeOf,
} from "./nodes";

/** A call of another constructor. `of` is `this` or `SUPER`. */
export function constructorCall(span: Span, of: string, args: readonly Item[]): Node {
  const callee: Node = { kind: "member", ...spanOf(span), of: nameNode(span, of), name: CONSTRUCTOR };
  return { kind: "call", ...spanOf(span), callee, args };
}

export function startingWith(call: Node | undefined, definition: NodeOf<"function">): NodeOf<"function"> {
  return call ? { ...definition, body: () => blockNode(definition, [call, definition.body()]) } : definition;
}

export interface Enumerator extends Span {
  readonly name: string;
  readonly value?: Node;
  /** For its class's constructor. */
  readonly args?: readonly Item[];
}

/** Each stands for its name and its number, and for an object if `type` names its class. */
export function namedEnumerators(enumerators: readonly Enumerator[], type?: string): Node[] {
  return declared(enumerators, (each, number) => {
    const object: Node[] = type
      ? [{ kind: "call", ...spanOf(each), callee: nameNode(each, type), args: each.args ?? [], isNew: true }]
      : [];
    return builtInNode(each, "enumerator", wordNode(each, each.name), number, ...object);
  });
}

/** Each is just its value. */
export function plainEnumerators(enumerators: readonly Enumerator[]): Node[] {
  return declared(enumerators, (_, value) => value);
}

function declared(enumerators: readonly Enumerator[], valueOf: (each: Enumerator, number: Node) => Node): Node[] {
  let [last, steps] = [undefined as Node | undefined, -1];
  return enumerators.map((each) => {
    [last, steps] = each.value ? [each.value, 0] : [last, steps + 1];
    const number = each.value ?? operationNode(each, "+", last ?? numberNode(each, 0), numberNode(each, steps));
    return { kind: "declare", ...spanOf(each), target: nameNode(each, each.name), value: valueOf(each, number) };
  });
}
