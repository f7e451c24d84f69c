import { constructorCall, namedEnumerators } from "../syntax/classes";
import {
  asType,
  blockNode,
  CONSTRUCTOR,
  emptyArray,
  listNode,
  nameNode,
  readNumber,
  spanOf,
  type Case,
  type Item,
  type Node,
  type Parameter,
} from "../syntax/nodes";
import { JAVA as QUOTING } from "../syntax/quotings";
import {
  block,
  childOf,
  childrenOf,
  countingLoop,
  each,
  fieldOf,
  fieldsOf,
  first,
  inside,
  nothing,
  type Lowering,
  type Rule,
  type Rules,
} from "./lowering";
import type { Branch } from "./tree";

const string: Rule = (branch, reader) => {
  const written = reader.text(branch);
  if (!written.startsWith('"""')) {
    return { ...reader.literal(branch, inside(branch, 1), QUOTING), isCharacter: written[0] === "'" };
  }
  const lines = written.split("\n").slice(1);
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    written.length,
  );
  return reader.literal(branch, inside(branch, written.indexOf("\n") + 1, 3), QUOTING, [], indent);
};

function argumentsOf(branch: Branch, reader: Lowering): Item[] {
  return reader.all(fieldOf(branch, "arguments")).map((value) => ({ value }));
}

function parametersOf(list: Branch | undefined, reader: Lowering): Parameter[] {
  return (list?.type === "identifier" ? [list] : (list?.children ?? [])).map((parameter) => ({
    target: reader.node(fieldOf(childOf(parameter, "variable_declarator") ?? parameter, "name") ?? parameter),
    type: reader.text(fieldOf(parameter, "type")),
    isRest: parameter.type === "spread_parameter",
  }));
}

function declared(branch: Branch, declarator: Branch, reader: Lowering): Node {
  const value = reader.optional(fieldOf(declarator, "value"));
  const type = fieldOf(declarator, "dimensions") ? "" : reader.text(fieldOf(branch, "type"));
  return {
    kind: "declare",
    ...spanOf(declarator),
    target: reader.field(declarator, "name"),
    value: value && asType(type, value),
  };
}

function caseOf(arm: Branch, reader: Lowering): Case {
  const body = arm.children.filter(({ type }) => type !== "switch_label").map(reader.node);
  return {
    values: childrenOf(arm, "switch_label").flatMap((label) => reader.all(label)),
    body: blockNode(arm, body),
    fallsThrough: arm.type !== "switch_rule",
  };
}

export const JAVA: Rules = {
  ...each("try_with_resources_statement resource_specification synchronized_statement static_initializer", block),
  package_declaration: nothing,
  yield_statement: first,
  ...each(
    "decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal decimal_floating_point_literal",
    (branch, reader) => readNumber(branch, reader.text(branch), true),
  ),
  ...each("string_literal character_literal", string),
  ...each("local_variable_declaration field_declaration constant_declaration", (branch, reader) =>
    blockNode(
      branch,
      fieldsOf(branch, "declarator").map((declarator) => declared(branch, declarator, reader)),
    ),
  ),
  resource: (branch, reader) => (fieldOf(branch, "name") ? declared(branch, branch, reader) : first(branch, reader)),
  ...each("method_declaration constructor_declaration lambda_expression", (branch, reader) => {
    const called = branch.type === "constructor_declaration" ? CONSTRUCTOR : reader.text(fieldOf(branch, "name"));
    const parameters = parametersOf(fieldOf(branch, "parameters"), reader);
    return reader.function(branch, parameters, fieldOf(branch, "body"), called || undefined);
  }),
  ...each("class_declaration interface_declaration record_declaration", (branch, reader) => {
    const parameters = parametersOf(fieldOf(branch, "parameters"), reader).map((each) => ({ ...each, isField: true }));
    const primary = parameters.length > 0 ? [reader.function(branch, parameters, undefined, CONSTRUCTOR)] : [];
    const members = [...primary, ...reader.all(fieldOf(branch, "body"))];
    return reader.type(branch, members, fieldOf(branch, "superclass"), fieldOf(branch, "interfaces"));
  }),
  enum_declaration: (branch, reader) =>
    reader.type(branch, [
      ...namedEnumerators(reader.enumerators(branch, "enum_constant"), reader.text(fieldOf(branch, "name"))),
      ...reader.all(childOf(fieldOf(branch, "body"), "enum_body_declarations")),
    ]),
  explicit_constructor_invocation: (branch, reader) =>
    constructorCall(branch, reader.text(fieldOf(branch, "constructor")), argumentsOf(branch, reader)),
  cast_expression: (branch, reader) =>
    asType(reader.text(fieldOf(branch, "type")), reader.field(branch, "value"), branch),
  field_access: (branch, reader) => reader.member(branch, reader.field(branch, "object"), fieldOf(branch, "field")),
  array_access: (branch, reader) => ({
    kind: "index",
    ...spanOf(branch),
    of: reader.field(branch, "array"),
    index: reader.field(branch, "index"),
  }),
  method_invocation: (branch, reader) => {
    const of = reader.optional(fieldOf(branch, "object"));
    const callee = of ? reader.member(branch, of, fieldOf(branch, "name")) : reader.field(branch, "name");
    return reader.call(branch, callee, argumentsOf(branch, reader));
  },
  object_creation_expression: (branch, reader) => {
    const type = reader.text(fieldOf(branch, "type")).replace(/<[^]*/, "").replace(/.*\./, "");
    const made = reader.call(branch, nameNode(branch, type), argumentsOf(branch, reader), true);
    // The methods of an anonymous class see the variables around it, as local functions would.
    return blockNode(branch, [...reader.all(childOf(branch, "class_body")), made]);
  },
  array_initializer: (branch, reader) => listNode(branch, reader.all(branch)),
  array_creation_expression: (branch, reader) =>
    reader.optional(fieldOf(branch, "value")) ?? emptyArray(branch, reader.text(fieldOf(branch, "type"))),
  for_statement: countingLoop("init", "update"),
  enhanced_for_statement: (branch, reader) => ({
    kind: "each",
    ...spanOf(branch),
    item: reader.field(branch, "name"),
    of: reader.field(branch, "value"),
    body: reader.field(branch, "body"),
  }),
  switch_expression: (branch, reader) => ({
    kind: "switch",
    ...spanOf(branch),
    subject: reader.field(branch, "condition"),
    cases: (fieldOf(branch, "body")?.children ?? []).map((arm) => caseOf(arm, reader)),
  }),
};
