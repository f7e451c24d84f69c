// JavaScript and TypeScript, whose grammars share their node types.
import { constructorCall, plainEnumerators } from "../syntax/classes";
import type { Quoting } from "../syntax/literals";
import {
  blockNode,
  builtInNode,
  opaqueNode,
  readNumber,
  scopeNode,
  spanOf,
  SUPER,
  wordNode,
  type Item,
  type Node,
  type Parameter,
} from "../syntax/nodes";
import { JAVASCRIPT_RAW, javascriptQuoting } from "../syntax/quotings";
import {
  block,
  childOf,
  childrenOf,
  countingLoop,
  deletion,
  each,
  fieldOf,
  fieldsOf,
  first,
  inside,
  last,
  name,
  nothing,
  unary,
  type Lowering,
  type Rule,
  type Rules,
} from "./lowering";
import type { Branch } from "./tree";

function string(branch: Branch, reader: Lowering, quoting: Quoting): Node {
  const holes = childrenOf(branch, "template_substitution").map((hole) => ({
    ...spanOf(hole),
    value: first(hole, reader),
  }));
  return reader.literal(branch, inside(branch, 1), quoting, holes);
}

function itemsOf(list: Branch | undefined, reader: Lowering): Item[] {
  return (list?.children ?? []).map((item) => {
    if (item.type === "spread_element") return { value: first(item, reader), isSpread: true };
    if (!list!.type.startsWith("object")) return { value: reader.node(item) };
    const key = item.children[0] ?? item;
    const value = item.type.startsWith("pair") ? reader.field(item, "value") : reader.node(item);
    return { key: key.type.includes("identifier") ? wordNode(key, reader.text(key)) : reader.node(key), value };
  });
}

function parameterOf(branch: Branch, reader: Lowering): Parameter {
  const target = fieldOf(branch, "pattern") ?? fieldOf(branch, "left") ?? branch;
  return {
    target: reader.node(target),
    fallback: reader.optional(fieldOf(branch, "value") ?? fieldOf(branch, "right")),
    isRest: target.type === "rest_pattern",
    isField: childOf(branch, "accessibility_modifier") !== undefined,
  };
}

const definition: Rule = (branch, reader) => {
  const single = fieldOf(branch, "parameter");
  const parameters = (single ? [single] : (fieldOf(branch, "parameters")?.children ?? [])).map((parameter) =>
    parameterOf(parameter, reader),
  );
  const called = fieldOf(branch, "name");
  const isGetter = called && /\bget\s+$/.test(reader.source.slice(branch.start, called.start));
  return { ...reader.function(branch, parameters, fieldOf(branch, "body"), called && reader.text(called)), isGetter };
};

const declaration: Rule = (branch, reader) => ({
  kind: "declare",
  ...spanOf(branch),
  target: reader.node(fieldOf(branch, "name") ?? fieldOf(branch, "property")),
  value: reader.optional(fieldOf(branch, "value")),
});

/** `let` and `const` last to the end of their block. */
function scoped(branch: Branch, node: Node, reader: Lowering): Node {
  const body = node.kind === "block" ? node.body : [node];
  const declaring = body.filter((each) => /^(?:let|const)\s/.test(reader.source.slice(each.start, each.start + 6)));
  return scopeNode(
    branch,
    body,
    declaring.flatMap((each) => (each.kind === "block" ? each.body : [])),
  );
}

export const JAVASCRIPT: Rules = {
  statement_block: (branch, reader) => scoped(branch, block(branch, reader), reader),
  unary_expression: (branch, reader) =>
    reader.source.startsWith("delete", branch.start) ? deletion(first(branch, reader)) : unary(branch, reader),
  ...each("export_statement lexical_declaration variable_declaration sequence_expression internal_module", block),
  ...each("interface_declaration type_alias_declaration ambient_declaration function_signature", nothing),
  ...each(`as_expression satisfies_expression non_null_expression computed_property_name rest_pattern`, first),
  type_assertion: last,
  ...each("assignment_pattern object_assignment_pattern", (branch, reader) => ({
    kind: "assign",
    ...spanOf(branch),
    target: reader.field(branch, "left"),
    operator: "??",
    value: reader.field(branch, "right"),
  })),
  ...each(
    "property_identifier private_property_identifier shorthand_property_identifier shorthand_property_identifier_pattern",
    name,
  ),
  number: (branch, reader) => readNumber(branch, reader.text(branch), true),
  ...each("string template_string", (branch, reader) =>
    string(branch, reader, javascriptQuoting(reader.source[branch.start]!)),
  ),
  regex: (branch, reader) => {
    const pattern = fieldOf(branch, "pattern") ?? branch;
    const flags = wordNode(branch, reader.text(fieldOf(branch, "flags")));
    return builtInNode(branch, "regexp", wordNode(pattern, reader.text(pattern)), flags);
  },
  ...each("variable_declarator field_definition public_field_definition", declaration),
  ...each(
    "function_declaration generator_function_declaration function_expression generator_function arrow_function method_definition",
    definition,
  ),
  ...each("class_declaration abstract_class_declaration class", (branch, reader) =>
    reader.type(branch, reader.all(fieldOf(branch, "body")), childOf(branch, "class_heritage")),
  ),
  enum_declaration: (branch, reader) =>
    reader.type(branch, plainEnumerators(reader.enumerators(branch, "enum_assignment", "property_identifier"))),
  member_expression: (branch, reader) =>
    reader.member(branch, reader.field(branch, "object"), fieldOf(branch, "property")),
  subscript_expression: (branch, reader) => ({
    kind: "index",
    ...spanOf(branch),
    of: reader.field(branch, "object"),
    index: reader.field(branch, "index"),
  }),
  call_expression: (branch, reader) => {
    const [callee, args] = [fieldOf(branch, "function"), fieldOf(branch, "arguments")];
    if (callee?.type === "super") return constructorCall(branch, SUPER, itemsOf(args, reader));
    if (args?.type !== "template_string") return reader.call(branch, reader.node(callee), itemsOf(args, reader));
    return reader.text(callee) === "String.raw" ? string(args, reader, JAVASCRIPT_RAW) : opaqueNode(branch);
  },
  new_expression: (branch, reader) =>
    reader.call(branch, reader.field(branch, "constructor"), itemsOf(fieldOf(branch, "arguments"), reader), true),
  ...each("array array_pattern object object_pattern", (branch, reader) => ({
    kind: "list",
    ...spanOf(branch),
    items: itemsOf(branch, reader),
  })),
  for_statement: (branch, reader) => scoped(branch, countingLoop("initializer", "increment")(branch, reader), reader),
  for_in_statement: (branch, reader) => {
    const [item, of] = [reader.field(branch, "left"), reader.field(branch, "right")];
    const isOverKeys = reader.between(item.end, of.start) === "in";
    const body = reader.field(branch, "body");
    return { kind: "each", ...spanOf(branch), item, of: isOverKeys ? builtInNode(of, "keys", of) : of, body };
  },
  switch_statement: (branch, reader) => ({
    kind: "switch",
    ...spanOf(branch),
    subject: reader.field(branch, "value"),
    cases: (fieldOf(branch, "body")?.children ?? []).map((arm) => ({
      values: fieldsOf(arm, "value").map(reader.node),
      body: blockNode(arm, fieldsOf(arm, "body").map(reader.node)),
      fallsThrough: true,
    })),
  }),
};
