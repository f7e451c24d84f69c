import type { Span } from "../../../base/span";
import type { Exit, Node, NodeOf } from "../syntax/nodes";
import { spelled } from "./numbers";
import { testOf, truthOf } from "./operators";
import type { Outline } from "./outline";
import { made } from "./text";
import {
  OverBudget,
  type Callable,
  type Instance,
  type Place,
  type Scope,
  type Text,
  type Trail,
  type Value,
} from "./values";

/** The sample for a variable, if there is one. */
export type Samples = (name: string) => string | undefined;

/** A condition that cannot be worked out, and the way that it was taken. */
export interface Decision {
  readonly key: string;
  readonly outcome: boolean;
  /** The condition as written, and whether that held. */
  readonly written: string;
  readonly held: boolean;
  /** It lies in a function that builds a whole job, whose variants are found when it is run by itself. */
  readonly isInBuilder: boolean;
}

/** Text with ESC in it, and the farthest that it was seen to go. */
export interface Output {
  readonly text: Text;
  readonly how: "held" | "passed" | "sent";
}

export interface RunOptions {
  readonly outline: Outline;
  /** The variables at the top of the file, as its own statements leave them. */
  readonly globals?: ReadonlyMap<string, Value>;
  readonly builders: ReadonlySet<Node>;
  readonly choices?: ReadonlyMap<string, boolean>;
  readonly samples?: Samples;
}

export interface Arguments {
  readonly values: readonly Value[];
  readonly named?: ReadonlyMap<string, Value>;
  /** As written, so that one that is passed by reference can be given its new value. */
  readonly nodes?: readonly Node[];
}

/** Evaluation and calls need each other, so each reaches the other through the run. */
export interface Evaluator {
  evaluate(node: Node, run: Run): Value;
  invoke(callable: Callable, args: Arguments | undefined, at: Span, run: Run): Value;
}

const STEPS = 60_000;

/** One way through a part of a program. Nothing of the program is run: this is its model. */
export class Run {
  readonly outline: Outline;
  readonly top: Scope = { variables: new Map(), outer: undefined };
  scope = this.top;
  trail: Trail | undefined;
  /** The functions being run, outermost first. */
  readonly stack: NodeOf<"function">[] = [];
  readonly called = new Set<Node>();
  /** Functions that were made on the way, and may be called by code that we do not see. */
  readonly closures: Value[] = [];
  readonly classes = new Map<Node, Instance>();
  /** The statement being run. A call that is one is made for its effect. */
  statement: Node | undefined;
  exit: { readonly how: Exclude<Exit, "yield">; readonly value: Value } | undefined;
  yielded: Value[] | undefined;
  /** The body of the `with` whose value is being worked out. */
  atYield: ((entered: Value) => void) | undefined;
  /** It is only setting things up, so it sends nothing, and its conditions make no variants. */
  isQuiet = false;
  steps = 0;
  mostSteps = STEPS;

  readonly decisions = new Map<string, Decision>();
  readonly outputs: Output[] = [];
  /** What has been written to each stream, by its name. */
  readonly streams = new Map<string, Text[]>();
  /** Code that did not parse, and where the steps ran out. */
  brokenAt: Span | undefined;
  stoppedAt: Span | undefined;
  private readonly equalities = new Map<string, string>();

  constructor(
    readonly options: RunOptions,
    private readonly evaluator: Evaluator,
  ) {
    this.outline = options.outline;
  }

  evaluate(node: Node): Value {
    if (++this.steps > this.mostSteps) throw new OverBudget();
    const value = this.evaluator.evaluate(node, this);
    if (value.kind === "text") this.steps += value.pieces.length >> 8;
    return value.kind === "number" || value.kind === "constant" ? spelled(value, this.outline.dialect) : value;
  }

  /** With no arguments, its parameters are unknown. */
  invoke(callable: Callable, args: Arguments | undefined, at: Span): Value {
    return this.evaluator.invoke(callable, args, at, this);
  }

  here({ start, end }: Span): Place {
    return { start, end, trail: this.trail };
  }

  written({ start, end }: Span): string {
    return this.outline.source.slice(start, Math.min(end, start + 200)).replace(/\s+/g, " ");
  }

  /** A variable that the program gets from elsewhere. */
  input(name: string, at: Span): Value {
    return this.sample(name, at) ?? { kind: "unknown", name, inputs: [name] };
  }

  sample(name: string, at: Span): Text | undefined {
    const sample = this.options.samples?.(name);
    return sample === undefined
      ? undefined
      : { ...made(sample, this.here(at), { given: { name, by: "sample" } }), sampleOf: name };
  }

  /** Whether a condition holds on this way. `preferred` counts if nothing else settles it. */
  decide(value: Value, at: Span, preferred?: boolean, written = this.written(at)): boolean {
    const truth = truthOf(value);
    if (truth !== undefined) return truth;
    const { key, isNegated, equality, usually } = testOf(value, this.here(at));
    const equal = equality && this.equalities.get(equality.name);
    if (equal !== undefined) return (equal === equality!.constant) !== isNegated;
    const earlier = this.decisions.get(key);
    const first = preferred === undefined ? (usually ?? !isNegated) : preferred !== isNegated;
    const outcome = earlier?.outcome ?? this.options.choices?.get(key) ?? first;
    const held = outcome !== isNegated;
    if (this.isQuiet) return held;
    const isInBuilder = this.stack.some((each, depth) => depth > 0 && this.options.builders.has(each));
    if (!earlier) this.decisions.set(key, { key, outcome, written, held, isInBuilder });
    if (equality && outcome) this.equalities.set(equality.name, equality.constant);
    return held;
  }

  /** Does something in another scope or on another trail, and comes back whatever happens. */
  within<Result>(scope: Scope, trail: Trail | undefined, work: () => Result): Result {
    const before = [this.scope, this.trail, this.statement] as const;
    [this.scope, this.trail] = [scope, trail];
    try {
      return work();
    } finally {
      [this.scope, this.trail, this.statement] = before;
    }
  }

  quietly<Result>(work: () => Result): Result {
    const [wasQuiet, exit] = [this.isQuiet, this.exit];
    this.isQuiet = true;
    try {
      return work();
    } finally {
      [this.isQuiet, this.exit] = [wasQuiet, exit];
    }
  }
}
