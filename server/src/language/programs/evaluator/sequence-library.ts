// The libraries' functions that go through a list and leave it as it is.
import { given, type BuiltIn, type BuiltIns } from "./built-in";
import { charactersOf, forEach, mapped, numbersBetween } from "./loops";
import { derived, wholeNumber } from "./numbers";
import { itemsOf, operate, truthOf } from "./operators";
import { known, slicer } from "./text";
import { computed, listOf, type List, type Place, type Value } from "./values";

/** A list all of whose items are seen, or the characters of a text. */
function wholeItems(value: Value | undefined): readonly Value[] | undefined {
  if (value?.kind === "list") return value.builds || value.isOpen ? undefined : value.items;
  return value && charactersOf(value);
}

function pairsOf(list: List, here: Place, from = 0): List {
  return {
    ...listOf(list.items.map((item, index) => listOf([list.keys?.[index] ?? computed(from + index, here), item]))),
    isOpen: list.isOpen,
  };
}

const map: BuiltIn = ([first, second], { run, here, isMethod, name }) => {
  const [of, change] = first.kind === "function" && !isMethod ? [second, first] : [first, second];
  if (!isMethod && first.kind === "unknown" && first.name === "str") return second;
  const results = of && change?.kind === "function" ? mapped(run, of, change, here, /indexed$/.test(name)) : undefined;
  return results?.kind === "list" && /flat|many/.test(name)
    ? { ...results, items: results.items.flatMap(itemsOf) }
    : results;
};

const fold: BuiltIn = (args, { run, here, family, isMethod }) => {
  const values = given(args);
  const step = values.find(({ kind }) => kind === "function");
  const [of, start] = values.filter((value) => value !== step);
  if (step?.kind !== "function" || !of || (!start && !wholeItems(of)) || (!isMethod && family === "dotnet"))
    return undefined;
  let sum = start;
  forEach(run, of, here, (item, key) => {
    // What the function names an item is what its placeholder is named.
    const [target] = step.overloads[0]!.parameters.slice(1).map((each) => each.target);
    const next = item ?? run.input(target?.kind === "name" ? target.name.replace("$", "") : "item", here);
    sum = sum ? run.invoke(step, { values: [sum, next, key ?? run.input("index", here)] }, here) : next;
  });
  return sum;
};

/** So many items or characters, from one end. */
function portion(bounds: (count: number, length: number) => readonly [number, number]): BuiltIn {
  return ([list, count], { here }) => {
    const length = wholeNumber(count);
    if (list.kind === "unknown") return list;
    if (length !== undefined && list.kind === "text" && known(list) !== undefined)
      return slicer(list)(...bounds(length, list.flat.length));
    if (list.kind !== "list") return derived("text", [list], here);
    return length === undefined || list.builds
      ? undefined
      : { ...listOf(list.items.slice(...bounds(length, list.items.length))), isOpen: list.isOpen };
  };
}

export const SEQUENCE_LIBRARY: BuiltIns = {
  "map maptoobj mapindexed select foreach foreachindexed flatmap selectmany array_map": map,
  "reduce fold aggregate array_reduce": fold,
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
  "items entries entryset enumerate withindex": ([list, from], { here, named }) => {
    const items = list.kind === "list" ? list : charactersOf(list) && listOf(charactersOf(list)!);
    return items && pairsOf(items, here, wholeNumber(from ?? named.get("start")));
  },
  zip: ([a, b]) => {
    const [left, right] = [a, b].map((each) => (each?.kind === "list" ? each.items : wholeItems(each)));
    return left && right && listOf(left.slice(0, right.length).map((item, at) => listOf([item, right[at]!])));
  },
  "take limit": portion((count) => [0, count]),
  "skip drop": portion((count, length) => [count, length]),
  droplast: portion((count, length) => [0, Math.max(0, length - count)]),
  "first last": ([list, test], { name }) => (test ? undefined : wholeItems(list)?.at(name === "first" ? 0 : -1)),
  "reversed toreversed array_reverse": ([list]) =>
    list.kind === "list" && wholeItems(list) ? listOf(list.items.toReversed()) : undefined,
  sum: ([list, other], { run, here }) =>
    other
      ? undefined
      : wholeItems(list)?.reduce<Value>(
          (sum, item) => operate("+", [sum, here], [item, here], here, run.outline.dialect),
          computed(0, here),
        ),
  "lbound ubound lastindex indices": ([list], { name, here }) => {
    const length = list.kind === "list" ? wholeItems(list)?.length : undefined;
    if (length === undefined) return undefined;
    if (name !== "indices") return computed(name === "lbound" ? 0 : length - 1, here);
    return numbersBetween(computed(0, here), computed(length, here), undefined, false, here);
  },
  range: ([first, second, step], { run, here, family }) => {
    // .NET's takes a count.
    const isCounted = second && (family === "dotnet" || family === "basic");
    const end = isCounted ? operate("+", [first, here], [second, here], here, run.outline.dialect) : second;
    return end
      ? numbersBetween(first, end, step, family === "php", here)
      : numbersBetween(computed(0, here), first, undefined, false, here);
  },
  "through rangeclosed": ([first, last, step], { here }) => last && numbersBetween(first, last, step, true, here),
  step: ([list, by]) =>
    list.kind === "list"
      ? { ...list, items: list.items.filter((_, at) => at % (wholeNumber(by) || 1) === 0) }
      : undefined,
};
