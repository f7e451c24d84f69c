// Variables, fields and members: finding them and giving them values.
import { ESC } from "../../../base/bytes";
import type { Span } from "../../../base/span";
import { byteNamed } from "../../source/names";
import { CONSTRUCTOR, SUPER, type Node, type NodeOf } from "../syntax/nodes";
import { encodingNamed } from "./encodings";
import { truthOf } from "./operators";
import type { Definition } from "./outline";
import type { Run } from "./run";
import { bearsEscape, EMPTY, endsJob, known, made, usedAt } from "./text";
import { NOTHING, type Instance, type Scope, type Value } from "./values";

/** A variable's or a field's value, if the file has one of that name. `accepts` passes over others of the name. */
export function lookUp(
  run: Run,
  name: string,
  at: Span,
  accepts: (value: Value) => boolean = () => true,
): Value | undefined {
  const key = run.outline.key(name);
  const seesFields = seesFieldsByName(run);
  for (let scope: Scope | undefined = run.scope; scope && scope !== run.top; scope = scope.outer) {
    const value = scope.variables.get(key);
    if (value && accepts(value)) return inUse(run, value, at, scope === run.scope && /[a-z]/.test(name));
    if ((key === "this" || key === SUPER) && scope.self) return scope.self;
    const field =
      seesFields && scope.self?.kind === "instance" ? fieldOf(run, scope.self, name, at, accepts) : undefined;
    if (field) return field;
  }
  const global = globalNamed(run, name, at);
  if (global && accepts(global)) return inUse(run, global, at, run.scope === run.top && /[a-z]/.test(name));
  const type = run.outline.classes.get(key);
  if (type) return classOf(run, type);
  const owner = seesFields ? run.outline.named(name).find((each) => each.owner)?.owner : undefined;
  return owner && fieldOf(run, classOf(run, owner), name, at, accepts);
}

/** A sample is written nowhere, so its faults are marked where it is used. */
function inUse(run: Run, value: Value, at: Span, isLocal: boolean): Value {
  if (value.kind !== "text" || !value.sampleOf) return isLocal ? value : asConstant(run, value, at);
  return { ...value, pieces: value.pieces.map((piece) => ({ ...piece, ...run.here(at), site: at.start })) };
}

function seesFieldsByName({ outline: { dialect } }: Run): boolean {
  return !dialect.hasImplicitLocals && dialect.family !== "javascript";
}

/** A constant that is part of a job counts as written where it is used. One that is a whole job stays where it is. */
export function asConstant(run: Run, value: Value, at: Span): Value {
  return value.kind === "text" && value.pieces.length < 50 && !(endsJob(value) && value.flat.length > 16)
    ? usedAt(value, run.here(at))
    : value;
}

function globalNamed(run: Run, name: string, at: Span): Value | undefined {
  const key = run.outline.key(name);
  const own = run.top.variables.get(key);
  if (own) return own;
  const definitions = run.outline.named(name).filter(({ owner }) => !owner);
  const overloads = functionsIn(definitions);
  if (overloads.length > 0) return { kind: "function", overloads, scope: undefined };
  const shared = run.options.globals?.get(key);
  const [definition] = definitions;
  // Kotlin and Visual Basic may use a constant above the line that defines it.
  const first = shared
    ? deepCopyOf(shared)
    : definition && run.scope !== run.top
      ? firstValue(run, definition, run.top)
      : undefined;
  if (!first) return undefined;
  const value = definition ? doubted(run, first, definition, at) : first;
  run.top.variables.set(key, value);
  return value;
}

export function functionsIn(definitions: readonly Definition[]): NodeOf<"function">[] {
  return definitions.flatMap(({ node }) => (node.kind === "function" && !node.isAbstract ? [node] : []));
}

/** Each run may change a list or an object, so it gets its own. */
function deepCopyOf(value: Value, depth = 0): Value {
  if (depth > 4) return value;
  if (value.kind === "list")
    return { ...value, items: value.items.map((item) => deepCopyOf(item, depth + 1)), keys: value.keys?.slice() };
  if (value.kind !== "instance") return value;
  return { ...value, fields: new Map([...value.fields].map(([key, field]) => [key, deepCopyOf(field, depth + 1)])) };
}

function firstValue(run: Run, { name, node }: Definition, scope: Scope): Value {
  const given = node.kind === "declare" || node.kind === "assign" ? node.value : undefined;
  const holder = scope.self?.kind === "instance" ? scope.self.fields : scope.variables;
  // A definition that leads back to itself finds this.
  holder.set(run.outline.key(name), unset(run, name, node));
  const value = given && run.within(scope, undefined, () => run.quietly(() => run.evaluate(given)));
  return !value || (value.kind === "unknown" && value.assumed === undefined)
    ? unset(run, name, node)
    : asVariable(value);
}

export function unset(run: Run, name: string, at: Span): Value {
  const value = run.input(plainName(name), at);
  return value.kind === "unknown" ? { ...value, isUnset: true } : value;
}

/** Other code may have changed a variable since it got its first value. A blank field is there to be set. */
function doubted(run: Run, value: Value, definition: Definition, at: Span): Value {
  if (value.kind === "unknown")
    return (
      controlCode(run, definition.name, at) ?? (value.assumed === undefined ? unset(run, definition.name, at) : value)
    );
  const isPlain =
    value.kind === "number" ||
    value.kind === "constant" ||
    (value.kind === "text" && !value.enumerator && !bearsEscape(value) && !/^[\0-\x1f]/.test(value.flat));
  if (!isPlain || run.outline.isConstant(definition)) return value;
  const mayChange = run.outline.isReassigned(definition.name) || (definition.owner && truthOf(value) === false);
  return mayChange ? (controlCode(run, definition.name, at) ?? unset(run, definition.name, at)) : value;
}

export function classOf(run: Run, type: NodeOf<"class">): Instance {
  if (!run.classes.has(type)) run.classes.set(type, { kind: "instance", type, fields: new Map(), isClass: true });
  return run.classes.get(type)!;
}

export function fieldOf(
  run: Run,
  self: Instance,
  name: string,
  at: Span,
  accepts: (value: Value) => boolean = () => true,
): Value | undefined {
  const key = run.outline.key(name);
  const definitions = membersNamed(run, run.outline.lineage(self.type), name);
  const overloads = functionsIn(definitions);
  const method: Value | undefined =
    overloads.length > 0 ? { kind: "function", overloads, scope: undefined, self } : undefined;
  const definition = definitions.find(({ node }) => node.kind !== "function");
  if (!self.fields.has(key) && (definition || !method)) initialize(run, self, name, definition, at);
  const field = self.fields.get(key);
  return field && accepts(field) ? asConstant(run, field, at) : method && accepts(method) ? method : undefined;
}

/** The nearest class's come first. A base class's method is hidden by one with as many parameters. */
export function membersNamed(run: Run, lineage: readonly NodeOf<"class">[], name: string): Definition[] {
  const all = run.outline.named(name);
  const found: Definition[] = [];
  const arity = ({ node }: Definition): number => (node.kind === "function" ? node.parameters.length : -1);
  const isOverloaded = seesFieldsByName(run);
  for (const type of all.length > 0 ? lineage : []) {
    const isHidden = (each: Definition): boolean =>
      found.some((other) => !isOverloaded || arity(other) === arity(each) || arity(other) * arity(each) <= 0);
    found.push(...all.filter((each) => each.owner === type && !isHidden(each)));
  }
  return found;
}

function initialize(run: Run, self: Instance, name: string, definition: Definition | undefined, at: Span): void {
  const key = run.outline.key(name);
  if (
    self.isClass &&
    !self.isConstructed &&
    !(definition && run.outline.isConstant(definition) && hasValue(definition.node))
  ) {
    constructUnseen(run, self, at);
  }
  if (self.fields.has(key) || !definition) return;
  const value = firstValue(run, definition, { variables: new Map(), outer: undefined, self });
  self.fields.set(key, self.isClass || value.kind === "unknown" ? doubted(run, value, definition, at) : value);
}

function hasValue(node: Node): boolean {
  return node.kind !== "declare" || node.value !== undefined;
}

/** A method that is read by itself sees what its constructor sets up, with unknown arguments. */
function constructUnseen(run: Run, self: Instance, at: Span): void {
  self.isConstructed = true;
  const [constructor] = constructorsOf(run, run.outline.lineage(self.type));
  if (!constructor) return;
  const earlier = new Map(self.fields);
  run.within(run.top, undefined, () =>
    run.quietly(() =>
      run.invoke({ kind: "function", overloads: [constructor], scope: undefined, self }, undefined, at),
    ),
  );
  for (const [key, value] of self.fields) {
    self.fields.set(
      key,
      earlier.get(key) ?? doubted(run, value, { name: key, node: constructor, owner: self.type }, at),
    );
  }
}

/** Those of the nearest class that has any. */
export function constructorsOf(run: Run, lineage: readonly NodeOf<"class">[]): NodeOf<"function">[] {
  const all = run.outline.named(CONSTRUCTOR);
  const type = lineage.find((each) => all.some(({ owner }) => owner === each));
  return functionsIn(all.filter(({ owner }) => type && owner === type));
}

/** Gives a name a value, in the scope that has it. Returns what it had. */
export function assignName(run: Run, name: string, value: Value, declares: boolean): Value | undefined {
  const key = run.outline.key(name);
  const variables = declares ? run.scope.variables : holderOf(run, name);
  const old = variables.get(key);
  variables.set(key, value);
  return old;
}

function holderOf(run: Run, name: string): Map<string, Value> {
  const { outline, scope: current } = run;
  const key = outline.key(name);
  if (outline.dialect.hasImplicitLocals && !current.shared?.includes(name)) return current.variables;
  const definitions = outline.named(name).filter(({ node }) => node.kind !== "function");
  for (let scope: Scope | undefined = current; scope; scope = scope.outer) {
    if (scope.variables.has(key)) return scope.variables;
    const { self } = scope;
    if (
      self?.kind === "instance" &&
      seesFieldsByName(run) &&
      (self.fields.has(key) || definitions.some(({ owner }) => outline.lineage(self.type).includes(owner!)))
    )
      return self.fields;
  }
  const owner = seesFieldsByName(run) ? definitions[0]?.owner : undefined;
  if (owner) return classOf(run, owner).fields;
  return definitions.length > 0 || current.shared?.includes(name) || run.top.variables.has(key)
    ? run.top.variables
    : current.variables;
}

/** Other code may read a variable, so an edit of the number that it was given could move more than one field. */
export function asVariable(value: Value): Value {
  return value.kind === "number" && value.isWritten ? { ...value, isWritten: false } : value;
}

export function plainName(name: string): string {
  return name.replace(/^[$@:#]+|\$$/g, "");
}

const WELL_KNOWN: Readonly<Record<string, string>> = {
  escape: ESC,
  vbcrlf: "\r\n",
  vbnewline: "\r\n",
  crlf: "\r\n",
  newline: "\r\n",
  php_eol: "\n",
  linesep: "\n",
  vbcr: "\r",
  vblf: "\n",
  vbtab: "\t",
  vbnullstring: "",
};

/** What a name from another file surely is: `ESC`, `Ascii.STX`, `Environment.NewLine`, `Encoding.UTF8`. */
export function wellKnown(run: Run, path: string, at: Span): Value | undefined {
  const last = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  if (/^string\.empty$/i.test(path)) return EMPTY;
  if (last === "undefined" || last === "nil") return NOTHING;
  const encoding = /(?:encoding|charsets)\.\w+$/i.test(path) && last !== "default" ? encodingNamed(last) : undefined;
  const control = /^(?:_|asc(?:ii)?_?|ch[ar]*_?|c_?|sbpl_)?(esc|stx|etx|cr|lf|gs|rs|eot|enq)(?:_?char)?$/.exec(
    last,
  )?.[1];
  const text =
    encoding ?? (control ? byteNamed(control) : Object.hasOwn(WELL_KNOWN, last) ? WELL_KNOWN[last] : undefined);
  return text === undefined ? undefined : made(text, run.here(at));
}

/** A variable that some other function sets to a control code, as a form's `Load` does. */
export function controlCode(run: Run, name: string, at: Span): Value | undefined {
  const code = known(wellKnown(run, plainName(name), at));
  if (code !== undefined) return made(code, run.here(at));
  return run.outline.isSetToEscape(plainName(name)) ? made(ESC, run.here(at)) : undefined;
}
