import { spanOf, type Node, type NodeOf } from "../syntax/nodes";
import { assign, declare } from "./assignment";
import { evaluateCall } from "./calls";
import { runIf, runSwitch } from "./conditions";
import { runWith } from "./contexts";
import { addTo, setItem } from "./lists";
import { charactersOf, forEach, MOST_TURNS, runWhile } from "./loops";
import { extensionOf, gotten, indexed, memberOf } from "./members";
import { controlCode, lookUp, plainName } from "./names";
import { derived, parsed } from "./numbers";
import { inherited, shown } from "./objects";
import { itemsOf, negated, operate, truthOf } from "./operators";
import { alone, keep } from "./outputs";
import type { Run } from "./run";
import { join, placed, textOf, toData, toText } from "./text";
import { computed, listOf, NOTHING, type List, type Value } from "./values";

export function evaluate(node: Node, run: Run): Value {
  switch (node.kind) {
    case "text":
      return evaluateText(run, node);
    case "number":
      if (Number.isNaN(node.value)) return derived("number", []);
      return {
        kind: "number",
        value: node.value,
        isReal: node.isReal,
        at: { start: node.start, end: node.end },
        isWritten: true,
        sources: [node.start],
      };
    case "constant":
      return { kind: "constant", value: node.value };
    case "name": {
      const value = lookUp(run, node.name, node);
      return value
        ? gotten(run, value, node)
        : (controlCode(run, node.name, node) ?? run.input(plainName(node.name), node));
    }
    case "member": {
      const [above, at] = [inherited(run, node), spanOf(node)];
      return above ? gotten(run, above, at) : memberOf(run, run.evaluate(node.of), node.name, at);
    }
    case "index":
      return indexed(run, run.evaluate(node.of), node.index ? run.evaluate(node.index) : NOTHING, node);
    case "call":
      return evaluateCall(run, node);
    case "operation":
      return evaluateOperation(run, node);
    case "list":
      return evaluateList(run, node);
    case "assign":
      return evaluateAssignment(run, node);
    case "declare":
      return (declare(run, node.target, node.value && run.evaluate(node.value)), NOTHING);
    case "global":
      return ((run.scope.shared = [...(run.scope.shared ?? []), ...node.names]), NOTHING);
    case "block":
      return runBlock(run, node);
    case "if":
      return runIf(run, node);
    case "switch":
      return runSwitch(run, node);
    case "while":
      return runWhile(run, node);
    case "each":
      return runEach(run, node);
    case "with":
      return runWith(run, node);
    case "exit": {
      const value = node.value ? run.evaluate(node.value) : NOTHING;
      if (node.how !== "yield") run.exit ??= { how: node.how, value };
      else if (run.atYield && run.stack.at(-1)?.isContext) run.atYield(value);
      else (run.yielded ??= []).push(value);
      return NOTHING;
    }
    case "function": {
      const value: Value = {
        kind: "function",
        overloads: [node],
        scope: run.scope === run.top ? undefined : run.scope,
      };
      run.closures.push(value);
      return value;
    }
    case "class":
      return NOTHING;
    case "opaque":
      if (node.isBroken) run.brokenAt ??= node;
      for (const part of node.parts) keep(run, run.evaluate(part), "held", run.here(part));
      // What is written in broken code need not be where it seems to be.
      if (node.isBroken) run.exit = undefined;
      return {
        ...derived(run.written(node).replace(/\W+/g, "_").slice(0, 30) || "value", [], node),
        isGap: node.isBroken,
      };
  }
}

function evaluateText(run: Run, { parts, isCharacter }: NodeOf<"text">): Value {
  const { trail } = run;
  const texts = parts.map((part) =>
    part.kind === "characters"
      ? textOf([placed(part, part.start, trail)])
      : toText(shown(run, run.evaluate(part), part), run.here(part)),
  );
  const text = texts.length === 1 ? texts[0]! : join(texts);
  return isCharacter ? { ...text, isCharacter } : text;
}

function evaluateOperation(run: Run, node: NodeOf<"operation">): Value {
  const [first, second] = node.operands as [Node, Node?];
  const operator = node.operator.toLowerCase();
  const [left, here] = [run.evaluate(first), run.here(node)];
  if (!second) {
    if (operator === "!" || operator === "not") return negated(left, here);
    if (left.kind === "number" && /^[+-]$/.test(operator))
      return computed(operator === "-" ? -left.value : left.value, node, [left]);
    const method = operator === "+" ? extensionOf(run, left, "unaryPlus") : undefined;
    if (method?.kind === "function") return run.invoke(method, { values: [] }, node);
    if (operator === "+" && left.kind === "text") return parsed(left) ?? derived("number", [left], node);
    return operator === "+" || left.kind === "function"
      ? left
      : derived(left.kind === "unknown" ? `not_${left.name}` : "value", [left], node);
  }
  const truth = truthOf(left);
  if (operator === "??") return left.kind === "constant" && left.value === null ? run.evaluate(second) : left;
  // What stands after `or` is most often a default, and what stands after `and` a part that may be left out.
  if (operator === "||" || operator === "or") return truth === false ? run.evaluate(second) : left;
  if (operator === "&&" || operator === "and")
    return run.decide(left, first, true) ? run.evaluate(second) : truth === false ? left : NOTHING;
  return combined(run, operator, [left, first], [run.evaluate(second), second], node);
}

function combined(run: Run, operator: string, [a, atA]: [Value, Node], [b, atB]: [Value, Node], at: Node): Value {
  const isString = (value: Value): boolean => value.kind === "text" && !value.enumerator;
  const isJoin = operator === "." || (operator === "+" && (isString(a) || isString(b)));
  const [left, right] = isJoin ? [shown(run, a, atA), shown(run, b, atB)] : [a, b];
  return operate(operator, [left, run.here(atA)], [right, run.here(atB)], run.here(at), run.outline.dialect);
}

function evaluateList(run: Run, node: NodeOf<"list">): Value {
  const list: List = listOf([]);
  for (const { key, value: item, isSpread } of node.items) {
    const value = run.evaluate(item);
    if (key) {
      list.keys ??= list.items.map((_, index) => computed(index, item));
      setItem(list, run.evaluate(key), value);
    } else if (isSpread && value.kind === "list" && value.keys)
      value.keys.forEach((each, index) => setItem(list, each, value.items[index]!));
    else if (!list.keys)
      list.items.push(
        ...(isSpread
          ? (spelledOut(value) ?? itemsOf(value))
          : [value.kind === "unknown" ? { ...value, at: run.here(item) } : value]),
      );
    if (isSpread && (value.kind !== "list" || value.isOpen)) list.isOpen = true;
  }
  list.isAllSeen =
    (run.stack.length > 0 || run.statement?.kind === "call") &&
    !run.isQuiet &&
    !list.isOpen &&
    run.outline.source[node.start] === "{";
  return list;
}

function spelledOut(value: Value): Value[] | undefined {
  return value.kind === "text" && !value.isBytes && value.flat.length <= MOST_TURNS ? charactersOf(value) : undefined;
}

function evaluateAssignment(run: Run, node: NodeOf<"assign">): Value {
  const { target, operator } = node;
  const old = operator ? run.evaluate(target) : undefined;
  const here = run.here(node.value);
  let value = run.evaluate(node.value);
  if (old?.kind === "list" && operator === "+") {
    const isOneItem = run.outline.dialect.family === "jvm" && value.kind !== "list";
    return addTo(run, old, old.builds ? [alone(run, toData(value, here), here)] : isOneItem ? [value] : itemsOf(value));
  }
  if (old && /^(?:\?\?|\|\|)$/.test(operator!)) value = truthOf(old) === false ? value : old;
  else if (old) {
    const added =
      old.kind === "text" && !old.sampleOf && value.kind !== "number"
        ? alone(run, toText(shown(run, value, node.value), here), here)
        : value;
    value = combined(run, operator!, [old, target], [added, node.value], node);
  }
  assign(run, target, value, "assign");
  return value;
}

function runBlock(run: Run, { body, locals }: NodeOf<"block">): Value {
  const { variables } = run.scope;
  const hidden = locals?.flatMap((name) => (variables.has(name) ? [[name, variables.get(name)!] as const] : []));
  // A local function may be called above the line that defines it.
  for (const node of body) {
    if (node.kind === "function" && node.name && run.scope !== run.top)
      run.scope.variables.set(run.outline.key(node.name), run.evaluate(node));
  }
  let value: Value = NOTHING;
  for (const node of body) {
    if (node.kind === "function" && node.name) continue;
    run.statement = node;
    value = run.evaluate(node);
    // A literal alone is a comment, but an expression alone may be a job that was pasted in.
    if (
      run.stack.length === 0 &&
      (node.kind === "operation" ||
        node.kind === "call" ||
        (node.kind === "text" && node.parts.length > 1 && value.kind === "text" && value.isBytes))
    )
      keep(run, value, "held", run.here(node));
    if (run.exit) break;
  }
  for (const [name, outer] of hidden ?? []) {
    keep(run, variables.get(name)!, "held", run.here(body[0]!));
    variables.set(name, outer);
  }
  return value;
}

function runEach(run: Run, node: NodeOf<"each">): Value {
  const of = run.evaluate(node.of);
  const { family } = run.outline.dialect;
  forEach(run, of, node, (item, key) => {
    const isTable = of.kind === "list" && of.keys !== undefined && family !== "php" && item && key;
    assign(run, node.item, !isTable ? item : family === "python" ? key : listOf([key, item]), "bind");
    if (node.key) assign(run, node.key, key, "bind");
    run.evaluate(node.body);
  });
  return NOTHING;
}
