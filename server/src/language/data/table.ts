/** A data file's records. They are made on demand, and can be read again. */
export interface DataTable {
  readonly count: number;
  /** The columns' names. There are none if the file has no header. */
  readonly names: readonly string[];
  readonly remarks: readonly Remark[];
  /** It starts again each time it is iterated. */
  records(): Iterable<DataRecord>;
  /** From 1 to `count`. */
  record(position: number): DataRecord;
}

/** One row of a data file: its values in order, and the name of each. */
export interface DataRecord {
  /** Counted from 1 in the data file. */
  readonly number: number;
  /** The same array for every record of a table. */
  readonly names: readonly string[];
  /** A JSON object leaves a hole for a key that it lacks. */
  readonly values: readonly (string | undefined)[];
  /** By column: the number or the ISO date behind what a workbook's cell shows. */
  readonly stored?: Readonly<Record<number, string>>;
  /** Why it may not be a record at all, as a sentence. */
  readonly doubt?: string;
}

/** What the user should know of how a file was read. A "guess" and a "doubt" may mean wrong labels. */
export interface Remark {
  readonly kind: "layout" | "doubt" | "guess";
  readonly message: string;
}

/** A table whose records come from a function of their position. */
export function tableOf(parts: Omit<DataTable, "records">): DataTable {
  return {
    ...parts,
    records: () => ({
      *[Symbol.iterator]() {
        for (let position = 1; position <= parts.count; position++) yield parts.record(position);
      },
    }),
  };
}

export const NO_RECORDS = tableOf({
  count: 0,
  names: [],
  remarks: [],
  record(position) {
    throw new RangeError(`There is no record ${position}.`);
  },
});
