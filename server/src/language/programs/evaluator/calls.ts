import { SUPER, type Node, type NodeOf } from "../syntax/nodes";
import { assign } from "./assignment";
import { callBack } from "./functions";
import { builtInNamed, encodingOfType } from "./library";
import { construct } from "./list-library";
import { indexIn } from "./lists";
import { extensionOf, indexed, memberOf } from "./members";
import { fieldOf, lookUp, plainName } from "./names";
import { inherited, instantiate, shown } from "./objects";
import { itemsOf } from "./operators";
import { callForeign } from "./outputs";
import type { Arguments, Run } from "./run";
import { known, made, toData } from "./text";
import { NOTHING, type Place, type Value } from "./values";

interface Given extends Arguments {
  readonly named: ReadonlyMap<string, Value>;
  readonly places: readonly Place[];
}

/** Classes and modules whose functions are known by their own names. */
const NAMESPACE =
  /^(?:(?:System|java\.lang|java\.util|Microsoft\.VisualBasic|VBA)(?:\.Text)?\.)?(?:System|VBA|Microsoft\.VisualBasic|String|Strings|StringUtils|Convert|Math|Character|Char|Integer|Int(?:16|32|64)?|Long|Double|Decimal|Number|Object|Buffer|ByteBuffer|Array|Arrays|List|Uint8Array|Encoding|Charset|Regex|MessageFormat|Enumerable|Collections|Collectors|Stream|IntStream|re|functools|bytes|bytearray|binascii|struct|textwrap|codecs|io|iconv|fmt|strconv)$/i;

export function evaluateCall(run: Run, node: NodeOf<"call">): Value {
  const isStatement = run.statement === node;
  const { callee } = node;
  const receiver = callee.kind === "member" ? run.evaluate(callee.of) : undefined;
  const name = callee.kind === "member" || callee.kind === "name" ? callee.name : "";
  const isSuper = callee.kind === "member" && callee.of.kind === "name" && callee.of.name === SUPER;
  const own =
    callee.kind === "member"
      ? (inherited(run, callee) ?? (isSuper ? undefined : methodOf(run, receiver!, name, callee)))
      : name
        ? functionNamed(run, name, callee)
        : run.evaluate(callee);
  // The statements at the top of a file are first read only for the constants that they leave.
  if (run.isQuiet && isStatement && run.stack.length === 0 && own?.kind === "function" && own.overloads[0]!.name)
    return NOTHING;
  const args = argumentsOf(run, node);
  const at = callee.kind === "member" ? { start: Math.max(node.start, callee.end - name.length), end: node.end } : node;
  if (own?.kind === "function") return run.invoke(own, args, at);
  if (own?.kind === "instance" && own.isClass) return instantiate(run, own, args, node);
  if (own && own.kind !== "instance" && args.values[0] && run.outline.dialect.family === "basic")
    return indexed(run, own, args.values[0], node);

  if (receiver && node.args.length === 0 && isAccessor(run, receiver, name)) return memberOf(run, receiver, name, node);

  const here = run.here(node);
  const result = callLibrary(run, node, name, receiver, args);
  if (result) return result;
  node.args.forEach(({ value, isOutput }, index) => {
    if (isOutput || (index > 0 && /^tryparse$/i.test(name))) assign(run, value, undefined, "assign");
  });
  const value = callForeign(run, {
    name: plainName(name),
    receiver,
    args: args.values,
    places: args.places,
    named: args.named,
    here,
    isStatement,
  });
  for (const each of args.named.values())
    callForeign(run, {
      name: "use",
      receiver,
      args: [each],
      places: [here],
      named: new Map(),
      here,
      isStatement: false,
    });
  // Code that we do not see calls its callbacks, most often at once.
  for (const each of args.values) {
    if (
      each.kind === "function" &&
      !run.isQuiet &&
      !each.overloads[0]!.name &&
      run.outline.isRelevant(each.overloads[0]!)
    )
      callBack(run, each, node);
  }
  return value;
}

/** As a Java record has one for each field. */
function isAccessor(run: Run, receiver: Value, name: string): boolean {
  if (run.outline.dialect.family !== "jvm") return false;
  if (receiver.kind === "instance") return receiver.fields.has(name);
  return receiver.kind === "text" && receiver.enumerator !== undefined && /^(?:name|ordinal)$/.test(name);
}

function functionNamed(run: Run, name: string, at: Node): Value | undefined {
  if (name.startsWith("#") && !name.startsWith("#with")) return undefined;
  const isCallable = ({ kind }: Value): boolean =>
    kind === "function" || kind === "instance" || run.outline.dialect.family === "basic";
  const found = lookUp(run, name, at, isCallable);
  // In Kotlin, an extension's object may go without saying.
  return found?.kind === "function" && found.overloads[0]!.receiver === "this"
    ? { ...found, self: lookUp(run, "this", at) }
    : found;
}

function methodOf(run: Run, receiver: Value, name: string, at: Node): Value | undefined {
  if (receiver.kind === "function" && /^invoke$/i.test(name)) return receiver;
  if (receiver.kind === "function" && /^(?:apply|accept|get|run)$/.test(name) && run.outline.dialect.family === "jvm")
    return receiver;
  if (receiver.kind === "text" && receiver.enumerator?.object) {
    return methodOf(run, receiver.enumerator.object, name, at);
  }
  if (receiver.kind === "instance") {
    const method = fieldOf(run, receiver, name, at, ({ kind }) => kind === "function");
    if (method || !run.outline.classes.has(run.outline.key(name))) return method ?? extensionOf(run, receiver, name);
    return lookUp(run, name, at);
  }
  const index = receiver.kind === "list" && receiver.keys ? indexIn(receiver, made(name, run.here(at))) : undefined;
  const entry = index === undefined || receiver.kind !== "list" ? undefined : receiver.items[index];
  return entry?.kind === "function" ? { ...entry, self: receiver } : extensionOf(run, receiver, name);
}

function argumentsOf(run: Run, { args }: NodeOf<"call">): Given {
  const [values, places, nodes, named] = [[] as Value[], [] as Place[], [] as Node[], new Map<string, Value>()];
  for (const { key, value: node, isSpread } of args) {
    const value = run.evaluate(node);
    if (key) named.set(known(run.evaluate(key)) ?? "", value);
    else if (isSpread && value.kind === "list" && value.keys)
      value.keys.forEach((each, at) => named.set(known(each) ?? "", value.items[at]!));
    else if (isSpread && run.outline.source.startsWith("**", node.start - 2)) continue;
    else {
      for (const item of isSpread ? itemsOf(value) : [value]) {
        values.push(item);
        places.push(run.here(node));
        nodes.push(node);
      }
    }
  }
  return { values, places, nodes, named };
}

function callLibrary(
  run: Run,
  node: NodeOf<"call">,
  written: string,
  receiver: Value | undefined,
  args: Given,
): Value | undefined {
  const name = plainName(written).toLowerCase();
  const here = run.here(node);
  const { family } = run.outline.dialect;
  const isStatic =
    receiver?.kind === "unknown" &&
    NAMESPACE.test(receiver.name) &&
    (family === "basic" ||
      family === "python" ||
      family === "other" ||
      /^(?:[A-Z]|java\.|string$|int$|char$|iconv$)/.test(receiver.name));
  if (!receiver || isStatic || node.isNew) {
    const encoding = encodingOfType(name);
    const created = encoding ? made(encoding, here) : construct(name, args.values, here, family);
    if (created)
      return created.kind === "list" && args.named.size > 0
        ? { ...created, items: [...args.named.values()], keys: [...args.named.keys()].map((key) => made(key, here)) }
        : created;
    if (node.isNew && name === "string" && args.values[0]?.kind === "list") return toData(args.values[0], here);
    if (node.isNew && !/^(?:string|regexp|buffer|list)$/.test(name))
      return /^decimalformat$/.test(name) ? args.values[0] : wrapped(name, args);
  }
  // Inside Kotlin's `apply` and `buildString`, the object goes without saying.
  const implied =
    !receiver &&
    family === "jvm" &&
    /^(?:append|add|write|put|insert|tostring|tobytearray|padstart|replace|apply$)/.test(name)
      ? lookUp(run, "this", node)
      : undefined;
  const subject = isStatic ? undefined : (receiver ?? (implied?.kind === "instance" ? undefined : implied));
  const operands = subject ? [subject, ...args.values] : args.values;
  const [first, ...rest] = wantsText(name, operands, family)
    ? operands.map((each) => shown(run, each, node))
    : operands;
  const places = subject
    ? [node.callee.kind === "member" ? run.here(node.callee.of) : here, ...args.places]
    : args.places;
  const builtIn =
    (isStatic ? builtInNamed(`${receiver.name.toLowerCase()}.${name}`) : undefined) ??
    (isStatic && receiver.name === "re" ? undefined : builtInNamed(name === "buffer" ? "from" : name));
  const out = node.args.find(({ isOutput }) => isOutput);
  const output = out && ((value: Value): void => assign(run, out.value, value, "assign"));
  const result =
    first &&
    builtIn?.([first, ...rest], {
      run,
      name,
      here,
      family,
      isMethod: subject !== undefined,
      named: args.named,
      places,
      output,
    });
  if (result || !implied || implied.kind !== "unknown") return result;
  return callForeign(run, {
    name,
    receiver: implied,
    args: args.values,
    places: args.places,
    named: args.named,
    here,
    isStatement: true,
  });
}

/** With a format, an enumerator may be wanted as its number. */
function wantsText(name: string, [first, second]: readonly Value[], family: string): boolean {
  if (/^(?:append|add|write|print)/.test(name)) return first?.kind === "list" && first.builds === "text";
  if (name === "tostring" && (second || family === "basic")) return false;
  return /^(?:tostring|c?str|string|strval|bytes|concat)$/.test(name) || (name === "format" && family !== "dotnet");
}

/** A writer round a stream writes to that stream. */
function wrapped(type: string, { values: [first] }: Given): Value | undefined {
  return /(?:writer|outputstream|printstream)$/.test(type) && first?.kind === "unknown" ? first : undefined;
}
