// What the readers of the languages that have a grammar share. Each adds a rule for the node types that are its own.
import { lazy } from "../../../base/cache";
import type { Span } from "../../../base/span";
import { type Enumerator } from "../syntax/classes";
import { readCharacters, type Characters, type Quoting } from "../syntax/literals";
import {
  blockNode,
  builtInNode,
  CONSTRUCTOR,
  nameNode,
  numberNode,
  opaqueNode,
  operationNode,
  spanOf,
  wordNode,
  type Exit,
  type Item,
  type Node,
  type NodeOf,
  type Parameter,
} from "../syntax/nodes";
import type { Branch } from "./tree";

export type Rule = (branch: Branch, reader: Lowering) => Node;
export type Rules = Readonly<Record<string, Rule>>;

export class Lowering {
  constructor(
    readonly source: string,
    private readonly rules: Rules,
  ) {}

  /** A part that half-typed code lacks is broken, and a type with no rule is opaque. */
  readonly node = (branch: Branch | undefined): Node => {
    if (!branch) return opaqueNode({ start: 0, end: 0 }, [], true);
    const rule = this.rules[branch.type] ?? COMMON[branch.type];
    const node = rule ? rule(branch, this) : opaqueNode(branch, this.all(branch), branch.type === "ERROR");
    if (!rule || node.kind === "function" || node.kind === "class" || node.kind === "block") return node;
    const error = branch.children.find(({ type }) => type === "ERROR");
    return error ? blockNode(branch, [opaqueNode(error, [], true), node]) : node;
  };

  all(branch: Branch | undefined): Node[] {
    return branch?.children.map(this.node) ?? [];
  }

  field(branch: Branch, name: string): Node {
    return this.node(fieldOf(branch, name));
  }

  optional(branch: Branch | undefined): Node | undefined {
    return branch && this.node(branch);
  }

  text(span: Span | undefined): string {
    return span ? this.source.slice(span.start, span.end) : "";
  }

  /** The operator or keyword between two branches. */
  between(from: number, to: number): string {
    return this.source.slice(from, to).replace(/\/\*[^]*?\*\/|(?:(?<=\S\s*)\/\/|#).*|[\s\\()]/g, "");
  }

  /** `content` lies between the quotes, and `holes` are the interpolations in it. */
  literal(whole: Span, content: Span, quoting: Quoting, holes: readonly Hole[] = [], indent = 0): NodeOf<"text"> {
    const literal = { ...spanOf(whole), quoting };
    const parts: (Characters | Node)[] = [];
    let at = content.start;
    for (const { start, end, value } of holes) {
      if (start > at) parts.push(...readCharacters(this.source, { start: at, end: start }, literal, indent));
      parts.push(value);
      at = end;
    }
    parts.push(...readCharacters(this.source, { start: at, end: content.end }, literal, indent));
    return { kind: "text", ...spanOf(whole), parts };
  }

  function(
    branch: Branch,
    parameters: readonly Parameter[],
    body: Branch | undefined,
    name?: string,
  ): NodeOf<"function"> {
    const isExpression = body !== undefined && !/block|body|compound_statement/.test(body.type);
    const read = lazy(() => (body ? this.node(body) : opaqueNode(branch)));
    return {
      kind: "function",
      ...spanOf(branch),
      name,
      parameters,
      body: read,
      isExpression,
      isAbstract: !body && name !== CONSTRUCTOR,
    };
  }

  type(branch: Branch, members: readonly Node[], ...bases: (Branch | undefined)[]): Node {
    const heritage = bases.map((base) => this.text(base)).join(" ");
    return { kind: "class", ...spanOf(branch), name: this.text(fieldOf(branch, "name")), members, heritage };
  }

  /** The members of an enumeration that have one of these types. */
  enumerators(branch: Branch, ...types: string[]): Enumerator[] {
    const members = fieldOf(branch, "body")?.children.filter(({ type }) => types.includes(type)) ?? [];
    return members.map((member) => ({
      ...spanOf(member),
      name: this.text(fieldOf(member, "name") ?? member),
      value: this.optional(fieldOf(member, "value")),
      args: this.all(fieldOf(member, "arguments")).map((value) => ({ value })),
    }));
  }

  call(branch: Branch, callee: Node, args: readonly Item[], isNew?: boolean): Node {
    return { kind: "call", ...spanOf(branch), callee, args, isNew };
  }

  member(branch: Branch, of: Node, name: Branch | undefined): Node {
    return { kind: "member", ...spanOf(branch), of, name: this.text(name).replace(/^\$|<[^]*/g, "") };
  }
}

export interface Hole extends Span {
  readonly value: Node;
}

export function fieldOf(branch: Branch | undefined, name: string): Branch | undefined {
  return branch?.children.find(({ field }) => field === name);
}

export function fieldsOf(branch: Branch, name: string): Branch[] {
  return branch.children.filter(({ field }) => field === name);
}

export function childOf(branch: Branch | undefined, type: string): Branch | undefined {
  return branch?.children.find((child) => child.type === type);
}

export function childrenOf(branch: Branch | undefined, type: string): Branch[] {
  return branch?.children.filter((child) => child.type === type) ?? [];
}

export function inside({ start, end }: Span, opening: number, closing = opening): Span {
  return { start: start + opening, end: end - closing };
}

/** The text of a literal whose quotes have lines of their own, and how far its closing quote is indented. */
export function betweenLines(source: string, { start, end }: Span): { content: Span; indent: number } {
  const [first, last] = [source.indexOf("\n", start) + 1, source.lastIndexOf("\n", end - 1)];
  const content = { start: first, end: Math.max(first, source[last - 1] === "\r" ? last - 1 : last) };
  return { content, indent: source.slice(last + 1, end).search(/[^ \t]|$/) };
}

export function each(types: string, rule: Rule): Rules {
  return Object.fromEntries(types.split(/\s+/).map((type) => [type, rule]));
}

export const block: Rule = (branch, reader) => blockNode(branch, reader.all(branch));
export const nothing: Rule = (branch) => blockNode(branch, []);
export const first: Rule = (branch, reader) => reader.node(branch.children[0]);
export const last: Rule = (branch, reader) => reader.node(branch.children.at(-1));
export const name: Rule = (branch, reader) => nameNode(branch, reader.text(branch));

export function exit(how: Exit): Rule {
  return (branch, reader) => ({ kind: "exit", ...spanOf(branch), how, value: reader.optional(branch.children[0]) });
}

export const binary: Rule = (branch, reader) => {
  const operands = branch.children.filter(({ type }) => type !== "ERROR" && type !== "line_continuation");
  const [left, right] = operands;
  if (!left || !right || operands.length > 2) return opaqueNode(branch, reader.all(branch));
  return operationNode(branch, reader.between(left.end, right.start), reader.node(left), reader.node(right));
};

export const unary: Rule = (branch, reader) => {
  const [operand] = branch.children;
  if (!operand) return reader.node(operand);
  const operator = reader.between(branch.start, operand.start) || reader.between(operand.end, branch.end);
  const value = reader.node(operand);
  if (operator === "++" || operator === "--") {
    const isAfter = operand.start === branch.start;
    const one = numberNode({ start: branch.end, end: branch.end }, 1);
    const change: Node = { kind: "assign", ...spanOf(branch), target: value, operator: operator[0]!, value: one };
    return isAfter ? operationNode(branch, operator === "++" ? "-" : "+", change, one) : change;
  }
  // After its operand, `!` only says that it is not null.
  return operand.start === branch.start ? value : operationNode(branch, operator, value);
};

export const assignment: Rule = (branch, reader) => {
  const [left, right] = [fieldOf(branch, "left"), fieldOf(branch, "right")];
  if (!left || !right) return opaqueNode(branch, [], true);
  const operator = reader.between(left.end, right.start).slice(0, -1) || undefined;
  return { kind: "assign", ...spanOf(branch), target: reader.node(left), operator, value: reader.node(right) };
};

/** Takes an item out of its list or table. */
export function deletion(item: Node): Node {
  const key = item.kind === "member" ? wordNode(item, item.name) : item.kind === "index" ? item.index : undefined;
  if (key && "of" in item) return builtInNode(item, "delete", item.of, key);
  const [list] = item.kind === "call" ? item.args : [];
  // The bounds of a slice are not followed.
  return list ? builtInNode(item, "delete", list.value) : blockNode(item, []);
}

const conditional: Rule = (branch, reader) => ({
  kind: "if",
  ...spanOf(branch),
  test: reader.field(branch, "condition"),
  then: reader.field(branch, "consequence"),
  otherwise: reader.optional(fieldOf(branch, "alternative")),
});

/** An `if` whose later arms are a list beside it. */
export function chainedIf(body: string): Rule {
  return (branch, reader) =>
    [branch, ...fieldsOf(branch, "alternative")].reduceRight<Node | undefined>((otherwise, arm) => {
      const test = fieldOf(arm, "condition");
      if (!test) return reader.field(arm, "body");
      return { kind: "if", ...spanOf(arm), test: reader.node(test), then: reader.field(arm, body), otherwise };
    }, undefined)!;
}

export function countingLoop(start: string, step: string): Rule {
  return (branch, reader) => {
    const nodes = (field: string): Node[] => fieldsOf(branch, field).map(reader.node);
    const body = reader.optional(fieldOf(branch, "body")) ?? blockNode(branch, []);
    const test = nodes("condition")[0];
    const loop: Node = { kind: "while", ...spanOf(branch), test, step: blockNode(branch, nodes(step)), body };
    return blockNode(branch, [...nodes(start), loop]);
  };
}

const COMMON: Rules = {
  ...each(
    `block compound_statement constructor_body declaration_list class_body try_statement finally_clause
    else_clause labeled_statement expression_statement`,
    block,
  ),
  // A job is read as it goes when nothing fails.
  ...each("catch_clause except_clause import_statement import_declaration empty_statement", nothing),
  ...each("parenthesized_expression await_expression await", last),
  ...each("identifier this super", name),
  ...each("true false null null_literal none undefined boolean boolean_literal", (branch, reader) => {
    const word = reader.text(branch).toLowerCase();
    return { kind: "constant", ...spanOf(branch), value: word === "true" || (word === "false" ? false : null) };
  }),
  binary_expression: binary,
  ...each("unary_expression update_expression", unary),
  ...each("assignment_expression augmented_assignment_expression", assignment),
  ...each("if_statement ternary_expression conditional_expression", conditional),
  while_statement: countingLoop("", ""),
  do_statement: (branch, reader) => {
    const stop: Node = { kind: "exit", ...spanOf(branch), how: "break" };
    const test = operationNode(branch, "!", reader.field(branch, "condition"));
    const step: Node = { kind: "if", ...spanOf(branch), test, then: stop, otherwise: undefined };
    return { kind: "while", ...spanOf(branch), test: undefined, step, body: reader.field(branch, "body") };
  },
  return_statement: exit("return"),
  break_statement: exit("break"),
  continue_statement: exit("continue"),
  ...each("throw_statement throw_expression raise_statement", exit("throw")),
  ...each("yield yield_expression", exit("yield")),
};
