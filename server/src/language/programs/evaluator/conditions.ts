import type { Node, NodeOf } from "../syntax/nodes";
import { derived } from "./numbers";
import { equality } from "./operators";
import type { Run } from "./run";
import { known } from "./text";
import { NOTHING, type Callable, type Value } from "./values";

export function runIf(run: Run, { test, then, otherwise }: NodeOf<"if">): Value {
  const isAside = (arm: Node | undefined): boolean =>
    arm !== undefined && (leaves(arm) || mends(run, arm, test)) && !run.outline.isRelevant(arm);
  const preferred = (): boolean | undefined =>
    isAside(then) ? false : isAside(otherwise) ? true : !otherwise && run.outline.isRelevant(then) ? true : undefined;
  if (!otherwise && guardsSetting(run, test, then)) return NOTHING;
  const arm = holds(run, test, preferred) ? then : otherwise;
  return arm ? run.evaluate(arm) : NOTHING;
}

/** Each part of `a && !b` is a condition of its own, so that two tests of `a` agree. */
function holds(run: Run, test: Node, preferred: () => boolean | undefined): boolean {
  if (test.kind === "operation") {
    const [left, right] = test.operands;
    const operator = test.operator.toLowerCase();
    if (operator === "!" || operator === "not")
      return !holds(run, left!, () => (preferred() === undefined ? undefined : !preferred()));
    if (operator === "&&" || operator === "and") return holds(run, left!, preferred) && holds(run, right!, preferred);
    if (operator === "||" || operator === "or") return holds(run, left!, preferred) || holds(run, right!, preferred);
  }
  const value = run.evaluate(test);
  return run.decide(value, test, value.kind === "unknown" || value.kind === "text" ? preferred() : undefined);
}

/** A function that stops for want of a setting, as in `if (HOST == "") return`, builds its job once that is made. */
function guardsSetting(run: Run, test: Node, arm: Node): boolean {
  const last = lastOf(arm);
  if (run.stack.length !== 1 || last.kind !== "exit" || !/return|throw/.test(last.how) || run.outline.isRelevant(arm))
    return false;
  const isLocal = (name: string): boolean => run.scope.variables.has(run.outline.key(name));
  const written = run.written(test);
  // Any other call may do something to the job.
  const hasCall = /\w\(/.test(written.replace(/\b(?:is|empty)\w*\(/gi, ""));
  return !hasCall && !written.split(/[^\w$]+/).some(isLocal);
}

function lastOf(node: Node): Node {
  return node.kind === "block" && node.body.length > 0 ? lastOf(node.body.at(-1)!) : node;
}

function leaves(arm: Node): boolean {
  const last = lastOf(arm);
  // A `GoTo` is read as broken code.
  return last.kind === "exit" || (last.kind === "opaque" && last.isBroken === true);
}

/** As in `if (count > 99) count = 99`. */
function mends(run: Run, arm: Node, test: Node): boolean {
  const last = lastOf(arm);
  return (
    last.kind === "assign" &&
    !last.operator &&
    run
      .written(test)
      .split(/[^\w$.]+/)
      .includes(run.written(last.target))
  );
}

export function runSwitch(run: Run, node: NodeOf<"switch">): Value {
  const subject = node.subject && run.evaluate(node.subject);
  const matches = (value: Node): boolean => {
    if (!subject) return holds(run, value, () => true);
    const written = `${run.written(node.subject!).replace(/^\((.*)\)$/, "$1")} is ${run.written(value)}`;
    if (value.kind !== "function")
      return run.decide(equality(subject, run.evaluate(value), false), value, true, written);
    // With a subject that is not known, the whole test is one condition.
    const test = run.evaluate(value) as Callable;
    const isKnown = subject.kind === "number" || known(subject) !== undefined;
    return run.decide(
      isKnown ? run.invoke(test, { values: [subject] }, value) : derived(written, []),
      value,
      true,
      written,
    );
  };
  const chosen = node.cases.findIndex(({ values }) => values.some(matches));
  const first = chosen >= 0 ? chosen : node.cases.findIndex(({ values }) => values.length === 0);
  let result: Value = NOTHING;
  for (const { body, fallsThrough } of first < 0 ? [] : node.cases.slice(first)) {
    result = run.evaluate(body);
    if (run.exit || !fallsThrough) break;
  }
  // Kotlin's and Visual Basic's `break` belongs to the loop outside.
  if (run.exit?.how === "break" && node.cases.some(({ fallsThrough }) => fallsThrough !== undefined))
    run.exit = undefined;
  return result;
}
