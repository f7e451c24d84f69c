// The libraries' functions that change a list, a table or a builder in place.
import { given, type BuiltIn, type BuiltInCall, type BuiltIns } from "./built-in";
import { applyBraceFormat, applyPercentFormat } from "./formats";
import { addTo, doubt, indexIn, isSameValue, setItem, splice } from "./lists";
import { derived, wholeNumber } from "./numbers";
import { itemsOf, repeated } from "./operators";
import { alone, keep } from "./outputs";
import { join, known, made, slicer, toData, toText } from "./text";
import { listOf, NOTHING, type List, type Text, type Value } from "./values";

type Change = (list: List, args: readonly Value[], call: BuiltInCall) => Value | undefined;

/** A change that cannot be followed leaves a gap. */
function onList(change: Change): BuiltIn {
  return ([list, ...rest], call) =>
    list.kind === "list" ? (change(list, given(rest), call) ?? doubt(list, call.name, call.here)) : undefined;
}

const append = onList((list, args, call) => {
  const { run, name, here, family } = call;
  const [first, second] = args;
  if (list.builds) {
    const ending = /(?:line|ln)$/.test(name) ? [made(family === "jvm" ? "\n" : "\r\n", here)] : [];
    const text = appended(list, args, call);
    return text && addTo(run, list, [alone(run, text, here), ...ending]);
  }
  if (!first || !second || /push/.test(name)) return addTo(run, list, args);
  return wholeNumber(first) === undefined || list.keys || name === "put"
    ? (setItem(list, first, second), list)
    : spliced(list, wholeNumber(first), 0, [second], call);
});

function appended(list: List, [first, ...values]: readonly Value[], call: BuiltInCall): Text | undefined {
  const { name, family, places, here } = call;
  const at = places[1] ?? here;
  const isByte =
    /byte/.test(name) || (list.builds === "bytes" && !/print/.test(name)) || (name === "write" && family === "jvm");
  // A culture may come first.
  const subject = name === "appendformat" && first?.kind === "unknown" && values[0] ? values.shift() : first;
  const text = !subject ? toText(NOTHING, at) : isByte ? toData(subject, at) : toText(subject, at);
  if (name === "appendformat" || (/^write/.test(name) && /\{\d/.test(text.flat) && values[0] && !text.isBytes))
    return applyBraceFormat(text, (key) => values[Number(key)] ?? derived("value", []), false, at);
  if (name === "printf") return applyPercentFormat(text, listOf(values), at);
  if (name !== "append" || values.length === 0) return text;
  const isDotNet = family !== "jvm";
  if (isDotNet && values.length === 1) return toText(repeated(text, values[0], at), at);
  const [from, end] = values.map(wholeNumber);
  if (from === undefined || end === undefined) return join([text, ...values.map((value) => toText(value, at))]);
  return known(text) === undefined ? undefined : slicer(text)(from, isDotNet ? from + end : end);
}

function spliced(
  list: List,
  from: number | undefined,
  count: number | undefined,
  added: readonly Value[],
  { here }: BuiltInCall,
): List | undefined {
  return from !== undefined && count !== undefined && splice(list, from, from + count, added, here) ? list : undefined;
}

/** Takes out the item at an index or a key, and gives it. */
function taken(list: List, key: Value | number, { here }: BuiltInCall): Value | undefined {
  const index = typeof key === "number" ? key : indexIn(list, key);
  if (index === undefined) return list.keys && typeof key !== "number" && key.kind !== "unknown" ? NOTHING : undefined;
  const gone = splice(list, index, index < 0 ? Infinity : index + 1, [], here);
  return list.builds ? gone && list : gone?.[0];
}

const remove = onList((list, [first, second], call) => {
  const { family, name } = call;
  if (!first) return undefined;
  if (second) {
    const [from, end] = [wholeNumber(first), wholeNumber(second)];
    return spliced(list, from, family === "jvm" && end !== undefined ? end - (from ?? 0) : end, [], call);
  }
  const isByPlace = list.keys || name !== "remove" || (family === "jvm" && first.kind === "number");
  const index = isByPlace ? undefined : list.items.findIndex((item) => isSameValue(item, first));
  return index === -1 ? undefined : taken(list, index ?? first, call);
});

/** A length that is worked out from an unknown one takes so many off the end. */
export const setLength = onList((list, [length], call) => {
  const count = wholeNumber(length);
  if (length && count !== 0) {
    const cut = length.kind === "unknown" && /length|count/i.test(length.name) ? length.assumed : undefined;
    const from = count ?? (cut !== undefined && cut < 0 ? cut : undefined);
    return spliced(list, from, Infinity, [], call);
  }
  keep(call.run, list, "held", call.here);
  list.items.length = 0;
  [list.keys, list.isOpen, list.isDoubted] = [undefined, false, false];
  return list;
});

const merge = onList((list, others, { run, named, here }) => {
  for (const other of others) {
    if (other.kind === "list" && other.keys) other.keys.forEach((key, at) => setItem(list, key, other.items[at]!));
    else if (list.keys && other.kind !== "list") return undefined;
    else addTo(run, list, itemsOf(other));
  }
  named.forEach((value, key) => setItem(list, made(key, here), value));
  return list;
});

export const LIST_CHANGES: BuiltIns = {
  "append appendline appendln appendformat add addlast enqueue push array_push write writeline writebyte writebytes put print println printf newline":
    append,
  "extend addrange addall writelines putall update assign": merge,
  "insert insertrange": onList((list, [index, value], call) =>
    spliced(list, wholeNumber(index), 0, value && call.name === "insertrange" ? itemsOf(value) : given([value]), call),
  ),
  "unshift array_unshift addfirst": onList((list, values) => (list.items.unshift(...values), list)),
  "clear setlength reset": setLength,
  "pop array_pop removelast": onList((list, [key], call) => taken(list, key ?? -1, call)),
  "shift array_shift removefirst dequeue": onList((list, _, call) => taken(list, 0, call)),
  "remove removeat removerange delete deletecharat deleteat": remove,
  splice: onList((list, [from, count, ...added], call) =>
    spliced(list, wholeNumber(from), count ? wholeNumber(count) : Infinity, added, call),
  ),
  "set setcharat": onList((list, [key, value], call) => {
    if (!key || !value || key.kind === "list") return undefined;
    return list.builds ? spliced(list, wholeNumber(key), 1, [value], call) : (setItem(list, key, value), list);
  }),
  fill: onList((list, [value, from]) => (value && !from && !list.builds ? (list.items.fill(value), list) : undefined)),
  // LINQ's `Reverse` makes a new list, and a `List`'s changes it.
  reverse: onList((list, _, { family }) =>
    list.builds || list.keys || list.isOpen || family === "dotnet" ? undefined : (list.items.reverse(), list),
  ),
  "flush close dispose ensurecapacity trimtosize seek": ([value]) => (value.kind === "list" ? NOTHING : undefined),
};
