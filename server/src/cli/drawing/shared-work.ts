import type { OpenedFile, OpenOptions } from "../../core/opened-file";
import type { Label } from "../../label/printer/labels";
import type { Source } from "../../language/source/source";
import type { DataRecord } from "../../language/data/table";

/** What another thread needs to open the same file. */
export interface SharedWork {
  readonly source: Source;
  readonly options: OpenOptions;
  readonly records: readonly DataRecord[] | undefined;
  /** One for each label, set by the thread that draws it. */
  readonly claims: Int32Array;
}

export interface Drawn {
  readonly number: number;
  readonly png: Uint8Array;
}

/** Every thread goes through all the labels, since each depends on the jobs before it, and draws those that it gets to first. */
export function* claimedLabels(file: OpenedFile, claims: Int32Array): Iterable<[number: number, label: Label]> {
  let number = 0;
  for (const label of file.labels()) {
    if (number === claims.length) return;
    if (Atomics.exchange(claims, number++, 1) === 0) yield [number, label];
  }
}
