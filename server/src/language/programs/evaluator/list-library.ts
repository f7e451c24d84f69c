import type { Dialect } from "../syntax/dialect";
import { given, type BuiltIn, type BuiltIns } from "./built-in";
import { addTo, copyOf, itemOf, setItem } from "./lists";
import { MOST_TURNS } from "./loops";
import { itemsOf } from "./operators";
import { EMPTY, join, known, toData, toText } from "./text";
import { flag, listOf, NOTHING, type List, type Place, type Value } from "./values";

const sameItems: BuiltIn = ([value]) =>
  value.kind === "list" ? copyOf(value) : value.kind === "instance" ? undefined : value;

function merged(lists: readonly List[]): List {
  const all = listOf(lists.flatMap(({ keys, items }) => (keys ? [] : items)));
  for (const { keys, items } of lists) keys?.forEach((key, at) => setItem(all, key, items[at]!));
  return { ...all, isOpen: lists.some(({ isOpen }) => isOpen) };
}

function tableOf(pairs: readonly Value[]): List {
  const entries = pairs.flatMap((pair) => (pair.kind === "list" && pair.items.length === 2 ? [pair.items] : []));
  return { ...listOf(entries.map(([, value]) => value!)), keys: entries.map(([key]) => key!) };
}

export const LIST_LIBRARY: BuiltIns = {
  "concat array_merge plus": (args, { here, places, isMethod }) => {
    const values = given(args);
    const [first] = values;
    if (isMethod && first?.kind === "list" && !first.builds) return listOf(values.flatMap(itemsOf));
    if (!isMethod && values.length > 1 && values.every(({ kind }) => kind === "list")) return merged(values as List[]);
    const isBytes = first?.kind === "list" || (first?.kind === "text" && first.isBytes);
    return join(values.map((value, index) => (isBytes ? toData : toText)(value, places[index] ?? here)));
  },
  "arraycopy blockcopy copyto copy": (args, call) => {
    if (args.length === 1) return sameItems(args, call);
    const target = args.slice(1).find((value) => value?.kind === "list");
    return target?.kind === "list" ? addTo(call.run, target, [args[0]]) : undefined;
  },
  "toarray tolist tomutablelist list tuple stream clone freeze array_values values tochararray asenumerable": sameItems,
  "listof mutablelistof arrayof arraylistof aslist of array bytearrayof chararrayof intarrayof pair triple": (
    args,
    call,
  ) => (call.isMethod ? sameItems(args, call) : listOf(given(args))),
  listofnotnull: (args) => listOf(given(args).filter((item) => item.kind !== "constant" || item.value !== null)),
  "mapof mutablemapof hashmapof linkedmapof": (args) => tableOf(given(args)),
  "dict fromentries tomap": ([pairs]) =>
    pairs.kind !== "list" || pairs.isOpen ? undefined : pairs.keys ? copyOf(pairs) : tableOf(pairs.items),
  initialize: ([made, content], { run }) => {
    if (content?.kind !== "list") return made;
    if (made.kind === "list" && made.keys && !content.keys) return tableOf(content.items);
    if (made.kind !== "instance") return content;
    content.keys?.forEach((key, index) => made.fields.set(run.outline.key(known(key) ?? ""), content.items[index]!));
    return made;
  },
  "keys array_keys keyset": ([list]) => (list.kind === "list" && list.keys ? listOf([...list.keys]) : undefined),
  getkey: ([pair]) => (pair.kind === "list" ? pair.items[0] : undefined),
  trygetvalue: ([list, key], { run, here, output }) => {
    const item = list.kind === "list" && key ? itemOf(run, list, key, here) : undefined;
    return item && (output?.(item), flag(true));
  },
  "get getordefault getvalue getvalueordefault": ([list, key, fallback], call) => {
    if (!key) return call.name === "getvalue" ? sameItems([list], call) : undefined;
    if (list.kind !== "list") return undefined;
    const isSure = key.kind !== "unknown" && !list.isDoubted;
    return itemOf(call.run, list, key, call.here) ?? (isSure ? (fallback ?? NOTHING) : undefined);
  },
};

/** What a new object of a library's class is, if it can hold a job. */
export function construct(
  type: string,
  args: readonly Value[],
  here: Place,
  family: Dialect["family"],
): Value | undefined {
  const [first] = args;
  const content = first && first.kind !== "number" && first.kind !== "unknown" ? [toData(first, here)] : [];
  if (/^(?:string(?:builder|buffer|writer|io))$/.test(type)) return listOf(content, "text");
  if (type === "stringjoiner") {
    const [between = EMPTY, before = EMPTY, after = EMPTY] = args.map((value) => toText(value, here));
    return { ...listOf([]), joiner: [before, between, after] };
  }
  if (
    /^(?:bytearrayoutputstream|memorystream|bytesio|bytearray|allocate|buffer)$/.test(type) &&
    (type !== "buffer" || content.length === 0)
  )
    return listOf(content, "bytes");
  if (/(?:writer|outputstream|printstream)$/.test(type) && first?.kind === "list") return first;
  const isEmpty = !first || first.kind === "number";
  if (/^(?:(?:linked)?(?:hash|tree)?map|(?:mutable)?mapof|dict(?:ionary)?|hashtable)$/.test(type)) {
    if (isEmpty) return { ...listOf([]), keys: [] };
    return first.kind === "list" && !first.keys && type === "map" && args.length === 1
      ? tableOf(first.items)
      : undefined;
  }
  if (type === "array" && family === "javascript" && first?.kind === "number" && args.length === 1)
    return listOf(Array.from({ length: Math.min(first.value, MOST_TURNS + 1) }, () => NOTHING));
  if (/^(?:(?:array|linked|mutable)?list(?:of)?|arraylistof|array|collection|queue)$/.test(type) && isEmpty)
    return listOf([]);
  return /^(?:arraylist|uint8array|template)$/.test(type) ? first : undefined;
}
