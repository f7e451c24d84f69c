// Calling the file's own functions.
import type { Span } from "../../../base/span";
import { REAL_TYPE, WHOLE_TYPE, type NodeOf, type Parameter } from "../syntax/nodes";
import { assign } from "./assignment";
import { loopOf } from "./loops";
import { plainName } from "./names";
import { derived, halfToEven, unknownsIn } from "./numbers";
import { truthOf } from "./operators";
import { keep } from "./outputs";
import type { Arguments, Run } from "./run";
import { bearsEscape, made, textOf } from "./text";
import { computed, listOf, NOTHING, OverBudget, type Callable, type Scope, type Value } from "./values";

const DEEPEST_CALL = 40;
/** A function that has nothing to do with ESC may not use up the job's steps. */
const STEPS_OF_BYSTANDER = 3000;

/** With no arguments, the function is read by itself: its parameters are unknown, and what it leaves behind is kept. */
export function invoke(callable: Callable, args: Arguments | undefined, at: Span, run: Run): Value {
  const definition = overloadFor(run, callable, args);
  if (run.stack.length >= DEEPEST_CALL || (run.stoppedAt && run.stack.includes(definition))) {
    if (!run.outline.isRelevant(definition)) throw new OverBudget();
    return cutShort(run, definition, at);
  }
  const values = args?.values ?? [];
  const isBystander = args && !run.outline.isRelevant(definition) && definition.name && !values.some(holdsJob);
  const { mostSteps, stack, yielded } = run;
  const depth = stack.length;
  if (isBystander) run.mostSteps = Math.min(mostSteps, run.steps + STEPS_OF_BYSTANDER);
  try {
    const result = runBody(run, callable, definition, args, at);
    return isBystander &&
      result.kind === "text" &&
      result.pieces.some(({ trail }) => loopOf(trail) !== loopOf(run.trail) && loopOf(trail))
      ? unfollowed(definition, values, at)
      : result;
  } catch (error) {
    if (!(error instanceof OverBudget) || !isBystander || run.steps > mostSteps) throw error;
    run.exit = undefined;
    return unfollowed(definition, values, at);
  } finally {
    [run.mostSteps, run.yielded, stack.length] = [mostSteps, yielded, depth];
  }
}

/** Reads a function that other code calls. What it returns goes there, and its failure is not ours. */
export function callBack(run: Run, callable: Callable, at: Span): void {
  keep(run, run.invoke(callable, undefined, at), "passed", run.here(at));
  run.exit = undefined;
}

/** What is left of a recursion that does not end is a gap. */
function cutShort(run: Run, definition: NodeOf<"function">, at: Span): Value {
  run.stoppedAt ??= definition;
  return { ...derived(definition.name ?? "function", [], at), isGap: true };
}

function holdsJob(value: Value): boolean {
  return value.kind === "list" || value.kind === "function" || (value.kind === "text" && bearsEscape(value));
}

/** What a function makes of a value, character by character, cannot be known until the value is. */
function unfollowed({ name = "value" }: NodeOf<"function">, values: readonly Value[], at: Span): Value {
  return { ...derived([name, unknownsIn(values)[0]?.name].filter(Boolean).join("."), values, at), isCall: true };
}

function overloadFor(run: Run, { overloads, self }: Callable, args: Arguments | undefined): NodeOf<"function"> {
  const count = (args?.values.length ?? 0) + (args?.named?.size ?? 0);
  const fits = overloads.filter(({ parameters, receiver }) => {
    const wanted = parameters.slice(Number(receiver !== undefined && self !== undefined));
    const required = wanted.filter(({ fallback, isRest, isTable }) => !fallback && !isRest && !isTable).length;
    return count >= required && (count <= wanted.length || wanted.some(({ isRest, isTable }) => isRest || isTable));
  });
  const typed = fits.filter(({ parameters, receiver }) =>
    parameters.slice(Number(receiver !== undefined)).every(({ type }, at) => mayBeOfType(args?.values[at], type)),
  );
  // One overload often converts its argument and calls another.
  return [...typed, ...fits].find((each) => !run.stack.includes(each)) ?? fits[0] ?? overloads[0]!;
}

function mayBeOfType(value: Value | undefined, type = ""): boolean {
  if (!value || /^(?:|object|var)$/i.test(type)) return true;
  if (value.kind === "number") return REAL_TYPE.test(type) || (WHOLE_TYPE.test(type) && !value.isReal);
  if (value.kind === "list") return !WHOLE_TYPE.test(type) && !REAL_TYPE.test(type) && !/^(?:string|char)$/i.test(type);
  if (value.kind !== "text" || value.sampleOf || value.enumerator) return true;
  return value.isBytes
    ? /byte/i.test(type)
    : /^(?:string|charsequence)\??$/i.test(type) || (!!value.isCharacter && /^char$/i.test(type));
}

/** A number as a parameter of this type holds it. */
function converted(run: Run, value: Value, type = ""): Value {
  if (value.kind !== "number") return value;
  if (REAL_TYPE.test(type)) return { ...value, isReal: true };
  const isRounded = run.outline.dialect.family === "basic" && WHOLE_TYPE.test(type) && !Number.isInteger(value.value);
  return isRounded ? computed(halfToEven(value.value), value.at, [value]) : value;
}

function runBody(
  run: Run,
  callable: Callable,
  definition: NodeOf<"function">,
  args: Arguments | undefined,
  at: Span,
): Value {
  const scope: Scope = { variables: new Map(), outer: callable.scope, self: callable.self };
  const isPython = run.outline.dialect.family === "python";
  const receiver =
    definition.receiver !== undefined &&
    callable.self &&
    (isPython || callable.self.kind !== "instance" || !callable.self.isClass)
      ? [callable.self]
      : [];
  const trail =
    run.stack.length === 0 && !args && !callable.scope
      ? run.trail
      : { kind: "call" as const, at: { start: at.start, end: at.end }, outer: run.trail };
  run.stack.push(definition);
  run.called.add(definition);
  run.yielded = undefined;
  const result = run.within(scope, trail, () => {
    bind(run, definition, [...receiver, ...(args?.values ?? [])], args);
    try {
      const value = run.evaluate(definition.body());
      return run.yielded ? listOf(run.yielded) : (run.exit?.value ?? (definition.isExpression ? value : NOTHING));
    } finally {
      if (!args || !definition.name)
        for (const value of scope.variables.values()) keep(run, value, "held", run.here(definition));
    }
  });
  if (run.exit?.how !== "throw") run.exit = undefined;
  definition.parameters.forEach(({ target, isReference }, index) => {
    const [node, value] = [
      args?.nodes?.[index],
      target.kind === "name" && scope.variables.get(run.outline.key(target.name)),
    ];
    if (isReference && node && value && value !== args?.values[index]) assign(run, node, value, "assign");
  });
  return result;
}

function bind(run: Run, definition: NodeOf<"function">, values: readonly Value[], args: Arguments | undefined): void {
  definition.parameters.forEach((parameter, index) => {
    const { target, fallback, isRest, isField } = parameter;
    const name = target.kind === "name" ? plainName(target.name) : "";
    let value = isRest && args ? restOf(values.slice(index)) : (values[index] ?? args?.named?.get(name));
    if (parameter.isTable) value = args && namedRest(run, definition, args, target);
    // Visual Basic may leave an argument out between its commas.
    if (value?.kind === "constant" && value.value === null && fallback && run.outline.dialect.family === "basic")
      value = undefined;
    if (!value && args) value = fallback ? run.evaluate(fallback) : definition.name ? NOTHING : undefined;
    else if (!value) value = run.sample(name, target) ?? defaultOf(run, parameter, name);
    // A job's placeholders are named as the function that builds it names them.
    else if (
      value.kind === "unknown" &&
      value.assumed === undefined &&
      !value.isGap &&
      run.options.builders.has(definition) &&
      !run.streams.has(value.name)
    )
      value = undefined;
    if (name === "this" && !value) return;
    assign(run, target, value && converted(run, value, parameter.type), "bind");
    const { self, variables } = run.scope;
    if (isField && self?.kind === "instance" && target.kind === "name")
      self.fields.set(run.outline.key(name), variables.get(run.outline.key(target.name))!);
  });
}

function namedRest(run: Run, { parameters }: NodeOf<"function">, { named }: Arguments, at: Span): Value {
  const isTaken = (name: string): boolean =>
    parameters.some(({ target }) => target.kind === "name" && target.name === name);
  const rest = [...(named ?? [])].filter(([name]) => !isTaken(name));
  return { ...listOf(rest.map(([, value]) => value)), keys: rest.map(([name]) => made(name, run.here(at))) };
}

function restOf(values: Value[]): Value {
  const [only] = values;
  return values.length === 1 && only!.kind === "list" && !only!.builds ? only! : listOf(values);
}

/** A default that says something stands for the value, and is marked as a guess. */
function defaultOf(run: Run, { fallback }: Parameter, name: string): Value | undefined {
  const value = fallback && run.evaluate(fallback);
  const given = { name, by: "default" } as const;
  if (!value || !truthOf(value)) return undefined;
  if (value.kind === "number") return { ...value, given };
  return value.kind !== "text"
    ? undefined
    : value.flat < " "
      ? value
      : textOf(value.pieces.map((piece) => ({ ...piece, given })));
}
