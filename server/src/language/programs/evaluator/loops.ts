import type { Span } from "../../../base/span";
import type { Node, NodeOf } from "../syntax/nodes";
import { derived, numeric, wholeNumber } from "./numbers";
import { truthOf } from "./operators";
import type { Run } from "./run";
import { known, slicer } from "./text";
import { computed, listOf, NOTHING, type Place, type Trail, type Value } from "./values";

/** A loop with more turns than this is read once. */
export const MOST_TURNS = 100;

export function runWhile(run: Run, { test, step, body, ...at }: NodeOf<"while">): Value {
  const turn = (): boolean => {
    run.evaluate(body);
    const goesOn = endTurn(run);
    if (goesOn && step) run.evaluate(step);
    return goesOn && endTurn(run);
  };
  // A loop with no condition ends by something that we cannot see.
  const isEndless = test ? test.kind === "constant" || test.kind === "number" : step?.kind !== "if";
  const isLong = test?.kind === "operation" && step !== undefined && countsFar(run, test, step);
  for (let turns = isLong ? MOST_TURNS : 0; ; turns++) {
    const goesOn = test ? truthOf(run.evaluate(test)) : true;
    if (goesOn === false) return NOTHING;
    const decisions = run.decisions.size;
    if (goesOn === undefined || isEndless || turns === MOST_TURNS)
      return (once(run, at, turns === MOST_TURNS ? "long-loop" : "loop", turn), NOTHING);
    if (!turn() || (!test && run.decisions.size > decisions)) return NOTHING;
  }
}

/** A counter that goes up or down by one has far to go. */
function countsFar(run: Run, { operator, operands }: NodeOf<"operation">, step: Node): boolean {
  const [change] = step.kind === "block" ? step.body : [];
  if (!change || !/^[<>]=?$/.test(operator) || !/\+\+|--|[-+]= ?1$/.test(run.written(change))) return false;
  const [from, to] = operands.map((operand) => wholeNumber(run.evaluate(operand)));
  return from !== undefined && to !== undefined && Math.abs(to - from) > MOST_TURNS;
}

/** Takes up a `break` or a `continue`. Says whether the loop goes on. */
function endTurn(run: Run): boolean {
  const how = run.exit?.how;
  if (how === "break" || how === "continue") run.exit = undefined;
  return how === undefined || how === "continue";
}

/** Visits each item, or one that is unknown. A visit that gives no item leaves the variable to name it. */
export function forEach(
  run: Run,
  of: Value,
  at: Span,
  visit: (item: Value | undefined, key: Value | undefined) => void,
): void {
  const items = of.kind === "list" ? of.items.slice() : charactersOf(of);
  const turn = (index: number): boolean => {
    visit(items?.[index], items && ((of.kind === "list" && of.keys?.[index]) || computed(index, at)));
    return endTurn(run);
  };
  if (!items) return once(run, at, "loop", () => turn(0));
  if (items.length > MOST_TURNS) return once(run, at, "long-loop", () => turn(0));
  const all = (): void => void items.every((_, index) => turn(index));
  if (of.kind === "list" && of.isOpen) once(run, at, "loop", all);
  else all();
}

export function charactersOf(value: Value): Value[] | undefined {
  if (value.kind !== "text" || value.sampleOf || known(value) === undefined) return undefined;
  const slice = slicer(value);
  return Array.from({ length: Math.min(value.flat.length, MOST_TURNS + 1) }, (_, at) => ({
    ...slice(at, at + 1),
    isCharacter: true,
  }));
}

/** What the loop counts up is not known after it. */
function once(run: Run, at: Span, kind: Trail["kind"], turn: () => unknown): void {
  const { variables } = run.scope;
  const before = new Map(variables);
  run.within(run.scope, { kind, at: { start: at.start, end: at.end }, outer: run.trail }, turn);
  for (const [name, value] of variables) {
    if (value.kind === "number" && before.has(name) && before.get(name) !== value) {
      variables.set(name, { ...derived(name.replace("$", ""), []), assumed: value.value });
    }
  }
}

export function loopOf(trail: Trail | undefined): Trail | undefined {
  return trail?.kind === "call" ? loopOf(trail.outer) : trail;
}

/** What a function gives for each item. */
export function mapped(run: Run, of: Value, change: Value, here: Place, isKeyFirst = false): Value {
  if (change.kind !== "function")
    return { ...derived(change.kind === "unknown" ? change.name : "list", [of]), isCall: true };
  const results: Value[] = [];
  const hasPairs = of.kind === "list" && of.keys && run.outline.dialect.family === "jvm";
  forEach(run, of, here, (item, key) => {
    const isPair = hasPairs && change.overloads[0]!.parameters.length === 1;
    const values = !item
      ? undefined
      : isPair
        ? [listOf([key!, item])]
        : hasPairs || isKeyFirst
          ? [key!, item]
          : [item, key!];
    results.push(run.invoke(change, values && { values }, here));
  });
  return { ...listOf(results), isOpen: of.kind !== "list" || of.isOpen || of.items.length > MOST_TURNS };
}

/** With an end that is not known, the list has only its first number. */
export function numbersBetween(
  from: Value,
  to: Value,
  step: Value | undefined,
  holdsLast: boolean,
  here: Place,
): Value {
  const [first, last, by] = [numeric(from), numeric(to), step ? numeric(step) : computed(1, here)];
  if (first?.kind !== "number" || last?.kind !== "number" || by?.kind !== "number" || by.value === 0) {
    return { ...listOf([first ?? from]), isOpen: true };
  }
  const span = (last.value - first.value) / by.value;
  const length = Math.min(holdsLast ? Math.floor(span) + 1 : Math.ceil(span), MOST_TURNS + 1);
  return listOf(
    Array.from({ length: Math.max(0, length) || 0 }, (_, index) =>
      computed(first.value + index * by.value, here, [first, by]),
    ),
  );
}
