import { Refusal } from "../../base/refusal";
import { lastAtOrBefore } from "../../base/span";
import { counted } from "../../messages/wording";
import { tableOf, type DataTable } from "./table";

/** Runs of numbers, each from its first to its last. They are in order, and neither overlap nor touch. */
export type Selection = readonly (readonly [first: number, last: number])[];

/** Reads `5-7,12,19-` as a choice among `count` things. One that is named twice is chosen once. */
export function readSelection(text: string, count: number, noun = "record"): Selection {
  const runs = text.split(",").map((part): [number, number] => {
    const [, from, dash, to] = /^\s*(\d+)\s*(?:([-–])\s*(\d*)\s*)?$/.exec(part) ?? [];
    const first = Number(from);
    const last = !dash ? first : to ? Number(to) : Math.max(first, count);
    if (!(first >= 1 && last >= first)) {
      throw new Refusal(`"${part.trim()}" is not a ${noun} or a run of them. Count from 1, as in 5-7,12,19-.`);
    }
    if (last > count) throw new Refusal(`There is no ${noun} ${last}: the file has ${counted(count, noun)}.`);
    return [first, last];
  });
  const merged: [number, number][] = [];
  for (const [first, last] of runs.sort(([a], [b]) => a - b)) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

/** As `readSelection` reads it. A run that ends at `count` is left open. */
export function writeSelection(selection: Selection, count?: number): string {
  const written = ([first, last]: Selection[number]): string =>
    last === count ? `${first}-` : first === last ? `${first}` : `${first}-${last}`;
  return selection.map(written).join(",");
}

export function firstOf(table: DataTable, most: number): DataTable {
  return table.count > most ? selected(table, [[1, most]]) : table;
}

/** The chosen records. Each keeps its number. */
export function selected(table: DataTable, selection: Selection): DataTable {
  let count = 0;
  const starts = selection.map(([first, last]) => (count += last - first + 1) - (last - first));
  return tableOf({
    count,
    names: table.names,
    remarks: table.remarks,
    record(position) {
      const run = lastAtOrBefore(starts.length, (index) => starts[index]!, position);
      return table.record(selection[run]![0] + position - starts[run]!);
    },
  });
}
