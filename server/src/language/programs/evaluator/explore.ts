// Reads each part of a program that may build a job, along each way through its conditions.
import { CONSTRUCTOR, type Node } from "../syntax/nodes";
import { evaluate } from "./evaluate";
import { callBack, invoke } from "./functions";
import { classOf, fieldOf } from "./names";
import { gapAt } from "./operators";
import type { Definition, Outline } from "./outline";
import { keep, openStream } from "./outputs";
import { Run, type RunOptions, type Samples } from "./run";
import { endsJob, join } from "./text";
import { OverBudget, type Value } from "./values";

/** A function or a field that is read by itself, or the statements at the top of the file. */
export type Root = Pick<Definition, "node" | "owner"> & { readonly name?: string };

export interface Way {
  readonly root: Root;
  readonly run: Run;
  /** The conditions that were not taken as usual. */
  readonly choices: ReadonlyMap<string, boolean>;
  /** The same way, with samples for its variables. */
  again(samples: Samples): Way;
}

const MOST_WAYS = 48;
/** Past this, each root is read along one way only. Past twice this, not at all. */
const STEPS_OF_FILE = 500_000;

export function* explore(outline: Outline): Iterable<Way> {
  const builders = new Set<Node>();
  const top: Root = { node: outline.root, owner: undefined };
  const globals = follow(top, { outline, builders }, true).run.top.variables;
  let steps = 0;
  const definitions = outline.relevant.filter(({ node, owner }) => node.kind === "function" || owner);
  for (const root of [...definitions.flatMap((definition) => rootsOf(outline, definition)), top]) {
    const waiting = [new Map<string, boolean>()];
    const tried = new Set<string>();
    for (const choices of waiting) {
      if (steps > (choices.size > 0 ? 1 : 2) * STEPS_OF_FILE) break;
      const way = follow(root, { outline, builders, choices, globals: root === top ? undefined : globals });
      const { run } = way;
      steps += run.steps;
      if (
        run.outputs.some(({ text }) => endsJob(text) && /(?:\x1b|ESC.)A/.test(text.flat)) &&
        run.outputs.every(({ text }) => !/\x1bA\ufffc/.test(text.flat))
      )
        builders.add(root.node);
      if (run.exit?.how !== "throw") yield way;
      for (const { key, outcome, isInBuilder } of run.decisions.values()) {
        if (isInBuilder || tried.has(key) || waiting.length === MOST_WAYS || run.stoppedAt) continue;
        tried.add(key);
        waiting.push(new Map([...choices, [key, !outcome]]));
      }
    }
  }
}

/** A method that calls one which subclasses supply is read once for each of them. */
function rootsOf(outline: Outline, definition: Definition): Root[] {
  const { name, node, owner } = definition;
  if (!owner || node.kind !== "function" || name === CONSTRUCTOR) return [definition];
  const heirs = [...outline.classes.values()].filter((type) => outline.lineage(type).indexOf(owner) > 0);
  if (heirs.length === 0) return [definition];
  const called = [...outline.wordsOf(node)].flatMap((word) => outline.named(word));
  const suppliers = heirs.filter(
    (type) =>
      called.some((each) => each.owner === type && each.name !== CONSTRUCTOR) &&
      !outline.named(name).some((each) => each.owner === type),
  );
  const roots = suppliers.map((type) => ({ node, owner: type, name: `${type.name}.${name}` }));
  const isAbstract = called.some(
    (each) => each.owner === owner && each.node.kind === "function" && each.node.isAbstract,
  );
  return isAbstract && roots.length > 0 ? roots : [...roots, definition];
}

function follow(root: Root, options: RunOptions, isQuiet = false): Way {
  const run = new Run(options, { evaluate, invoke });
  const here = run.here(root.node);
  run.isQuiet = isQuiet;
  withinBudget(run, root, () => keep(run, resultOf(run, root), "passed", here));
  const { exit } = run;
  run.exit = undefined;
  withinBudget(run, root, () => {
    for (const closure of isQuiet ? [] : run.closures) {
      if (closure.kind !== "function") continue;
      const [node] = closure.overloads as [Node];
      if (
        !run.called.has(node) &&
        run.outline.isRelevant(node) &&
        !run.outline.relevant.some((each) => each.node === node)
      )
        callBack(run, closure, node);
    }
  });
  run.exit = exit;
  withinBudget(run, root, () => {
    for (const [key, written] of run.streams) {
      if (run.stoppedAt) openStream(run, key)?.push(gapAt("more", here));
      keep(run, join(written), "sent", here);
    }
    for (const value of [...run.top.variables.values(), ...run.classes.values()]) keep(run, value, "held", here);
  });
  return {
    root,
    run,
    choices: options.choices ?? new Map(),
    again: (samples) => follow(root, { ...options, samples }),
  };
}

function resultOf(run: Run, { node, owner, name }: Root): Value {
  const self = owner && classOf(run, owner);
  if (node.kind === "function")
    return run.invoke({ kind: "function", overloads: [node], scope: undefined, self }, undefined, node);
  if (!self) return (run.evaluate(node), { kind: "constant", value: null });
  fieldOf(run, self, name!, node);
  return self;
}

function withinBudget(run: Run, root: Root, work: () => void): void {
  try {
    work();
  } catch (error) {
    // Code that is nested deeply enough overflows the stack.
    if (!(error instanceof OverBudget || error instanceof RangeError)) throw error;
    run.stoppedAt ??= root.node;
    run.exit = undefined;
  }
}
