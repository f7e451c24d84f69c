// Reading and changing the items of a list, a table or a builder.
import { loopOf } from "./loops";
import { wholeNumber } from "./numbers";
import { equality, gapAt, truthOf } from "./operators";
import type { Run } from "./run";
import { holesIn, slicer, toData, toText } from "./text";
import { computed, NOTHING, type List, type Place, type Value } from "./values";

export function addTo(run: Run, list: List, values: readonly Value[]): List {
  for (const value of values) list.items.push(value);
  run.steps += values.length >> 4;
  if (loopOf(run.trail)) list.isOpen = true;
  return list;
}

/** Code that we cannot follow has changed it. It ends in a gap, and no item has a sure place. */
export function doubt(list: List, name: string, here: Place): List {
  if (!list.keys) list.items.push(gapAt(name, here));
  [list.isOpen, list.isDoubted, list.isAllSeen] = [true, true, false];
  return list;
}

/** Replaces items, or a builder's characters. Says which went, unless their place cannot be known. */
export function splice(
  list: List,
  from: number,
  to: number,
  added: readonly Value[],
  here: Place,
): Value[] | undefined {
  if (list.isDoubted || (list.isOpen && (from < 0 || to > 0))) return undefined;
  if (!list.builds) {
    const at = from < 0 ? Math.max(0, list.items.length + from) : from;
    list.keys?.splice(at, to - at);
    return list.items.splice(at, to - at, ...added);
  }
  const text = toData(list, here);
  const slice = slicer(text);
  const [head, gone] =
    from < 0 ? [slice(0, text.flat.length + from), slice(text.flat.length + from)] : [slice(0, from), slice(from, to)];
  if (holesIn(gone).length > 0 || (from >= 0 && holesIn(head).length > 0)) return undefined;
  list.items.splice(0, Infinity, head, ...added.map((value) => toText(value, here)), slice(from < 0 ? Infinity : to));
  return [gone];
}

export function indexIn({ keys, items, isDoubted }: List, key: Value): number | undefined {
  if (isDoubted) return undefined;
  const index = keys ? keys.findIndex((each) => isSameValue(each, key)) : wholeNumber(key);
  return index === undefined || (keys && index < 0) ? undefined : index < 0 ? items.length + index : index;
}

export function isSameValue(a: Value, b: Value): boolean {
  return a.kind === "unknown" && b.kind === "unknown" ? a.name === b.name : truthOf(equality(a, b, false)) === true;
}

const LONGEST_SKIP = 100;

export function setItem(list: List, key: Value, value: Value): void {
  const index = indexIn(list, key);
  // The bytes of a buffer are taken in the order in which they are given.
  if (list.builds || (list.isDoubted && !list.keys)) list.items.push(value);
  else if (!list.keys && index !== undefined && index >= list.items.length) {
    while (list.items.length < index && index < LONGEST_SKIP) list.items.push(NOTHING);
    list.items.push(value);
  } else if (index !== undefined && index >= 0) list.items[index] = value;
  else {
    list.keys ??= list.items.map((_, at) => computed(at, { start: 0, end: 0 }));
    list.keys.push(key);
    list.items.push(value);
  }
}

export function copyOf(list: List): List {
  return { ...list, items: [...list.items], keys: list.keys?.slice() };
}

/** A table that is read with an unknown key gives each of its entries as a variant. */
export function itemOf(run: Run, list: List, key: Value, here: Place): Value | undefined {
  const index = indexIn(list, key);
  if (index !== undefined) return list.builds ? undefined : list.items[index];
  const { keys = list.items.map((_, at) => computed(at, here)), items } = list;
  if (key.kind !== "unknown" || items.length > 12 || list.builds || list.isDoubted) return undefined;
  const describe = (each: Value): string =>
    `${key.name} is ${each.kind === "unknown" ? each.name : toText(each, here).flat}`;
  return items.find(
    (_, at) => at === items.length - 1 || run.decide(equality(key, keys[at]!, false), here, true, describe(keys[at]!)),
  );
}
