import {
  blockNode,
  builtInNode,
  CONSTRUCTOR,
  lambdaNode,
  listNode,
  nameNode,
  opaqueNode,
  readNumber,
  spanOf,
  SUPER,
  wordNode,
  type Item,
  type Node,
  type Parameter,
} from "../syntax/nodes";
import { pythonQuoting } from "../syntax/quotings";
import {
  assignment,
  binary,
  chainedIf,
  childOf,
  childrenOf,
  deletion,
  each,
  exit,
  fieldOf,
  first,
  inside,
  nothing,
  unary,
  type Hole,
  type Lowering,
  type Rule,
  type Rules,
} from "./lowering";
import type { Branch } from "./tree";

const string: Rule = (branch, reader) => {
  const opening = reader.text(childOf(branch, "string_start"));
  const content = inside(branch, opening.length, reader.text(childOf(branch, "string_end")).length);
  const holes = childrenOf(branch, "interpolation").map((hole) => interpolation(hole, reader));
  const text = reader.literal(branch, content, pythonQuoting(opening), holes);
  return /b/i.test(opening) ? builtInNode(branch, "bytes", text) : text;
};

function interpolation(branch: Branch, reader: Lowering): Hole {
  const value = reader.field(branch, "expression");
  const format = fieldOf(branch, "format_specifier");
  if (!format) return { ...spanOf(branch), value };
  const holes = format.children.map((hole) => interpolation(hole, reader));
  const spec = reader.literal(format, inside(format, 1, 0), { name: "a format" }, holes);
  return { ...spanOf(branch), value: builtInNode(value, "tostring", value, spec) };
}

function itemsOf(list: Branch | undefined, reader: Lowering): Item[] {
  if (list?.type === "generator_expression") return [{ value: reader.node(list) }];
  return (list?.children ?? []).map((item) => {
    const [key, value] = item.children;
    if (item.type.endsWith("_splat")) return { value: reader.node(key), isSpread: true };
    if (item.type === "pair") return { key: reader.node(key), value: reader.node(value) };
    if (item.type === "keyword_argument") return { key: wordNode(item, reader.text(key)), value: reader.node(value) };
    return { value: reader.node(item) };
  });
}

function parametersOf(branch: Branch, reader: Lowering): Parameter[] {
  return (fieldOf(branch, "parameters")?.children ?? [])
    .filter((parameter) => !/^[*/]$/.test(reader.text(parameter)))
    .map((parameter) => {
      let target = parameter;
      while (target.children[0]) target = target.children[0];
      const fallback = reader.optional(fieldOf(parameter, "value"));
      const stars = /^\**/.exec(reader.text(parameter))![0].length;
      return { target: reader.node(target), fallback, isRest: stars === 1, isTable: stars === 2 };
    });
}

function definition(branch: Branch, reader: Lowering): Node & { kind: "function" } {
  const name = reader.text(fieldOf(branch, "name"));
  const parameters = parametersOf(branch, reader);
  const receiver = /^(?:self|cls)$/.exec(reader.text(parameters[0]?.target))?.[0];
  const called = name === "__init__" ? CONSTRUCTOR : name || undefined;
  return { ...reader.function(branch, parameters, fieldOf(branch, "body"), called), receiver };
}

const comprehension: Rule = (branch, reader) => {
  const [body, ...clauses] = branch.children;
  const over = (loop: Branch, list: Node, how: string, each: Node): Node =>
    builtInNode(branch, how, list, lambdaNode(branch, reader.field(loop, "left"), each));
  const loops = childrenOf(branch, "for_in_clause");
  const item = body?.type === "pair" ? listNode(body, reader.all(body)) : reader.node(body);
  const items = loops.reduceRight((inner, loop, index) => {
    const end = loops[index + 1]?.start ?? branch.end;
    const kept = clauses
      .filter(({ type, start }) => type === "if_clause" && start > loop.start && start < end)
      .reduce((list, test) => over(loop, list, "filter", first(test, reader)), reader.field(loop, "right"));
    return over(loop, kept, inner === item ? "map" : "flatmap", inner);
  }, item);
  return body?.type === "pair" ? builtInNode(branch, "dict", items) : items;
};

export const PYTHON: Rules = {
  with_statement: (branch, reader) =>
    childrenOf(childOf(branch, "with_clause"), "with_item").reduceRight<Node>(
      (body, item) => {
        const named = childOf(item, "as_pattern");
        const target = reader.optional(fieldOf(named, "alias"));
        return { kind: "with", ...spanOf(branch), value: first(named ?? item, reader), target, body };
      },
      reader.field(branch, "body"),
    ),
  ...each("import_from_statement pass_statement line_continuation", nothing),
  ...each(
    "as_pattern_target case_pattern",
    (branch, reader) => reader.optional(branch.children[0]) ?? opaqueNode(branch),
  ),
  ...each("binary_operator boolean_operator comparison_operator", binary),
  ...each("unary_operator not_operator", unary),
  ...each("integer float", (branch, reader) => readNumber(branch, reader.text(branch))),
  string,
  concatenated_string: (branch, reader) => ({
    kind: "text",
    ...spanOf(branch),
    parts: childrenOf(branch, "string").map(reader.node),
  }),
  augmented_assignment: assignment,
  named_expression: (branch, reader) => ({
    kind: "assign",
    ...spanOf(branch),
    target: reader.field(branch, "name"),
    value: reader.field(branch, "value"),
  }),
  delete_statement: (branch, reader) =>
    blockNode(branch, reader.all(childOf(branch, "expression_list") ?? branch).map(deletion)),
  yield: (branch, reader) => {
    if (!/^yield\s+from\b/.test(reader.text(branch))) return exit("yield")(branch, reader);
    const item = nameNode(branch, "#item");
    const body: Node = { kind: "exit", ...spanOf(branch), how: "yield", value: item };
    return { kind: "each", ...spanOf(branch), item, of: first(branch, reader), body };
  },
  assignment: (branch, reader) => {
    const [target, value] = [reader.field(branch, "left"), reader.optional(fieldOf(branch, "right"))];
    return value
      ? { kind: "assign", ...spanOf(branch), target, value }
      : { kind: "declare", ...spanOf(branch), target, value };
  },
  as_pattern: (branch, reader) => ({
    kind: "declare",
    ...spanOf(branch),
    target: reader.field(branch, "alias"),
    value: first(branch, reader),
  }),
  ...each("global_statement nonlocal_statement", (branch, reader) => ({
    kind: "global",
    ...spanOf(branch),
    names: branch.children.map((name) => reader.text(name)),
  })),
  ...each("function_definition lambda", definition),
  decorated_definition: (branch, reader) => {
    const defined = reader.field(branch, "definition");
    const has = (word: string): boolean =>
      childrenOf(branch, "decorator").some((decorator) => reader.text(decorator).includes(word));
    return defined.kind === "function"
      ? { ...defined, isGetter: has("property"), isContext: has("contextmanager") }
      : defined;
  },
  class_definition: (branch, reader) =>
    reader.type(branch, reader.all(fieldOf(branch, "body")), fieldOf(branch, "superclasses")),
  attribute: (branch, reader) => reader.member(branch, reader.field(branch, "object"), fieldOf(branch, "attribute")),
  subscript: (branch, reader) => {
    const [of, index] = [reader.field(branch, "value"), fieldOf(branch, "subscript")];
    if (index?.type !== "slice") return { kind: "index", ...spanOf(branch), of, index: reader.node(index) };
    if (/:[^]*:/.test(reader.text(index))) return builtInNode(branch, "part", of);
    const from: Node[] =
      reader.source[index.start] === ":" ? [{ kind: "constant", ...spanOf(index), value: null }] : [];
    return builtInNode(branch, "slice", of, ...from, ...reader.all(index));
  },
  call: (branch, reader) =>
    reader.text(fieldOf(branch, "function")) === SUPER
      ? nameNode(branch, SUPER)
      : reader.call(branch, reader.field(branch, "function"), itemsOf(fieldOf(branch, "arguments"), reader)),
  ...each("list tuple set dictionary expression_list", (branch, reader) => ({
    kind: "list",
    ...spanOf(branch),
    items: itemsOf(branch, reader),
  })),
  ...each("pattern_list tuple_pattern list_pattern", (branch, reader) => listNode(branch, reader.all(branch))),
  ...each("list_comprehension dictionary_comprehension generator_expression", comprehension),
  if_statement: chainedIf("consequence"),
  conditional_expression: (branch, reader) => {
    const [then, test, otherwise] = branch.children.filter(({ type }) => type !== "line_continuation");
    return {
      kind: "if",
      ...spanOf(branch),
      test: reader.node(test),
      then: reader.node(then),
      otherwise: reader.node(otherwise),
    };
  },
  for_statement: (branch, reader) => {
    const [item, of, body] = ["left", "right", "body"].map((name) => reader.field(branch, name)) as [Node, Node, Node];
    const loop: Node = { kind: "each", ...spanOf(branch), item, of, body };
    const otherwise = fieldOf(branch, "alternative");
    if (!otherwise) return loop;
    // Whether a `break` was taken is a condition like any other.
    const [then, test] = [reader.node(otherwise), opaqueNode(otherwise)];
    const isSure = !/\bbreak\b/.test(reader.text(body));
    return blockNode(branch, [
      loop,
      isSure ? then : { kind: "if", ...spanOf(otherwise), test, then, otherwise: undefined },
    ]);
  },
  match_statement: (branch, reader) => ({
    kind: "switch",
    ...spanOf(branch),
    subject: reader.field(branch, "subject"),
    cases: childrenOf(fieldOf(branch, "body"), "case_clause").map((arm) => ({
      values: childrenOf(arm, "case_pattern")
        .filter((pattern) => reader.text(pattern) !== "_")
        .map(reader.node),
      body: blockNode(arm, [reader.field(arm, "consequence")]),
    })),
  }),
};
