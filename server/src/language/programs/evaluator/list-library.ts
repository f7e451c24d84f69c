import { given, type BuiltIn, type BuiltIns } from "./built-in";
import { applyBraceFormat, applyPercentFormat } from "./formats";
import { loopOf, mapped, numbersBetween } from "./loops";
import { derived, wholeNumber } from "./numbers";
import { equality, gapAt, itemsOf, truthOf } from "./operators";
import { alone, keep } from "./outputs";
import type { Run } from "./run";
import { join, known, made, slicer, toData, toText } from "./text";
import { computed, listOf, NOTHING, type List, type Place, type Value } from "./values";

export function addTo(run: Run, list: List, values: readonly Value[]): List {
  for (const value of values) list.items.push(value);
  run.steps += values.length >> 4;
  if (loopOf(run.trail)) list.isOpen = true;
  return list;
}

const append: BuiltIn = ([list, ...rest], { run, name, here, places, family }) => {
  if (list.kind !== "list") return undefined;
  const [first, second, ...others] = rest;
  if (!list.builds) {
    if (!first || !second || /push/.test(name)) return addTo(run, list, given(rest));
    return wholeNumber(first) === undefined || list.keys
      ? (setItem(list, first, second), list)
      : insert([list, first, second], here);
  }
  const at = places[1] ?? here;
  const values = given([second, ...others]);
  const isByte =
    /byte/.test(name) || (list.builds === "bytes" && !/print/.test(name)) || (name === "write" && family === "jvm");
  let text = !first ? toText(NOTHING, at) : isByte ? toData(first, at) : toText(first, at);
  if (name === "appendformat" && first?.kind === "unknown" && second) text = toText(values.shift()!, at);
  if (name === "appendformat" || (/^write/.test(name) && /\{\d/.test(text.flat) && second && !text.isBytes)) {
    text = applyBraceFormat(text, (key) => values[Number(key)] ?? derived("value", []), false, at);
  } else if (name === "printf") text = applyPercentFormat(text, listOf(values), at);
  else if (name === "append" && second && others.length === 0)
    text = join([text, ...values.map((value) => toText(value, at))]);
  return addTo(run, list, [
    alone(text),
    ...(/(?:line|ln)$/.test(name) ? [made(family === "jvm" ? "\n" : "\r\n", here)] : []),
  ]);
};

function insert([list, index, value]: readonly [List, Value, Value], here: Place): List {
  const at = wholeNumber(index);
  const text = list.builds ? toData(list, here) : undefined;
  if (at === undefined || (text && known(slicer(text)(0, at)) === undefined)) list.items.push(gapAt("insert", here));
  else if (!text) list.items.splice(at, 0, value);
  else list.items.splice(0, Infinity, slicer(text)(0, at), toText(value, here), slicer(text)(at));
  return list;
}

export function indexIn({ keys, items }: List, key: Value): number | undefined {
  const index = keys ? keys.findIndex((each) => isSameKey(each, key)) : wholeNumber(key);
  return index === undefined || (keys && index < 0) ? undefined : index < 0 ? items.length + index : index;
}

function isSameKey(a: Value, b: Value): boolean {
  return a.kind === "unknown" && b.kind === "unknown" ? a.name === b.name : truthOf(equality(a, b, false)) === true;
}

export function setItem(list: List, key: Value, value: Value): void {
  const index = indexIn(list, key);
  // The bytes of a buffer are taken in the order in which they are given.
  if (list.builds || (!list.keys && index !== undefined && index >= list.items.length)) list.items.push(value);
  else if (index !== undefined && index >= 0) list.items[index] = value;
  else {
    list.keys ??= list.items.map((_, at) => computed(at, { start: 0, end: 0 }));
    list.keys.push(key);
    list.items.push(value);
  }
}

/** A table that is read with an unknown key gives each of its entries as a variant. */
export function itemOf(run: Run, list: List, key: Value, here: Place): Value | undefined {
  const index = indexIn(list, key);
  if (index !== undefined) return list.builds ? undefined : list.items[index];
  const { keys = list.items.map((_, at) => computed(at, here)), items } = list;
  if (key.kind !== "unknown" || items.length > 12 || list.builds) return undefined;
  const describe = (each: Value): string =>
    `${key.name} is ${each.kind === "unknown" ? each.name : toText(each, here).flat}`;
  return items.find(
    (_, at) => at === items.length - 1 || run.decide(equality(key, keys[at]!, false), here, true, describe(keys[at]!)),
  );
}

function pairsOf(list: List, here: Place, from = 0): List {
  return {
    ...listOf(list.items.map((item, index) => listOf([list.keys?.[index] ?? computed(from + index, here), item]))),
    isOpen: list.isOpen,
  };
}

const sameItems: BuiltIn = ([value]) =>
  value.kind === "list"
    ? { ...value, items: [...value.items], keys: value.keys?.slice() }
    : value.kind === "instance"
      ? undefined
      : value;

/** `System.arraycopy`, `Buffer.BlockCopy`, `Array.Copy` and `CopyTo`. */
const copyInto: BuiltIn = (args, { run }) => {
  const target = args.slice(1).find((value) => value?.kind === "list");
  return target?.kind === "list" ? addTo(run, target, [args[0]]) : undefined;
};

export const LIST_LIBRARY: BuiltIns = {
  "append appendline appendln appendformat add push array_push write writeline writebyte writebytes put print println printf newline":
    append,
  "extend addrange addall writelines putall": ([list, more], { run }) =>
    list.kind === "list" && more ? addTo(run, list, itemsOf(more)) : undefined,
  insert: ([list, index, value], { here }) =>
    list.kind === "list" && index && value ? insert([list, index, value], here) : undefined,
  "unshift array_unshift addfirst": ([list, ...values]) =>
    list.kind === "list" ? (list.items.unshift(...given(values)), list) : undefined,
  "clear setlength reset": ([list, length], { run, here }) => {
    if (list.kind !== "list") return undefined;
    keep(run, list, "held", here);
    if (length && wholeNumber(length) !== 0) return addTo(run, list, [gapAt("setLength", here)]);
    list.items.length = 0;
    list.keys = undefined;
    return list;
  },
  "pop remove removeat delete deletecharat reverse sort splice": ([list], { run, here, name }) =>
    list.kind === "list" ? addTo(run, list, [gapAt(name, here)]) : undefined,
  "flush close dispose": ([value]) => (value.kind === "list" ? NOTHING : undefined),
  "concat array_merge plus": (args, { here, places, isMethod }) => {
    const values = given(args);
    const [first] = values;
    if (isMethod && first?.kind === "list" && !first.builds) return listOf(values.flatMap(itemsOf));
    if (!isMethod && values.length > 1 && values.every(({ kind }) => kind === "list"))
      return listOf(values.flatMap(itemsOf));
    const isBytes = first?.kind === "list" || (first?.kind === "text" && first.isBytes);
    return join(values.map((value, index) => (isBytes ? toData : toText)(value, places[index] ?? here)));
  },
  "arraycopy blockcopy copyto copy": (args, call) => (args.length > 1 ? copyInto(args, call) : sameItems(args, call)),
  "toarray tolist tomutablelist list tuple stream clone freeze getvalue array_values values tochararray asenumerable":
    sameItems,
  "listof mutablelistof arrayof arraylistof aslist of array bytearrayof chararrayof": (args, call) =>
    call.isMethod ? sameItems(args, call) : listOf(given(args)),
  "mapof mutablemapof hashmapof linkedmapof": (args) => {
    const pairs = given(args).flatMap((pair) => (pair.kind === "list" && pair.items.length === 2 ? [pair.items] : []));
    return { ...listOf(pairs.map(([, value]) => value!)), keys: pairs.map(([key]) => key!) };
  },
  initialize: ([made, content], { run }) => {
    if (content?.kind !== "list") return made;
    if (made.kind !== "instance") return content;
    content.keys?.forEach((key, index) => made.fields.set(run.outline.key(known(key) ?? ""), content.items[index]!));
    return made;
  },
  "keys array_keys keyset": ([list]) => (list.kind === "list" && list.keys ? listOf([...list.keys]) : undefined),
  "items entries entryset enumerate withindex": ([list, from], { here, named }) =>
    list.kind === "list" ? pairsOf(list, here, wholeNumber(from ?? named.get("start"))) : undefined,
  getkey: ([pair]) => (pair.kind === "list" ? pair.items[0] : undefined),
  zip: ([a, b]) =>
    a.kind === "list" && b?.kind === "list"
      ? listOf(a.items.slice(0, b.items.length).map((item, at) => listOf([item, b.items[at]!])))
      : undefined,
  "get getordefault": ([list, key, fallback], { run, here }) =>
    list.kind === "list" && key
      ? (itemOf(run, list, key, here) ?? (key.kind === "unknown" ? undefined : (fallback ?? NOTHING)))
      : undefined,
  "map select foreach flatmap selectmany array_map": ([first, second], { run, here, isMethod, name }) => {
    const [of, change] = first.kind === "function" && !isMethod ? [second, first] : [first, second];
    const results = of && change?.kind === "function" ? mapped(run, of, change, here) : undefined;
    return results?.kind === "list" && /flat|many/.test(name)
      ? { ...results, items: results.items.flatMap(itemsOf) }
      : results;
  },
  "filter where array_filter": ([list, test], { run, here }) => {
    if (list.kind !== "list") return list.kind === "unknown" ? list : undefined;
    const passes = (item: Value): Value =>
      test?.kind === "function" ? run.invoke(test, { values: [item] }, here) : item;
    return { ...listOf(list.items.filter((item) => truthOf(passes(item)) ?? true)), isOpen: list.isOpen };
  },
  flat: ([list]) =>
    list.kind === "list"
      ? listOf(list.items.flatMap((item) => (item.kind === "list" ? item.items : [item])))
      : undefined,
  take: ([list, count], { here }) => {
    const length = wholeNumber(count);
    if (list.kind === "text" && length !== undefined && known(list) !== undefined) return slicer(list)(0, length);
    return list.kind === "list" && length !== undefined
      ? listOf(list.items.slice(0, length))
      : list.kind === "unknown"
        ? list
        : derived("text", [list], here);
  },
  range: ([first, second, step], { here, family }) => {
    if (family === "dotnet" || family === "basic") return undefined;
    return second
      ? numbersBetween(first, second, step, family === "php", here)
      : numbersBetween(computed(0, here), first, undefined, false, here);
  },
  through: ([first, last, step], { here }) => last && numbersBetween(first, last, step, true, here),
  step: ([list, by]) =>
    list.kind === "list"
      ? { ...list, items: list.items.filter((_, at) => at % (wholeNumber(by) || 1) === 0) }
      : undefined,
};

/** What a new object of a library's class is, if it can hold a job. */
export function construct(type: string, [first]: readonly Value[], here: Place): Value | undefined {
  const content = first && first.kind !== "number" && first.kind !== "unknown" ? [toData(first, here)] : [];
  if (/^(?:string(?:builder|buffer|writer|io))$/.test(type)) return listOf(content, "text");
  if (
    /^(?:bytearrayoutputstream|memorystream|bytesio|bytearray|allocate|buffer)$/.test(type) &&
    (type !== "buffer" || content.length === 0)
  )
    return listOf(content, "bytes");
  if (/(?:writer|outputstream|printstream)$/.test(type) && first?.kind === "list") return first;
  if (
    /^(?:(?:array|linked|mutable)?list(?:of)?|arraylistof|(?:linked)?(?:hash|tree)?map|(?:mutable)?mapof|dict(?:ionary)?|hashtable|array|collection)$/.test(
      type,
    ) &&
    (!first || first.kind === "number")
  )
    return listOf([]);
  return /^(?:arraylist|uint8array|template)$/.test(type) ? first : undefined;
}
