import { lazy } from "../../base/cache";
import { finished, Task } from "../../base/steps";
import type { OpenedFile } from "../../core/opened-file";
import type { DataRecord, DataTable } from "../../language/data/table";
import type { RecordMark, RecordPage, RecordQuery } from "../../messages/review";
import { markRecords } from "./record-marks";

const [MOST_ROWS, MOST_COLUMNS, LONGEST_VALUE] = [200, 64, 200];

/** A template's records, a page at a time. They are all checked only as far as `checkFor` is given the time. */
export class RecordList {
  private readonly marks = new Map<number, RecordMark>();
  private checked = 0;
  private found: { readonly filter: string; readonly numbers: readonly number[] } | undefined;
  private readonly own = lazy(() => this.template.fitted().check().diagnostics);
  private readonly checking = new Task(() =>
    markRecords(this.template, this.own(), this.table.records(), (number, mark) => {
      this.checked = number;
      if (mark) this.marks.set(number, mark);
    }),
  );

  constructor(
    private readonly template: OpenedFile,
    private readonly table: DataTable,
  ) {}

  checkFor(ms: number): void {
    // Asking for the result throws whatever stopped the check.
    if (this.checking.runUntil(performance.now() + ms)) this.checking.result();
  }

  page({ filter, isMarkedOnly, first, count, listsAll }: RecordQuery): Omit<RecordPage, "dataKey"> {
    const { table, marks, checked } = this;
    const found = this.holding(filter);
    const numbers = isMarkedOnly ? found.filter((number) => marks.has(number)) : found;
    const records = numbers.slice(first, first + Math.min(count, MOST_ROWS)).map((number) => table.record(number));
    const ahead = this.marksOf(records.filter(({ number }) => number > checked));
    const columns = Math.min(MOST_COLUMNS, Math.max(table.names.length, ...records.map(({ values }) => values.length)));
    const across = <T>(read: (index: number) => T): T[] => Array.from({ length: columns }, (_, index) => read(index));
    return {
      names: across((index) => table.names[index] ?? `${index + 1}`),
      total: table.count,
      matching: numbers.length,
      checked,
      marked: marks.size,
      rows: records.map(({ number, values }) => ({
        number,
        values: across((index) => values[index]?.slice(0, LONGEST_VALUE) ?? ""),
        mark: marks.get(number) ?? ahead.get(number),
      })),
      all: listsAll ? numbers : undefined,
    };
  }

  private marksOf(records: readonly DataRecord[]): Map<number, RecordMark | undefined> {
    const marks = new Map<number, RecordMark | undefined>();
    finished(markRecords(this.template, this.own(), records, (number, mark) => marks.set(number, mark)));
    return marks;
  }

  /** As more is typed, only what matched before is searched. */
  private holding(filter: string): readonly number[] {
    const { table, found } = this;
    if (found?.filter === filter) return found.numbers;
    const words = filter.toLowerCase().match(/\S+/g) ?? [];
    const among =
      found && filter.startsWith(found.filter) ? found.numbers : Array.from({ length: table.count }, (_, at) => at + 1);
    const matches = (number: number): boolean => {
      const text = table.record(number).values.join("\n").toLowerCase();
      return words.every((word) => text.includes(word));
    };
    return (this.found = { filter, numbers: words.length > 0 ? among.filter(matches) : among }).numbers;
  }
}
