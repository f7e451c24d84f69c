// The objects of the file's own classes: making them, and the methods that a language calls without being asked.
import type { Span } from "../../../base/span";
import { CONSTRUCTOR, spanOf, SUPER, type Node, type NodeOf } from "../syntax/nodes";
import { constructorsOf, fieldOf, functionsIn, lookUp, membersNamed } from "./names";
import type { Arguments, Run } from "./run";
import { NOTHING, type Instance, type Value } from "./values";

export function instantiate(run: Run, { type }: Instance, args: Arguments, at: Span): Value {
  const self: Instance = { kind: "instance", type, fields: new Map(), isClass: false };
  const lineage = run.outline.lineage(type);
  if (!construct(run, self, lineage, args, at)) {
    // A record takes its fields in the order in which it lists them.
    const names = lineage.toReversed().flatMap(({ members }) => fieldNames(members));
    args.values.forEach((value, index) => names[index] && self.fields.set(run.outline.key(names[index]), value));
    args.named?.forEach((value, name) => self.fields.set(run.outline.key(name), value));
  }
  const blocks =
    run.outline.dialect.family === "jvm" ? lineage.toReversed().flatMap(({ members }) => initializers(members)) : [];
  run.within({ variables: new Map(), outer: undefined, self }, run.trail, () =>
    blocks.forEach((block) => run.evaluate(block)),
  );
  callIfAny(run, self, ["__post_init__"], at);
  return self;
}

/** Says whether there is a constructor. One that calls no other starts with its base's, where the language says so. */
function construct(run: Run, self: Instance, lineage: readonly NodeOf<"class">[], args: Arguments, at: Span): boolean {
  const overloads = constructorsOf(run, lineage);
  if (overloads.length === 0) return false;
  const above = lineage.slice(lineage.indexOf(run.outline.ownerOf(overloads[0]!)!) + 1);
  const isImplied =
    /dotnet|basic|jvm/.test(run.outline.dialect.family) &&
    constructorsOf(run, above).some(({ parameters }) => parameters.length === 0) &&
    !overloads.some(callsFirst);
  if (isImplied) construct(run, self, above, { values: [] }, at);
  run.invoke({ kind: "function", overloads, scope: undefined, self }, args, at);
  return true;
}

function callsFirst(definition: NodeOf<"function">): boolean {
  let node: Node | undefined = definition.body();
  while (node?.kind === "block") node = node.body.find((each) => each.kind !== "declare");
  return node?.kind === "call" && node.callee.kind === "member" && isConstructor(node.callee.name);
}

function isConstructor(name: string): boolean {
  return /^(?:constructor|__init__|__construct|new)$/i.test(name);
}

/** What `super.name` is, or a constructor that another calls. Undefined if the file does not have it. */
export function inherited(run: Run, member: NodeOf<"member">): Value | undefined {
  const { of, name } = member;
  const isSuper = of.kind === "name" && of.name === SUPER;
  if (!isSuper && !(isConstructor(name) && run.stack.at(-1)?.name === CONSTRUCTOR)) return undefined;
  const self = lookUp(run, "this", member);
  const named = isSuper || of.kind !== "name" ? undefined : run.outline.classes.get(run.outline.key(of.name));
  const owner = named ?? run.stack.map((each) => run.outline.ownerOf(each)).findLast(Boolean);
  if (!owner || self?.kind !== "instance" || (!isSuper && !named && (of.kind !== "name" || of.name !== "this")))
    return undefined;
  const lineage = run.outline.lineage(owner).slice(Number(isSuper));
  const overloads = isConstructor(name) ? constructorsOf(run, lineage) : functionsIn(membersNamed(run, lineage, name));
  // Python's `Base.__init__(self)` names its object again.
  const unbound = named && overloads.map((each) => ({ ...each, receiver: undefined }));
  if (overloads.length > 0) return { kind: "function", overloads: unbound || overloads, scope: undefined, self };
  return isConstructor(name) ? doingNothing(spanOf(member)) : undefined;
}

function doingNothing(at: Span): Value {
  const body = (): Node => ({ kind: "block", ...at, body: [] });
  return { kind: "function", overloads: [{ kind: "function", ...at, parameters: [], body }], scope: undefined };
}

/** Calls the first of these methods that an object has. */
export function callIfAny(run: Run, self: Value, names: readonly string[], at: Span): Value | undefined {
  if (self.kind !== "instance") return undefined;
  for (const name of names) {
    if (run.outline.named(name).length === 0) continue;
    const method = fieldOf(run, self, name, at, ({ kind }) => kind === "function");
    if (method?.kind !== "function") continue;
    const values = name === "__exit__" ? [NOTHING, NOTHING, NOTHING] : [];
    return run.invoke(method, { values }, at);
  }
  return undefined;
}

/** A value where text is wanted. */
export function shown(run: Run, value: Value, at: Span): Value {
  if (value.kind === "text" && value.enumerator) {
    const { number, object } = value.enumerator;
    if (run.outline.dialect.family === "basic") return number;
    return (object && callIfAny(run, object, ["toString"], at)) ?? { ...value, enumerator: undefined };
  }
  return callIfAny(run, value, ["toString", "ToString", "__toString", "__str__", "__bytes__"], at) ?? value;
}

function fieldNames(members: readonly Node[]): string[] {
  return members.flatMap((member) =>
    member.kind === "block"
      ? fieldNames(member.body)
      : "target" in member && member.target?.kind === "name" && member.target.name !== CONSTRUCTOR
        ? [member.target.name]
        : [],
  );
}

/** The statements of `init` blocks. */
function initializers(members: readonly Node[]): Node[] {
  return members.flatMap((member) =>
    member.kind === "block"
      ? initializers(member.body)
      : member.kind === "call" || member.kind === "assign"
        ? [member]
        : [],
  );
}
