// Where jobs go: to streams, and to functions that we cannot see into.
import { ESC, STX } from "../../../base/bytes";
import { applyBraceFormat, applyPercentFormat } from "./formats";
import { doubt } from "./lists";
import { loopOf } from "./loops";
import { lookUp } from "./names";
import { derived, unknownsIn } from "./numbers";
import { gapAt } from "./operators";
import type { Output, Run } from "./run";
import { bearsEscape, encoded, endsJob, join, known, made, textOf, toData, toText, withMark } from "./text";
import { listOf, type List, type Place, type Text, type Unknown, type Value } from "./values";

/** Notes every text with ESC in a value. */
export function keep(run: Run, value: Value, how: Output["how"], here: Place, seen = new Set<Value>()): void {
  if (run.isQuiet || seen.has(value) || seen.size > 5000) return;
  seen.add(value);
  if (value.kind === "text" && bearsEscape(value) && value.regExpFlags === undefined)
    run.outputs.push({ text: value, how });
  if (value.kind === "instance") for (const field of value.fields.values()) keep(run, field, "held", here, seen);
  if (value.kind !== "list") return;
  const whole = !value.keys && value.items.every(isData) ? toData(value, here) : undefined;
  // Other lists may be choices, or cases of a test, which are never joined.
  if (whole && (value.builds || (startsJob(whole) && endsJob(whole)))) keep(run, whole, how, here, seen);
  else for (const item of value.items) keep(run, item, how, here, seen);
}

function isData(value: Value): boolean {
  return (
    value.kind === "text" ||
    value.kind === "number" ||
    value.kind === "unknown" ||
    (value.kind === "list" && !value.keys && value.items.every(({ kind }) => kind !== "list"))
  );
}

function startsJob({ flat, pieces }: Text): boolean {
  return (
    /^[\x02\ufffc\s]*(?:<STX>)?(?:\x1b|<ESC>)A/.test(flat) ||
    pieces.some((piece) => piece.kind !== "hole" && piece.meant === `${ESC}A`)
  );
}

/** A call of a function that is neither the file's nor one that we know. */
export interface ForeignCall {
  readonly name: string;
  readonly receiver: Value | undefined;
  readonly args: readonly Value[];
  readonly places: readonly Place[];
  readonly here: Place;
  readonly isStatement: boolean;
  /** The `file` of Python's `print`. */
  readonly named: ReadonlyMap<string, Value>;
}

const LOG =
  /(?:^|[._])(?:log(?:ger|ging)?|debug|trace|stderr|err|messagebox|toast|timber|assert\w*|expect)(?:[._]|$)|^(?:msgbox|alert|var_dump|print_r)|(?:^|\.)(?:log(?:info\w*|debug|error|warn\w*|message|trace)|(?:write|add|append)_?log(?!o)\w*|\w+logger\.\w+)$|(?:^|\.)(?:info|warn(?:ing)?|error|\w*exception)$/i;
const SEARCH = /(?:^|\.)(?:re|regexp?|pattern)(?:\.|$)|^preg_|(?:^|\.)(?:match|test|indexof|startswith|endswith)$/i;
const CONSOLE = /^(?:console\.|system\.(?:out|console)\.|(?:sys|process)\.stdout\.|print(?:ln|f)?$|echo$|puts$)/i;
const WRITE = /write|send|print|^f?puts?|append|^add|^push|emit|transmit|^strn?cat$|^strcpy$|^echo$|^output$/i;
const CONVERSION = /bytes|bytearray|encode|ascii|utf_?8|sjis|unescape|stripcslashes/i;

export function callForeign(run: Run, call: ForeignCall): Value {
  const { name, receiver, args, here } = call;
  const owner =
    receiver?.kind === "unknown" ? receiver.name : receiver?.kind === "text" ? receiver.sampleOf : undefined;
  const path = owner ? `${owner}.${name}` : name;
  const isConsole = CONSOLE.test(path) && !call.named.has("file");
  if (!isConsole && (LOG.test(path) || SEARCH.test(path))) return resultOf(run, call, owner);
  if (WRITE.test(name) && write(run, call, isConsole ? "console" : owner, isConsole))
    return receiver ?? resultOf(run, call, owner);

  if (receiver?.kind === "list" && mayChange(receiver, call)) return doubt(receiver, name, here);
  const text = [receiver, ...args].find((value) => value?.kind === "text" && bearsEscape(value)) as Text | undefined;
  if (text && CONVERSION.test(name) && !/64|url|uri|json|hex/i.test(path)) return encoded(text, undefined);
  if (text && call.isStatement && receiver?.kind !== "text" && write(run, call, path, false))
    return resultOf(run, call, owner);
  for (const value of receiver?.kind === "instance" ? args : [receiver ?? [], ...args].flat()) {
    if (value.kind !== "instance") keep(run, value, "passed", here);
    if (!isConsole) markGap(run, value, value === receiver ? undefined : call);
  }
  if (
    call.isStatement &&
    !isConsole &&
    (!receiver || receiver.kind === "instance") &&
    !args.some(({ kind }) => kind === "list")
  )
    markInherited(run, call);
  return text ? { ...derived(name, []), isGap: true } : resultOf(run, call, owner);
}

const QUERY = /^(?:to|get|is|has|as|sub|char|read|index|lastindex|contains|equals|starts|ends|copy|writeto)/i;

/** A method that we do not know, such as an extension from another file, may add to a job that is not yet ended. */
function mayChange(list: List, { name, isStatement, here }: ForeignCall): boolean {
  if (!(list.builds || isStatement) || QUERY.test(name)) return false;
  return list.keys !== undefined || !list.items.every(isData) || !endsJob(toData(list, here));
}

/** A builder or a stream that is handed to other code may get commands there. */
function markGap(run: Run, value: Value, call: ForeignCall | undefined): void {
  if (!call) return;
  if (value.kind === "list") value.isAllSeen = false;
  if (value.kind === "unknown") openStream(run, value.name)?.push(gapAt(call.name, call.here));
  if (value.kind !== "list" || value.keys || !(value.builds || call.isStatement)) return;
  if (!value.items.every(isData) || !endsJob(toData(value, call.here))) doubt(value, call.name, call.here);
}

/** A method of a base class, or an abstract one, may write to the same stream or builder. */
function markInherited(run: Run, { name, receiver, here }: ForeignCall): void {
  if (/sleep|delay|wait|doevents|flush/i.test(name)) return;
  for (const key of run.streams.keys()) openStream(run, key)?.push(gapAt(name, here));
  // Without an object, only a method that the file declares is sure to be one.
  const isMethod = run.outline.named(name).some(({ owner }) => owner);
  const self = receiver ?? (isMethod ? lookUp(run, "this", here) : undefined);
  if (self?.kind !== "instance") return;
  for (const [key, field] of self.fields) {
    const text = field.kind === "text" || (field.kind === "list" && isData(field)) ? toData(field, here) : undefined;
    if (!text || !startsJob(text) || endsJob(text)) continue;
    if (field.kind === "list") doubt(field, name, here);
    else self.fields.set(key, join([text, gapAt(name, here)]));
  }
}

/** A stream in the middle of a job. */
export function openStream(run: Run, key: string): Text[] | undefined {
  const written = run.streams.get(key);
  return written && !endsJob(join(written.slice(-2))) ? written : undefined;
}

/** Adds a call's data to its stream. Says whether it had any that belongs to a job. */
function write(run: Run, call: ForeignCall, owner: string | undefined, isConsole: boolean): boolean {
  const { name, args, named } = call;
  const handle = named.get("file") ?? (owner === undefined && args.length > 1 ? args[0] : undefined);
  const key = handle?.kind === "unknown" ? handle.name : (owner ?? (handle ? `${name} to` : name));
  const isOpen = openStream(run, key) !== undefined;
  const holdsCodes = (value: Value, index: number): boolean =>
    isData(value) &&
    (value.kind !== "number" || args.length === 1) &&
    isCoded(value.kind === "text" ? dataOf(run, call, index) : toData(value, call.places[index]!));
  const coded = args.findIndex(holdsCodes);
  const index = coded >= 0 ? coded : !isOpen ? -1 : handle === args[0] ? 1 : 0;
  if (run.isQuiet || !args[index] || !isData(args[index])) return false;
  const data = dataOf(run, call, index);
  // On the console, a message may quote a job.
  if (
    isConsole &&
    !/^(?:[\x02\x03\x1b]|<(?:ESC|STX)>)/.test(data.flat) &&
    !(isOpen && !/(?:line|ln|log|^print)$/i.test(name)) &&
    !startsJob(data)
  )
    return false;
  if (!run.streams.get(key)?.push(data)) run.streams.set(key, [data]);
  return true;
}

function isCoded(text: Text): boolean {
  return bearsEscape(text) || text.flat.includes(STX) || text.flat === "\x03";
}

function dataOf(run: Run, { name, args, places, named }: ForeignCall, index: number): Text {
  const [value, here, rest] = [args[index]!, places[index]!, args.slice(index + 1)];
  const { family } = run.outline.dialect;
  const isDotNet = family === "dotnet" || family === "basic";
  const isByte =
    /byte/i.test(name) ||
    (!isDotNet && /^(?:write|put)$/.test(name)) ||
    (value.kind === "number" && value.value === 27);
  let text = value.kind === "number" && !isByte ? toText(value, here) : toData(value, here);
  if (/printf$/.test(name)) text = applyPercentFormat(text, listOf(rest), here);
  else if (isDotNet && rest.length > 0 && /\{\d/.test(text.flat) && !text.isBytes) {
    text = applyBraceFormat(text, (key) => rest[Number(key)] ?? derived("value", []), false, here);
  } else if (family === "python" && name === "print") {
    const between = named.get("sep") ?? made(" ", here);
    text = join([text, ...rest.flatMap((each) => [toText(between, here), toText(each, here)])]);
  } else if (family === "javascript" && !text.isBytes && /^write/.test(name)) {
    text = encoded(text, /^(?:binary|latin1|ascii)$/.test(known(rest[0]) ?? "") ? "latin1" : "utf-8");
  }
  const ending =
    family === "python" && name === "print"
      ? (known(named.get("end")) ?? "\n")
      : /(?:line|ln)$/i.test(name)
        ? "\r\n"
        : "";
  return join([alone(run, text, here), ...(ending ? [made(ending, here)] : [])]);
}

/** What one statement adds. It is marked if it is one value, or if nothing else shows that a loop added it. */
export function alone(run: Run, text: Text, here: Place): Text {
  const [hole] = text.flat === "\ufffc" ? text.pieces.filter((piece) => piece.kind === "hole") : [];
  const marked = hole ? textOf([{ ...hole, standsAlone: true }], text.isBytes) : text;
  const isLoopUnseen = loopOf(run.trail) && !text.pieces.some(({ trail }) => loopOf(trail));
  return isLoopUnseen ? withMark(marked, here) : marked;
}

/** `row.get("lot")` and `row.getLot()` are both `row.lot`. */
function resultOf(run: Run, { name, args, here }: ForeignCall, owner: string | undefined): Value {
  const key =
    /^(?:get|opt|fields?$|item$|cells$|getenv$)/i.test(name) || !owner || args.length === 1
      ? known(args[0])
      : undefined;
  const property = args.length === 0 ? /^get([A-Z])(.*)/.exec(name) : undefined;
  const [from]: readonly (Unknown | undefined)[] = unknownsIn(args);
  const parts =
    key && /^[\p{L}\d_ .-]{1,30}$/u.test(key)
      ? [owner ?? name, key]
      : [owner, property ? property[1]!.toLowerCase() + property[2]! : name, from?.name];
  const value = run.input(parts.filter(Boolean).join("."), here);
  return value.kind === "unknown" ? { ...value, isCall: !key && !property } : value;
}
