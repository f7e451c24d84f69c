/** How long the printer keeps a value: for one field, until `Z`, or across jobs. */
export type Lifetime = "field" | "job" | "printer";

/** One thing that the printer remembers. The module that sets it declares it. */
export interface State<T> {
  readonly lasts: Lifetime;
  readonly initial: () => T;
  /** Its place among the states that last as long. */
  readonly index: number;
}

const counts: Record<Lifetime, number> = { field: 0, job: 0, printer: 0 };

export function state<T>(lasts: Lifetime, initial: () => T): State<T> {
  return { lasts, initial, index: counts[lasts]++ };
}

/** What a job took from earlier jobs, and what it left for later ones. */
export interface Trace {
  readonly read: Map<State<unknown>, unknown>;
  readonly written: Map<State<unknown>, unknown>;
}

const UNSET = Symbol("unset");

/** The values of all states in one printer. */
export class Memory {
  /** While it is set, it notes each use of a state that lasts across jobs. */
  trace: Trace | undefined;
  private readonly field = new Array<unknown>(counts.field).fill(UNSET);
  private readonly job = new Array<unknown>(counts.job).fill(UNSET);
  private readonly printer = new Array<unknown>(counts.printer).fill(UNSET);

  get<T>(state: State<T>): T {
    const { lasts, index } = state;
    const values = this.valuesFor(lasts);
    if (values[index] === UNSET) values[index] = state.initial();
    if (this.trace && lasts === "printer" && !this.trace.written.has(state)) this.trace.read.set(state, values[index]);
    return values[index] as T;
  }

  set<T>(state: State<T>, value: T): void {
    this.valuesFor(state.lasts)[state.index] = value;
    if (state.lasts === "printer") this.trace?.written.set(state, value);
  }

  /** For a trial between jobs. The stores are shared, so it must not store anything. */
  copy(): Memory {
    const copy = new Memory();
    this.printer.forEach((value, index) => (copy.printer[index] = value));
    return copy;
  }

  forget(lifetime: Lifetime): void {
    const values = this.valuesFor(lifetime);
    for (let index = 0; index < values.length; index++) values[index] = UNSET;
  }

  private valuesFor(lifetime: Lifetime): unknown[] {
    return lifetime === "field" ? this.field : lifetime === "job" ? this.job : this.printer;
  }
}
