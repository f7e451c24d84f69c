import type { Span } from "../../../base/span";
import { startingWith } from "../syntax/classes";
import type { Quoting } from "../syntax/literals";
import {
  asType,
  blockNode,
  builtInNode,
  CONSTRUCTOR,
  listNode,
  nameNode,
  readNumber,
  spanOf,
  SUPER,
  wordNode,
  type Case,
  type Item,
  type Node,
  type Parameter,
} from "../syntax/nodes";
import { PHP as DOUBLE_QUOTED, PHP_HEREDOC, PHP_NOWDOC, PHP_SINGLE } from "../syntax/quotings";
import {
  betweenLines,
  block,
  chainedIf,
  childOf,
  childrenOf,
  countingLoop,
  deletion,
  each,
  fieldOf,
  first,
  inside,
  last,
  name,
  nothing,
  unary,
  type Hole,
  type Lowering,
  type Rule,
  type Rules,
} from "./lowering";
import type { Branch } from "./tree";

function interpolated(branch: Branch, reader: Lowering, quoting: Quoting, content: Span, indent = 0): Node {
  const { source } = reader;
  const holes = (fieldOf(branch, "value") ?? branch).children
    .filter(({ type }) => !/^(?:string_content|escape_sequence|heredoc_|nowdoc_)/.test(type))
    .map((hole): Hole => {
      const braces = Number(source[hole.start - 1] === "{" && source[hole.end] === "}");
      // In "$row[lot]" the key needs no quotes.
      const key = braces ? undefined : hole.type === "subscript_expression" && childOf(hole, "name");
      const value: Node = key ? reader.member(hole, first(hole, reader), key) : reader.node(hole);
      return { ...inside(hole, -braces), value };
    });
  return reader.literal(branch, content, quoting, holes, indent);
}

function itemsOf(list: Branch | undefined, reader: Lowering): Item[] {
  return (list?.children ?? []).map((item) => {
    if (item.type === "ERROR") return { value: reader.node(item) };
    const [key, value] = item.children.length > 1 ? item.children : [undefined, item.children[0]];
    return {
      key: key?.field === "name" ? wordNode(key, reader.text(key)) : reader.optional(key),
      value: reader.node(value),
      isSpread: value?.type === "variadic_unpacking",
    };
  });
}

const definition: Rule = (branch, reader) => {
  const parameters = (fieldOf(branch, "parameters")?.children ?? []).map((parameter): Parameter => ({
    target: reader.field(parameter, "name"),
    fallback: reader.optional(fieldOf(parameter, "default_value")),
    isRest: parameter.type === "variadic_parameter",
    isField: parameter.type === "property_promotion_parameter",
    isReference: fieldOf(parameter, "reference_modifier") !== undefined,
  }));
  const called = reader.text(fieldOf(branch, "name"));
  const shared = childrenOf(childOf(branch, "anonymous_function_use_clause"), "by_ref");
  const names = shared.map((variable) => reader.text(variable.children[0]));
  return startingWith(
    names.length > 0 ? { kind: "global", ...spanOf(branch), names } : undefined,
    reader.function(
      branch,
      parameters,
      fieldOf(branch, "body"),
      called === "__construct" ? CONSTRUCTOR : called || undefined,
    ),
  );
};

const member: Rule = (branch, reader) =>
  reader.member(branch, first(branch, reader), fieldOf(branch, "name") ?? branch.children[1]);

const echo: Rule = (branch, reader) => {
  const values = reader.all(childOf(branch, "sequence_expression") ?? branch);
  return reader.call(branch, nameNode(branch, "echo"), [{ value: { kind: "text", ...spanOf(branch), parts: values } }]);
};

function caseOf(arm: Branch, reader: Lowering): Case {
  const values = arm.children.filter(({ field }) => field === "value" || field === "conditional_expressions");
  return {
    values: values.flatMap((value) => (value.field === "value" ? reader.node(value) : reader.all(value))),
    body: blockNode(arm, arm.children.filter((child) => !values.includes(child)).map(reader.node)),
    fallsThrough: arm.type.endsWith("_statement"),
  };
}

export const PHP: Rules = {
  ...each("namespace_definition const_declaration property_declaration colon_block sequence_expression", block),
  ...each(
    "php_tag text text_interpolation namespace_name namespace_use_declaration visibility_modifier static_modifier",
    nothing,
  ),
  ...each("error_suppression_expression variadic_unpacking qualified_name by_ref", last),
  name,
  relative_scope: (branch, reader) => nameNode(branch, reader.text(branch) === "parent" ? SUPER : "this"),
  ...each("variable_name dynamic_variable_name", (branch, reader) => {
    const word = reader.text(branch).replace(/[${}]/g, "");
    return nameNode(branch, word === "this" ? word : `$${word}`);
  }),
  unary_op_expression: unary,
  ...each("integer float", (branch, reader) => readNumber(branch, reader.text(branch), true)),
  string: (branch, reader) => reader.literal(branch, inside(branch, 1), PHP_SINGLE),
  encapsed_string: (branch, reader) => interpolated(branch, reader, DOUBLE_QUOTED, inside(branch, 1)),
  ...each("heredoc nowdoc", (branch, reader) => {
    const { content, indent } = betweenLines(reader.source, branch);
    return interpolated(branch, reader, branch.type === "heredoc" ? PHP_HEREDOC : PHP_NOWDOC, content, indent);
  }),
  ...each("const_element property_element enum_case", (branch, reader) => ({
    kind: "declare",
    ...spanOf(branch),
    target: nameNode(branch, reader.text(branch.children[0]).replace("$", "")),
    value: reader.optional(branch.children[1]),
  })),
  global_declaration: (branch, reader) => ({
    kind: "global",
    ...spanOf(branch),
    names: branch.children.map((variable) => reader.text(variable)),
  }),
  ...each("function_definition method_declaration anonymous_function arrow_function", definition),
  ...each("class_declaration trait_declaration enum_declaration", (branch, reader) => {
    const body = fieldOf(branch, "body");
    return reader.type(
      branch,
      reader.all(body),
      ...childrenOf(body, "use_declaration"),
      childOf(branch, "base_clause"),
    );
  }),
  ...each(
    "member_access_expression nullsafe_member_access_expression class_constant_access_expression scoped_property_access_expression",
    member,
  ),
  ...each("member_call_expression nullsafe_member_call_expression scoped_call_expression", (branch, reader) =>
    reader.call(branch, member(branch, reader), itemsOf(fieldOf(branch, "arguments"), reader)),
  ),
  function_call_expression: (branch, reader) => {
    const args = itemsOf(fieldOf(branch, "arguments"), reader);
    const [constant, value] = args;
    if (reader.text(fieldOf(branch, "function")) !== "define" || !constant) {
      return reader.call(branch, reader.field(branch, "function"), args);
    }
    const target = nameNode(constant.value, reader.text(inside(constant.value, 1)));
    return { kind: "declare", ...spanOf(branch), target, value: value?.value };
  },
  object_creation_expression: (branch, reader) =>
    reader.call(branch, first(branch, reader), itemsOf(childOf(branch, "arguments"), reader), true),
  ...each("echo_statement print_intrinsic", echo),
  subscript_expression: (branch, reader) => ({
    kind: "index",
    ...spanOf(branch),
    of: first(branch, reader),
    index: reader.optional(branch.children[1]),
  }),
  array_creation_expression: (branch, reader) => ({ kind: "list", ...spanOf(branch), items: itemsOf(branch, reader) }),
  list_literal: (branch, reader) => listNode(branch, reader.all(branch)),
  cast_expression: (branch, reader) =>
    asType(reader.text(fieldOf(branch, "type")), reader.field(branch, "value"), branch),
  unset_statement: (branch, reader) => blockNode(branch, reader.all(branch).map(deletion)),
  if_statement: chainedIf("body"),
  conditional_expression: (branch, reader) => {
    const [test, otherwise] = [reader.field(branch, "condition"), reader.field(branch, "alternative")];
    const then = reader.optional(fieldOf(branch, "body"));
    return then
      ? { kind: "if", ...spanOf(branch), test, then, otherwise }
      : builtInNode(branch, "coalesce", test, otherwise);
  },
  for_statement: countingLoop("initialize", "update"),
  foreach_statement: (branch, reader) => {
    const [of, target] = branch.children;
    const [key, item] = target?.type === "pair" ? target.children : [undefined, target];
    const body = reader.field(branch, "body");
    return {
      kind: "each",
      ...spanOf(branch),
      of: reader.node(of),
      key: reader.optional(key),
      item: reader.node(item),
      body,
    };
  },
  ...each("switch_statement match_expression", (branch, reader) => ({
    kind: "switch",
    ...spanOf(branch),
    subject: reader.field(branch, "condition"),
    cases: (fieldOf(branch, "body")?.children ?? []).map((arm) => caseOf(arm, reader)),
  })),
  exit_statement: (branch) => ({ kind: "exit", ...spanOf(branch), how: "return" }),
  function_static_declaration: (branch, reader) =>
    blockNode(
      branch,
      childrenOf(branch, "static_variable_declaration").map((variable) => ({
        kind: "declare",
        ...spanOf(variable),
        target: reader.field(variable, "name"),
        value: reader.optional(fieldOf(variable, "value")),
      })),
    ),
};
