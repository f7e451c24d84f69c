import type { DataRecord } from "./table";

/** What a placeholder asks a record for. */
export interface Wanted {
  readonly name: string;
  /** From 0, if the name is a number. A column of that very name comes first. */
  readonly position?: number;
}

/** The column that holds a record's value, if any does. An exact name comes before one in another letter case. */
export function columnOf({ names, values }: DataRecord, { name, position }: Wanted): number | undefined {
  const column = columnsNamed(names, name).find((each) => values[each] !== undefined) ?? position;
  return column !== undefined && values[column] !== undefined ? column : undefined;
}

export function columnsNamed(names: readonly string[], name: string): readonly number[] {
  const { byPlainName, found } = indexOf(names);
  let columns = found.get(name);
  if (!columns) {
    const isExact = (column: number): number => Number(names[column] === name);
    columns = (byPlainName.get(plainName(name)) ?? []).toSorted((a, b) => isExact(b) - isExact(a));
    found.set(name, columns);
  }
  return columns;
}

/** Names match in any letter case, and whether their words are parted by spaces, hyphens or underscores. */
export function plainName(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .normalize();
}

interface Index {
  readonly byPlainName: Map<string, number[]>;
  readonly found: Map<string, readonly number[]>;
}

const indexes = new WeakMap<readonly string[], Index>();

function indexOf(names: readonly string[]): Index {
  let index = indexes.get(names);
  if (!index) {
    indexes.set(names, (index = { byPlainName: new Map(), found: new Map() }));
    for (const [column, name] of names.entries()) {
      const plain = plainName(name);
      if (!index.byPlainName.get(plain)?.push(column)) index.byPlainName.set(plain, [column]);
    }
  }
  return index;
}
