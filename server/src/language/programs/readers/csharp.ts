import { constructorCall, namedEnumerators, startingWith } from "../syntax/classes";
import {
  asType,
  blockNode,
  builtInNode,
  caseTest,
  CONSTRUCTOR,
  emptyArray,
  listNode,
  nameNode,
  opaqueNode,
  operationNode,
  readNumber,
  spanOf,
  SUPER,
  wordNode,
  type Case,
  type Item,
  type Node,
  type Parameter,
} from "../syntax/nodes";
import { csharpQuoting } from "../syntax/quotings";
import {
  betweenLines,
  block,
  childOf,
  childrenOf,
  countingLoop,
  each,
  exit,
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

const BRACKETED_OPERAND =
  /\((?<=(?:[^\w\s)\]>]|=>|\breturn)\s*\()(?!(?:s?byte|u?(?:int|long|short)|char|float|double|decimal|object)\))([\w.]+(?:\[[^\]\n]*\])*)\)(?=\s*[-+*&^])/g;

/**
 * Blanks what the grammar misreads. It takes `(lot) + x` for a cast of `+x`, as C# does only for a keyword, and
 * `a + b?.c` for `(a + b)?.c`.
 */
export function mendedCSharp(source: string): string {
  return source.replace(BRACKETED_OPERAND, " $1 ").replace(/\?(?=\.[\p{L}_@])/gu, " ");
}

const string: Rule = (branch, reader) => {
  const written = reader.text(branch);
  const opening = /^(?:\$*"{3,}|[$@]*["'])/.exec(written)?.[0] ?? '"';
  const quotes = opening.replace(/[$@]/g, "").length;
  const { content, indent } =
    quotes > 2 && written.includes("\n")
      ? betweenLines(reader.source, branch)
      : { content: inside(branch, opening.length, quotes + (/u8$/i.test(written) ? 2 : 0)), indent: 0 };
  const holes = childrenOf(branch, "interpolation").map((hole) => interpolation(hole, reader, quotes > 2));
  const text = reader.literal(branch, content, csharpQuoting(opening), holes, indent);
  return /u8$/i.test(written) ? builtInNode(branch, "encode", text) : { ...text, isCharacter: opening === "'" };
};

function interpolation(branch: Branch, reader: Lowering, isRaw: boolean): Hole {
  const format = childOf(branch, "interpolation_format_clause");
  const width = childOf(branch, "interpolation_alignment_clause");
  let value = reader.node(branch.children.find(({ type }) => !type.startsWith("interpolation_")));
  if (format) value = builtInNode(value, "tostring", value, wordNode(format, reader.text(format).slice(1)));
  if (width) value = builtInNode(value, "align", value, reader.node(width.children[0]));
  // The grammar counts a doubled brace just before an interpolation as part of it.
  const extra = isRaw ? 0 : reader.text(branch).search(/[^{]/) - 1;
  return { start: branch.start + Math.max(0, extra), end: branch.end, value };
}

function argumentsOf(list: Branch | undefined, reader: Lowering): Item[] {
  return (list?.children ?? []).map((argument) => {
    if (argument.type !== "argument") return { value: reader.node(argument) };
    const key = fieldOf(argument, "name");
    return {
      value: reader.node(argument.children.at(-1)),
      key: key && wordNode(key, reader.text(key)),
      isOutput: /^(?:out|ref)\s/.test(reader.text(argument)),
      isSpread: reader.source.startsWith("..", argument.start),
    };
  });
}

function parametersOf(list: Branch | undefined, reader: Lowering): Parameter[] {
  if (list?.type === "implicit_parameter") return [{ target: name(list, reader) }];
  return (list?.children ?? []).flatMap((parameter): Parameter[] => {
    if (parameter.field === "name") return [{ target: name(parameter, reader), isRest: true }];
    if (parameter.type !== "parameter") return [];
    const end = parameter.children.at(-1);
    const fallback = end?.field === "name" ? undefined : reader.optional(end);
    const type = reader.text(fieldOf(parameter, "type"));
    return [
      {
        target: reader.field(parameter, "name"),
        type,
        fallback,
        isReference: /^(?:ref|out)\s/.test(reader.text(parameter)),
      },
    ];
  });
}

const method: Rule = (branch, reader) => {
  const called = branch.type === "constructor_declaration" ? CONSTRUCTOR : reader.text(fieldOf(branch, "name"));
  const list = fieldOf(branch, "parameters");
  const parameters = parametersOf(list, reader);
  const receiver = /^\(\s*this\s/.test(reader.text(list)) ? reader.text(parameters[0]?.target) : undefined;
  const chain = childOf(branch, "constructor_initializer");
  const of = /^:\s*this/.test(reader.text(chain)) ? "this" : SUPER;
  return startingWith(chain && constructorCall(chain, of, argumentsOf(childOf(chain, "argument_list"), reader)), {
    ...reader.function(branch, parameters, fieldOf(branch, "body"), called || undefined),
    receiver,
  });
};

const type: Rule = (branch, reader) => {
  const parameters = parametersOf(childOf(branch, "parameter_list"), reader).map((each) => ({
    ...each,
    isField: true,
  }));
  const bases = childOf(branch, "base_list");
  const args = childOf(childOf(bases, "primary_constructor_base_type") ?? bases, "argument_list");
  const chain = args && constructorCall(args, SUPER, argumentsOf(args, reader));
  const primary = startingWith(chain, reader.function(branch, parameters, undefined, CONSTRUCTOR));
  const members = [...(parameters.length > 0 || chain ? [primary] : []), ...reader.all(fieldOf(branch, "body"))];
  return reader.type(branch, members, bases);
};

const initializer: Rule = (branch, reader) => {
  const items = branch.children.map((item): Item => {
    const [left, right] = item.children;
    const isPair =
      item.type === "initializer_expression" && branch.field === "initializer" && item.children.length === 2;
    if (!left || (item.type !== "assignment_expression" && !isPair)) return { value: reader.node(item) };
    const key = isPair ? reader.node(left) : left.type === "identifier" ? wordNode(left, reader.text(left)) : undefined;
    return { key: key ?? reader.node(left.children[0]?.children[0]), value: reader.node(right) };
  });
  return { kind: "list", ...spanOf(branch), items };
};

function creation(branch: Branch, reader: Lowering, type: string): Node {
  const callee = nameNode(branch, type.replace(/<[^]*|\?/, "").replace(/.*\./, ""));
  const made = reader.call(branch, callee, argumentsOf(childOf(branch, "argument_list"), reader), true);
  const content = childOf(branch, "initializer_expression");
  return content
    ? builtInNode(branch, "initialize", made, initializer({ ...content, field: "initializer" }, reader))
    : made;
}

function declared(branch: Branch, reader: Lowering, target: Node, value: Branch | undefined): Node {
  const type = reader.text(fieldOf(branch, "type"));
  const isBareNew = value?.type === "implicit_object_creation_expression";
  const given = value && asType(type, isBareNew ? creation(value, reader, type) : reader.node(value));
  return { kind: "declare", start: target.start, end: branch.end, target, value: given };
}

function matching(pattern: Branch, subject: Node, reader: Lowering): Node {
  const [left, right] = pattern.children;
  const operator = left && reader.between(pattern.start, left.start);
  if (pattern.type === "constant_pattern") return operationNode(pattern, "==", subject, reader.node(left));
  if (pattern.type === "relational_pattern") return operationNode(pattern, operator!, subject, reader.node(left));
  if (!left || !right || !/^(?:and|or)_pattern$/.test(pattern.type)) return opaqueNode(pattern);
  const [a, b] = [matching(left, subject, reader), matching(right, subject, reader)];
  return operationNode(pattern, pattern.type.split("_")[0]!, a, b);
}

function caseOf(section: Branch, reader: Lowering): Case {
  const isLabel = ({ type }: Branch): boolean => /pattern$|^discard$|^when_clause$/.test(type);
  const guard = childOf(section, "when_clause");
  const labels = section.children.filter((child) => /pattern$/.test(child.type));
  const values = labels.map((label) =>
    label.type === "constant_pattern" && !guard
      ? reader.node(label)
      : caseTest({ start: label.start, end: (guard ?? label).end }, (subject) => {
          const test = matching(label, subject, reader);
          return guard ? operationNode(guard, "and", test, first(guard, reader)) : test;
        }),
  );
  const body = section.children.filter((child) => !isLabel(child)).map(reader.node);
  return {
    values: guard && labels.length === 0 ? [caseTest(guard, () => first(guard, reader))] : values,
    body: blockNode(section, body),
    fallsThrough: body.length === 0,
  };
}

export const CSHARP: Rules = {
  ...each(
    `global_statement namespace_declaration local_declaration_statement field_declaration lock_statement
    checked_statement unsafe_statement`,
    block,
  ),
  ...each("using_directive attribute_list modifier interface_declaration preproc_region preproc_endregion", nothing),
  ...each("arrow_expression_clause constant_pattern as_expression checked_expression", first),
  ...each("argument declaration_expression range_expression", last),
  ...each("predefined_type", name),
  generic_name: first,
  ...each("prefix_unary_expression postfix_unary_expression", unary),
  ...each("integer_literal real_literal", (branch, reader) => readNumber(branch, reader.text(branch))),
  ...each(
    "string_literal verbatim_string_literal raw_string_literal interpolated_string_expression character_literal",
    string,
  ),
  ...each("method_declaration constructor_declaration local_function_statement lambda_expression", method),
  anonymous_method_expression: (branch, reader) =>
    reader.function(branch, parametersOf(fieldOf(branch, "parameters"), reader), childOf(branch, "block")),
  ...each("class_declaration struct_declaration record_declaration", type),
  enum_declaration: (branch, reader) =>
    reader.type(branch, namedEnumerators(reader.enumerators(branch, "enum_member_declaration"))),
  using_statement: (branch, reader) => {
    const [resource, body] = [first(branch, reader), reader.field(branch, "body")];
    const last = resource.kind === "block" ? resource.body.at(-1) : undefined;
    const value = last?.kind === "declare" ? blockNode(resource, [resource, last.target]) : resource;
    return { kind: "with", ...spanOf(branch), value, body };
  },
  property_declaration: (branch, reader) => {
    const value = fieldOf(branch, "value");
    const getter = fieldOf(branch, "accessors")?.children.find((accessor) => /^get\b/.test(reader.text(accessor)));
    const body = value?.type === "arrow_expression_clause" ? value : fieldOf(getter, "body");
    if (!body) return declared(branch, reader, reader.field(branch, "name"), value);
    return { ...reader.function(branch, [], body, reader.text(fieldOf(branch, "name"))), isGetter: true };
  },
  variable_declaration: (branch, reader) =>
    blockNode(
      branch,
      childrenOf(branch, "variable_declarator").map(({ children }) =>
        declared(branch, reader, reader.node(children[0]), children.length > 1 ? children.at(-1) : undefined),
      ),
    ),
  tuple_pattern: (branch, reader) => listNode(branch, reader.all(branch)),
  tuple_expression: (branch, reader) => ({ kind: "list", ...spanOf(branch), items: argumentsOf(branch, reader) }),
  anonymous_object_creation_expression: (branch, reader) => {
    const isKey = (child: Branch | undefined): boolean => /^\s*=(?!=)/.test(reader.source.substr(child?.end ?? 0, 20));
    const items = branch.children.flatMap((child, index): Item[] => {
      const before = branch.children[index - 1];
      const key = before && isKey(before) ? before : (fieldOf(child, "name") ?? child);
      return isKey(child) ? [] : [{ key: wordNode(key, reader.text(key)), value: reader.node(child) }];
    });
    return { kind: "list", ...spanOf(branch), items };
  },
  cast_expression: (branch, reader) =>
    asType(reader.text(fieldOf(branch, "type")), reader.field(branch, "value"), branch),
  member_access_expression: (branch, reader) => {
    // The grammar has no node for `base`.
    const of = reader.optional(fieldOf(branch, "expression")) ?? nameNode(branch, SUPER);
    return reader.member(branch, of, fieldOf(branch, "name"));
  },
  element_access_expression: (branch, reader) => {
    const indexes = reader.all(fieldOf(branch, "subscript"));
    const of = reader.field(branch, "expression");
    const isRange = /\.\.|\^/.test(reader.text(fieldOf(branch, "subscript")));
    if (isRange) return builtInNode(branch, "part", of);
    return indexes.reduce<Node>((list, index) => ({ kind: "index", ...spanOf(branch), of: list, index }), of);
  },
  invocation_expression: (branch, reader) =>
    reader.call(branch, reader.field(branch, "function"), argumentsOf(fieldOf(branch, "arguments"), reader)),
  object_creation_expression: (branch, reader) => creation(branch, reader, reader.text(fieldOf(branch, "type"))),
  implicit_object_creation_expression: (branch, reader) => creation(branch, reader, "object"),
  initializer_expression: initializer,
  ...each("array_creation_expression implicit_array_creation_expression", (branch, reader) => {
    const content = childOf(branch, "initializer_expression");
    return content
      ? reader.node({ ...content, field: undefined })
      : emptyArray(branch, reader.text(fieldOf(branch, "type")));
  }),
  ...each("element_binding_expression collection_expression", (branch, reader) => ({
    kind: "list",
    ...spanOf(branch),
    items: argumentsOf(branch, reader),
  })),
  for_statement: countingLoop("initializer", "update"),
  foreach_statement: (branch, reader) => ({
    kind: "each",
    ...spanOf(branch),
    item: reader.field(branch, "left"),
    of: reader.field(branch, "right"),
    body: reader.field(branch, "body"),
  }),
  ...each("switch_statement switch_expression", (branch, reader) => {
    const arms = fieldOf(branch, "body")?.children ?? branch.children.slice(1);
    return {
      kind: "switch",
      ...spanOf(branch),
      subject: first(branch, reader),
      cases: arms.map((arm) => caseOf(arm, reader)),
    };
  }),
  yield_statement: (branch, reader) => exit(branch.children.length > 0 ? "yield" : "return")(branch, reader),
  ...each("preproc_if preproc_elif", (branch, reader) => {
    const body = branch.children.filter(({ field }) => field === undefined).map(reader.node);
    const otherwise = reader.optional(fieldOf(branch, "alternative"));
    return {
      kind: "if",
      ...spanOf(branch),
      test: reader.field(branch, "condition"),
      then: blockNode(branch, body),
      otherwise,
    };
  }),
  preproc_else: block,
};
